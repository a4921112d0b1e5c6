import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Subject } from './subject.ts';
import type { Workload } from './workloads.ts';

setFlagsFromString('--expose-gc');
// Dropping the code that only start-up ran would shrink the heap, and hide a leak of that size.
setFlagsFromString('--no-flush-bytecode');
const collectGarbage: (options?: { type: 'minor' }) => void = runInNewContext('gc');

/** One figure from one run of a workload. */
export type Meter = (subject: Subject, workload: Workload) => Promise<number>;

export interface Spread {
  readonly median: number;
  /** The first and third quartiles. */
  readonly low: number;
  readonly high: number;
}

/** Milliseconds of CPU time, the garbage collector's threads included. */
export const cpuTime: Meter = async (subject, workload) => {
  const run = await workload(subject);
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

/** Bytes of heap that the result keeps alive. */
export const retainedMemory: Meter = async (subject, workload) => {
  const run = await workload(subject);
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

/** One list of figures for each subject. The order of the subjects rotates and reverses from round to round. */
export async function alternate(
  subjects: readonly Subject[],
  workload: Workload,
  meter: Meter,
  rounds: number,
): Promise<number[][]> {
  const runs = subjects.map((subject) => ({ subject, figures: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    const first = round % runs.length;
    const order = [...runs.slice(first), ...runs.slice(0, first)];
    if (Math.floor(round / runs.length) % 2 === 1) order.reverse();
    for (const { subject, figures } of order) {
      figures.push(await meter(subject, workload));
    }
  }
  return runs.map(({ figures }) => figures);
}

export function spreadOf(figures: readonly number[]): Spread {
  const sorted = figures.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))] ?? Number.NaN;
  return { median: at(0.5), low: at(0.25), high: at(0.75) };
}

/** Each round is set against the baseline's same round, so that slow drift cancels out. */
export function ratioOf(figures: readonly number[], baseline: readonly number[]): Spread {
  return spreadOf(figures.map((figure, round) => figure / (baseline[round] ?? Number.NaN)));
}
