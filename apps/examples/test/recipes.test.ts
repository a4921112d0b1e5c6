import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { runMain, runRecipe } from './run-recipe.ts';

const recipes = readdirSync(new URL('../src/recipes', import.meta.url)).map((file) => basename(file, '.ts'));

test.each(recipes)('%s', async (name) => {
  const expected = readFileSync(new URL(`outputs/${name}.txt`, import.meta.url), 'utf8');
  expect(await runRecipe(name)).toEqual(expected.trim().split('\n'));
});

test('without a name, every example runs and the process exits', async () => {
  const { stdout } = await runMain();
  expect(stdout.match(/^# .*/gm)).toEqual(recipes.map((name) => `# ${name}`));
});

test('an unknown name fails and lists the examples', async () => {
  await expect(runMain('../main')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no example named "..\/main".*password-hasher/s),
  });
});
