import { isDeepStrictEqual } from 'node:util';
import type { Comparison, Entrant, Goals, Meter, Runner } from './comparison.ts';
import { cpuTime, retainedMemory } from './meters.ts';
import { ratioOf, type Spread, spreadOf } from './spread.ts';

export interface Result {
  readonly title: string;
  readonly side: string;
  readonly goals: Goals;
  readonly time: Spread;
  readonly memory?: number;
  readonly milliseconds: number;
  readonly bytes?: number;
}

interface Started {
  readonly entrant: Entrant;
  readonly runner: Runner;
}

// The first is often too low: what the timed rounds left behind is freed during it.
const memoryRounds = 3;

/** A result for each entrant, the baseline included. */
export async function compare(comparison: Comparison): Promise<Result[]> {
  const { title, entrants, rounds, warmUps = Math.floor(rounds / 4), meter = cpuTime } = comparison;
  const started: Started[] = [];
  try {
    for (const entrant of entrants) started.push({ entrant, runner: await entrant.start() });
    await assertSameWork(started);
    await alternate(started, meter, warmUps);
    const times = await alternate(started, meter, rounds);
    const sizes = comparison.withMemory ? await alternate(started, retainedMemory, memoryRounds) : [];
    const perItem = (figures: number[][], index: number): number[] =>
      (figures[index] ?? []).map((figure) => figure / (entrants[index]?.items ?? 1));
    return entrants.map(({ name, time, memory }, index) => ({
      title,
      side: name,
      goals: { time, memory },
      time: ratioOf(perItem(times, index), perItem(times, 0)),
      milliseconds: spreadOf(times[index] ?? []).median,
      ...(sizes[index] && {
        memory: ratioOf(perItem(sizes, index), perItem(sizes, 0)).median,
        bytes: spreadOf(sizes[index]).median,
      }),
    }));
  } finally {
    for (const { runner } of started) await runner.close?.();
  }
}

async function assertSameWork(started: readonly Started[]): Promise<void> {
  let expected: Record<string, unknown> | undefined;
  for (const { entrant, runner } of started) {
    const evidence = await runner.evidence();
    expected ??= evidence;
    if (Object.keys(evidence).length === 0) throw new Error(`${entrant.name} gave no evidence of its work.`);
    for (const [what, value] of Object.entries(evidence)) {
      if (!isDeepStrictEqual(value, expected[what]))
        throw new Error(`${entrant.name} gave other ${what} than the baseline.`);
    }
  }
}

/** One list of figures for each entrant. Their order rotates and reverses from round to round. */
async function alternate(started: readonly Started[], meter: Meter, rounds: number): Promise<number[][]> {
  const runs = started.map((one) => ({ ...one, figures: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    const first = round % runs.length;
    const order = [...runs.slice(first), ...runs.slice(0, first)];
    if (Math.floor(round / runs.length) % 2 === 1) order.reverse();
    for (const { entrant, runner, figures } of order) figures.push(await meter(runner, entrant));
  }
  return runs.map(({ figures }) => figures);
}
