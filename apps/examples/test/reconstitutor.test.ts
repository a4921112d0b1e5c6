import { expect, test } from 'vitest';
import { runRecipe } from './run-recipe.ts';

test.each(
  Object.entries({
    'receipt-storage': [
      'uploaded: first scan, files: 1',
      'replaced: second scan, files: 1',
      'rolled back: second scan, files: 1',
      'dropped: no receipt, files: 0',
      'payment removed: no receipt, files: 0',
    ],
    'lazy-api': [
      'requests after loading: 0',
      'in transit, Lyon, 2',
      'requests after reading three fields: 1',
    ],
    'directory-batch': [
      'directory asked for 1000 logins',
      'Colleague 2 and 998 others report to Colleague 1',
    ],
    'second-database': ['order 1 has customerId 1, who is Ada', 'order 1 has customerId 2, who is Grace'],
    'soft-reference': ['article 1: On tea', 'video 1: Brewing', 'video 2: gone'],
    'cached-file': [
      'commit "Welcome": == WELCOME ==, renders: 1',
      'commit "Welcome": == WELCOME ==, renders: 1',
      'rollback "Draft": == WELCOME ==, renders: 1',
      'commit "Hello": == HELLO ==, renders: 2',
      'removed: no file',
    ],
  }),
)('%s', async (name, lines) => {
  expect(await runRecipe(name)).toEqual(lines);
});
