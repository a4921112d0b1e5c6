import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { runRecipe } from './run-recipe.ts';

const app = join(import.meta.dirname, '..');

// Before ES2022, esbuild also rewrites class fields and #private members.
const targets = ['esnext', 'es2021'];

test.each(
  ['password-hasher', 'current-user', 'payment-methods'].flatMap((name) =>
    targets.map((target) => [name, target]),
  ),
)('%s works in a bundle minified for %s', async (name, target) => {
  const { outputFiles } = buildSync({
    entryPoints: [join(app, `src/recipes/${name}.ts`)],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target,
    supported: { 'top-level-await': true },
    conditions: ['@mikro-inject/source'],
    external: ['@mikro-orm/*', 'awilix'],
  });
  const input = outputFiles[0].text;
  expect(input).not.toMatch(/class (User|Note|Card)\b/);
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: app,
    input,
    encoding: 'utf8',
  });
  const withoutClassNames = (lines) => lines.map((line) => line.replace(/ is a \S+$/, ''));
  expect(withoutClassNames(output.trim().split('\n'))).toEqual(withoutClassNames(await runRecipe(name)));
});
