import { cpuTimeOf, type Meter } from './measure.ts';
import { inOwnProcess } from './own-process.ts';
import { injected, plain } from './sides.ts';
import { startUp } from './workloads.ts';

export const classCount = 200;

/** An application starts once, with no code optimised yet, so each round gets a process of its own. */
export const coldStart: Meter = async ({ side }) => inOwnProcess<number>(import.meta.filename, side.name);

if (import.meta.main) {
  const side = process.argv[2] === injected.name ? injected : plain;
  process.stdout.write(`${await cpuTimeOf(await startUp(classCount)({ side }))}`);
}
