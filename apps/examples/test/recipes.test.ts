import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runMain, runRecipe } from './run-recipe.ts';

const outputs = {
  'password-hasher': [
    'Loaded in a new entity manager: {"id":1,"email":"ada@example.com"}',
    'Right password accepted: true',
    'Wrong password accepted: false',
  ],
  'hand-written-factory': [
    'Event: created, 2500 cents',
    'Loaded 2500 cents',
    'Change to 9000 allowed: true',
    'Change to -1 allowed: false',
  ],
  'generic-resource': [
    'SimpleEntityFactory: {"id":1,"title":"Hello","tags":["unsorted"]}',
    'BypassConstructorEntityFactory: {"id":2,"title":"Hello"}',
  ],
  'unit-test': ['Active on 2030-01-14: true', 'Active on 2030-01-15: false'],
  'current-user': [
    "alice may edit alice's note: true",
    "bob may edit alice's note: false",
    "nightly job may edit alice's note: false",
  ],
  'payment-methods': [
    'Before loading, method 1 is a PaymentMethod',
    'card network: 500 cents from tok_42',
    'direct debit: 500 cents from NO93 8601 1117 947',
    'After loading, the same object is a Card',
  ],
  'receipt-storage': [
    'uploaded: first scan, files: 1',
    'replaced: second scan, files: 1',
    'rolled back: second scan, files: 1',
    'dropped: no receipt, files: 0',
    'payment removed: no receipt, files: 0',
  ],
  'lazy-api': ['requests after loading: 0', 'in transit, Lyon, 2', 'requests after reading three fields: 1'],
  'directory-batch': ['directory asked for 1000 logins', 'Colleague 2 and 998 others report to Colleague 1'],
  'second-database': ['order 1 has customerId 1, who is Ada', 'order 1 has customerId 2, who is Grace'],
  'soft-reference': ['article 1: On tea', 'video 1: Brewing', 'video 2: gone'],
  'cached-file': [
    'commit "Welcome": == WELCOME ==, renders: 1',
    'commit "Welcome": == WELCOME ==, renders: 1',
    'rollback "Draft": == WELCOME ==, renders: 1',
    'commit "Hello": == HELLO ==, renders: 2',
    'removed: no file',
  ],
  'password-proxy': ['right password: true', 'wrong password: false', 'as JSON: {"id":1,"name":"Alice"}'],
  'draft-approval': [
    'three edits are waiting: Kettle, 4000 cents',
    'edit 1, approved: Kettle, 3600 cents',
    'edit 2, approved: Steel kettle, 3600 cents',
    'edit 3, conflict in priceCents: Steel kettle, 3600 cents',
  ],
  'fixed-clock': [
    'new: created 2030-01-01, updated 2030-01-01',
    'a month later, unchanged: created 2030-01-01, updated 2030-01-01',
    'changed: created 2030-01-01, updated 2030-02-01',
  ],
  'change-log': ['version 1 by alice: title, text', 'version 2 by bob: title', 'version 3 by alice: text'],
};

test.each(Object.keys(outputs))('%s', async (name) => {
  expect(await runRecipe(name)).toEqual(outputs[name]);
});

test('without a name, every example runs and the process exits', async () => {
  const { stdout } = await runMain();
  const files = readdirSync(new URL('../src/recipes', import.meta.url));
  expect(stdout.match(/^# .*/gm)).toEqual(files.map((file) => `# ${file.replace('.ts', '')}`));
});

test('an unknown name fails and lists the examples', async () => {
  await expect(runMain('../main')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no example named "..\/main".*password-hasher/s),
  });
});
