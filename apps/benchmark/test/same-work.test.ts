import { expect, test } from 'vitest';
import { compare } from '../src/harness/compare.ts';
import { allComparisons, runsOn } from '../src/harness/groups.ts';
import { entrants } from '../src/model/entrants.ts';
import { plain } from '../src/model/sides.ts';
import { load } from '../src/model/workloads.ts';

const small = (await allComparisons(0.01)).map(({ comparison }) => comparison);

test.each(small.filter((comparison) => runsOn(7, comparison)))(
  'every side does the same work in $title',
  async (comparison) => {
    const results = await compare({ ...comparison, rounds: 0, warmUps: 0, withMemory: false });
    expect(results).toHaveLength(comparison.entrants.length);
  },
);

test.each([
  [/other data/, { side: plain, fixture: { rows: 3 } }],
  [/other SQL/, { side: plain, workload: load('Wide', { limit: 50 }) }],
  [/other count/, { side: { ...plain, isRaw: true }, fixture: { rows: 3 } }],
  [/lacks its services/, { side: { ...plain, hasServices: true } }],
])('a side that does other work is refused: %s', async (message, entry) => {
  const sides = entrants(load('Wide'), { table: 'Wide', rows: 50 }, [{ side: plain }, entry]);
  await expect(compare({ title: '', rounds: 0, entrants: sides })).rejects.toThrow(message);
});
