import { expect, test } from 'vitest';
import { compare } from '../src/harness/compare.ts';
import { compareApart } from '../src/harness/compare-apart.ts';
import { ratioOf } from '../src/harness/spread.ts';

const entrant = (name, items, evidence = { done: true }) => ({
  name,
  items,
  start: async () => ({ evidence: async () => evidence }),
});

test('ratios pair each round with the same round of the baseline', () => {
  expect(ratioOf([1, 40, 9, 8, 50], [1, 20, 3, 2, 10])).toEqual({ low: 2, median: 3, high: 4 });
});

test('entrants of different sizes are compared per item', async () => {
  const entrants = [entrant('small', 2), entrant('large', 20)];
  const [, large] = await compare({
    title: '',
    entrants,
    rounds: 1,
    meter: async (_, { items }) => items ** 2,
  });
  expect(large).toMatchObject({ time: { median: 10 }, milliseconds: 400 });
});

test('an entrant with no evidence of its work is refused', async () => {
  const entrants = [entrant('busy'), entrant('idle', 1, {})];
  await expect(compare({ title: '', entrants, rounds: 0 })).rejects.toThrow('idle gave no evidence');
});

test('a comparison on MikroORM 6 runs under Node 20, with the goals of that version', () => {
  const listed = { file: '1-loads.ts', comparison: { title: 'Load 5,000 rows of 5 undeclared fields' } };
  const { versions, results } = compareApart(listed, 6, 0.01);
  expect(versions).toMatch(/^MikroORM 6\.\S+ on Node 20\./);
  expect(results[1]).toMatchObject({ side: 'mikro-inject', goals: { time: 1, memory: 1.15 } });
});
