import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Meter } from './comparison.ts';

setFlagsFromString('--expose-gc');
// Dropping the code that only start-up ran would shrink the heap, and hide a leak of that size.
setFlagsFromString('--no-flush-bytecode');
const collectGarbage: (options?: { type: 'minor' }) => void = runInNewContext('gc');

/** Milliseconds of CPU time, the garbage collector's threads included. */
export const cpuTime: Meter = async (runner) => {
  const run = await runner.prepare();
  // A full collection would also discard optimised code, and every round would measure a cold start.
  collectGarbage({ type: 'minor' });
  return cpuTimeOf(run);
};

export async function cpuTimeOf(run: () => Promise<unknown>): Promise<number> {
  const start = process.cpuUsage();
  await run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Milliseconds on the clock, for work in which a database server has a large share. */
export const elapsedTime: Meter = async (runner) => {
  const run = await runner.prepare();
  const start = performance.now();
  await run();
  return performance.now() - start;
};

/** Bytes of heap that the result keeps alive. */
export const retainedMemory: Meter = async (runner) => {
  const run = await runner.prepare();
  const before = await settledHeap();
  const held = [await run()];
  const after = await settledHeap();
  held.pop();
  return after - before;
};

export async function settledHeap(): Promise<number> {
  await setImmediate();
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}
