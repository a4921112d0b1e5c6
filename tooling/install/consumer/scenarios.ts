import { nestScenario } from './nest-scenario.js';
import { scenario } from './scenario.js';

void (async () => console.log([...(await scenario()), ...(await nestScenario())].join('\n')))();
