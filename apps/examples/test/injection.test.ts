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
