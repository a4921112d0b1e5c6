import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { testCommonJsConsumer } from './commonjs-consumer.ts';
import { testConsumer } from './consumer.ts';
import { buildOf, packages } from './packages.ts';
import { Project, type Source } from './project.ts';
import { checkout, node24, shell, temporaryFolder } from './shell.ts';
import { commonJsStacks, stacks } from './stacks.ts';

const commit = await shell(checkout, node24)('git', 'rev-parse', 'HEAD');
const url = `git+${pathToFileURL(join(checkout, '.git'))}#${commit}`;
const source: Source = { prefix: 'mikro-inject/', base: [url], awilix: [], nestjs: [] };

describe.each(stacks)('$name', (stack) => {
  const folder = temporaryFolder();
  testConsumer(new Project(folder, stack, source));

  test('the package holds each module once a format, and nothing but the build and the licence', async () => {
    const installed = join(folder, 'node_modules/mikro-inject');
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(installed, join(entry.parentPath, entry.name)));
    const expected = ['LICENSE', 'package.json', 'dist/cjs/package.json'];
    for (const name of packages)
      expected.push(...(await buildOf(name, { isSingle: true })).map((file) => `dist/${file}`));
    expect(files.filter((file) => file !== 'README.md').sort()).toEqual(expected.sort());
  });
});

describe.each(commonJsStacks)('$name', (stack) => testCommonJsConsumer(stack, source));
