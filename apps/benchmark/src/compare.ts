import { alternate, cpuTime, type Meter, ratioOf, retainedMemory, type Spread, spreadOf } from './measure.ts';
import { assertSameWork } from './same-work.ts';
import type { Side } from './sides.ts';
import { type Fixture, type Subject, startSubject } from './subject.ts';
import type { Workload } from './workloads.ts';

export interface Entrant {
  readonly side: Side;
  /** Overrides of the comparison's fixture. */
  readonly fixture?: Fixture;
  /** The highest ratios that meet the goal. */
  readonly time?: number;
  readonly memory?: number;
}

export interface Comparison {
  readonly title: string;
  readonly fixture: Fixture;
  readonly workload: Workload;
  readonly meter?: Meter;
  readonly rounds: number;
  readonly withMemory?: boolean;
  /** The first is the baseline. */
  readonly entrants: readonly Entrant[];
}

export interface Result {
  readonly title: string;
  readonly side: string;
  readonly goals: Omit<Entrant, 'side' | 'fixture'>;
  readonly time: Spread;
  readonly memory?: number;
  readonly milliseconds: number;
  readonly bytes?: number;
}

// The first is often too low: what the timed rounds left behind is freed during it.
const memoryRounds = 3;

/** A result for each entrant, the baseline included. */
export async function compare({
  title,
  fixture,
  workload,
  meter = cpuTime,
  rounds,
  withMemory,
  entrants,
}: Comparison): Promise<Result[]> {
  const subjects: Subject[] = [];
  try {
    for (const entrant of entrants)
      subjects.push(await startSubject(entrant.side, { ...fixture, ...entrant.fixture }));
    await assertSameWork(subjects, workload);
    await alternate(subjects, workload, cpuTime, Math.floor(rounds / 4));
    const times = await alternate(subjects, workload, meter, rounds);
    const sizes = withMemory ? await alternate(subjects, workload, retainedMemory, memoryRounds) : [];
    return entrants.map((entrant, index) => {
      const [time = [], size] = [times[index], sizes[index]];
      return {
        title,
        side: entrant.side.name,
        goals: { time: entrant.time, memory: entrant.memory },
        time: ratioOf(time, times[0] ?? []),
        milliseconds: spreadOf(time).median,
        ...(size && { memory: ratioOf(size, sizes[0] ?? []).median, bytes: spreadOf(size).median }),
      };
    });
  } finally {
    for (const subject of subjects) await subject.close();
  }
}
