import { execFile, execFileSync } from 'node:child_process';
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../../testing/src/compile.ts';

/** The commit of each release. A program written against one must compile and work on today's packages. */
const releases = ['8534280', '5d87db3'];

const root = join(import.meta.dirname, '../../..');
const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' });
const today = (path) => readFileSync(join(root, path), 'utf8');

/** `name`, or `name (type)` for what has no value at run time. */
const exportsIn = (listing) => [...listing.matchAll(/^\/\/ (\w+(?: \(type\))?)$/gm)].map(([, name]) => name);

describe.each(releases)('release %s', (commit) => {
  const files = git('ls-tree', '-r', '--name-only', commit).trim().split('\n');
  const then = (path) => git('show', `${commit}:${path}`);
  const recipes = files.filter((file) => file.startsWith('apps/examples/src/recipes/'));
  let folder = '';

  function outputOf(name) {
    const file = `apps/examples/test/outputs/${name}.txt`;
    if (files.includes(file)) return then(file);
    // The first release has them in its test.
    const [, outputs] = then('apps/examples/test/recipes.test.ts').match(/^const outputs = (.*?^});/ms);
    return runInNewContext(`(${outputs})`)[name].join('\n');
  }

  beforeAll(() => {
    // There, the examples' imports lead to today's built packages.
    const parent = join(root, 'apps/examples/temp');
    mkdirSync(parent, { recursive: true });
    folder = mkdtempSync(join(parent, 'release-'));
    for (const file of files.filter((file) => /^apps\/examples\/src\/|^tsconfig\.base\.json$/.test(file))) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), then(file));
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(files.filter((file) => file.endsWith('/api.txt')))('every export of %s remains', (file) => {
    const [released, current] = [exportsIn(then(file)), exportsIn(today(file))];
    const remains = (name) => current.includes(name) || current.includes(name.replace(' (type)', ''));
    expect(released).not.toEqual([]);
    expect(released.filter((name) => !remains(name))).toEqual([]);
  });

  test("its examples compile against today's declaration files", () => {
    const config = { extends: './tsconfig.base.json', compilerOptions: { customConditions: [] } };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    expect(globSync('apps/examples/src/recipes/*.ts', { cwd: folder })).toHaveLength(recipes.length);
    expect(compile('-p', folder)).toBe('');
  });

  test('its examples print what they printed', async () => {
    const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' };
    const main = join(folder, 'apps/examples/src/main.ts');
    const { stdout } = await promisify(execFile)(process.execPath, [main], { env });
    const expected = recipes
      .map((file) => basename(file, '.ts'))
      .map((name) => `# ${name}\n${outputOf(name)}`);
    const lines = (text) => text.split('\n').filter(Boolean);
    expect(recipes.length).toBeGreaterThan(10);
    expect(lines(stdout)).toEqual(lines(expected.join('\n')));
  });
});
