import { expect, test } from 'vitest';
import { runRecipe } from './run-recipe.ts';

test('password-proxy', async () => {
  expect(await runRecipe('password-proxy')).toEqual([
    'right password: true',
    'wrong password: false',
    'as JSON: {"id":1,"name":"Alice"}',
  ]);
});

test('draft-approval', async () => {
  expect(await runRecipe('draft-approval')).toEqual([
    'three edits are waiting: Kettle, 4000 cents',
    'edit 1, approved: Kettle, 3600 cents',
    'edit 2, approved: Steel kettle, 3600 cents',
    'edit 3, conflict in priceCents: Steel kettle, 3600 cents',
  ]);
});
