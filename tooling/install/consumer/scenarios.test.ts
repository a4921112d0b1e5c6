import { expect, test } from '@jest/globals';
import { expected } from './expected.js';
import { nestScenario } from './nest-scenario.js';
import { scenario } from './scenario.js';

test('every package works', async () => {
  expect([...(await scenario()), ...(await nestScenario())]).toEqual(expected);
}, 120_000);
