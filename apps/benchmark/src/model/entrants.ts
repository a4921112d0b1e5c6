import type { Entrant, Goals } from '../harness/comparison.ts';
import type { Side } from './sides.ts';
import { type Fixture, type Subject, startSubject } from './subject.ts';
import type { Workload } from './workloads.ts';

export interface Entry extends Goals {
  readonly side: Side;
  /** These override what the other entries share. */
  readonly fixture?: Fixture;
  readonly workload?: Workload;
}

/** Runs `workload` on each side, which gets an ORM and a database of its own. */
export function entrants(workload: Workload, fixture: Fixture, entries: readonly Entry[]): Entrant[] {
  return entries.map((entry) => ({
    name: entry.side.name,
    time: entry.time,
    memory: entry.memory,
    async start() {
      const subject = await startSubject(entry.side, { ...fixture, ...entry.fixture });
      const prepare = (): ReturnType<Workload> => (entry.workload ?? workload)(subject);
      return { prepare, evidence: async () => evidenceOf(subject, await prepare()), close: subject.close };
    },
  }));
}

/** The SQL and the JSON of one run. Throws unless its entities have the services that the side claims. */
async function evidenceOf(
  { side, recordSql }: Subject,
  run: Awaited<ReturnType<Workload>>,
): Promise<Record<string, unknown>> {
  const { result: rows, sql } = await recordSql(run);
  if (rows.length === 0) throw new Error(`${side.name} returned no entity.`);
  if (side.isRaw) return { SQL: sql, count: rows.length };
  if (rows.some((row) => row.hasServices() !== !!side.hasServices))
    throw new Error(`${side.name} lacks its services.`);
  return { data: JSON.stringify(rows), SQL: sql, count: rows.length };
}
