// An application starts once, with no code optimised yet, so each round runs this in a process of its own.
import { cpuTimeOf } from '../harness/meters.ts';
import { answer } from '../harness/own-process.ts';
import { injected, plain } from './sides.ts';
import { startUp } from './workloads.ts';

const [name, classCount] = process.argv.slice(2);
const side = name === injected.name ? injected : plain;
answer(await cpuTimeOf(await startUp(Number(classCount))({ side })));
