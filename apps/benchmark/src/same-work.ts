import { isDeepStrictEqual } from 'node:util';
import type { Row } from './model.ts';
import type { Subject } from './subject.ts';
import type { Workload } from './workloads.ts';

/** Throws unless every subject sends the same SQL, ends with the same JSON, and has the services it claims. */
export async function assertSameWork(subjects: readonly Subject[], workload: Workload): Promise<void> {
  let expected: { sql: string[]; json: string } | undefined;
  for (const subject of subjects) {
    const { name, hasServices = false } = subject.side;
    const run = await workload(subject);
    let rows: Row[] = [];
    const sql = await subject.recordSql(async () => {
      rows = await run();
    });
    const json = JSON.stringify(rows);
    expected ??= { sql, json };
    if (rows.length === 0) throw new Error(`${name} returned no entity.`);
    if (!isDeepStrictEqual(sql, expected.sql)) throw new Error(`${name} sent other SQL than the baseline.`);
    if (json !== expected.json) throw new Error(`${name} returned other data than the baseline.`);
    if (rows.some((row) => row.hasServices() !== hasServices)) throw new Error(`${name} lacks its services.`);
  }
}
