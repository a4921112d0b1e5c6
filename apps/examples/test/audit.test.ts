import { expect, test } from 'vitest';
import { runRecipe } from './run-recipe.ts';

test('fixed-clock', async () => {
  expect(await runRecipe('fixed-clock')).toEqual([
    'new: created 2030-01-01, updated 2030-01-01',
    'a month later, unchanged: created 2030-01-01, updated 2030-01-01',
    'changed: created 2030-01-01, updated 2030-02-01',
  ]);
});

test('change-log', async () => {
  expect(await runRecipe('change-log')).toEqual([
    'version 1 by alice: title, text',
    'version 2 by bob: title',
    'version 3 by alice: text',
  ]);
});
