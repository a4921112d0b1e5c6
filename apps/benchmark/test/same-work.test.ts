import { expect, test } from 'vitest';
import { compare } from '../src/compare.ts';
import { comparisons } from '../src/comparisons.ts';
import { ratioOf } from '../src/measure.ts';
import { plain } from '../src/sides.ts';

const small = comparisons(0.01, process.env.POSTGRES_URL).map((comparison) => ({ ...comparison, rounds: 0 }));

test.each(small)('every side does the same work in $title', async (comparison) => {
  await expect(compare({ ...comparison, withMemory: false })).resolves.toHaveLength(
    comparison.entrants.length,
  );
});

test.each([
  [/other data/, { side: plain, fixture: { rows: 3 } }],
  [/lacks its services/, { side: { ...plain, hasServices: true } }],
])('a side that does less is refused: %s', async (message, entrant) => {
  await expect(compare({ ...small[0], entrants: [{ side: plain }, entrant] })).rejects.toThrow(message);
});

test('ratios pair each round with the same round of the baseline', () => {
  expect(ratioOf([1, 40, 9, 8, 50], [1, 20, 3, 2, 10])).toEqual({ low: 2, median: 3, high: 4 });
});
