import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { stacks, testConsumer } from './consumer.ts';
import { buildOf, packages } from './packages.ts';
import { checkout, node24, shell, temporaryFolder } from './shell.ts';

const commit = await shell(checkout, node24)('git', 'rev-parse', 'HEAD');
const url = `git+${pathToFileURL(join(checkout, '.git'))}#${commit}`;

describe.each(Object.values(stacks))('$name', (stack) => {
  const folder = temporaryFolder();
  testConsumer(folder, stack, { prefix: 'mikro-inject/', withoutAwilix: [url], awilix: ['awilix'] });

  test('the package holds each module once, and nothing but the build and the licence', async () => {
    const installed = join(folder, 'node_modules/mikro-inject');
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(installed, join(entry.parentPath, entry.name)));
    const expected = ['LICENSE', 'package.json'];
    for (const name of packages)
      expected.push(...(await buildOf(name)).map((file) => `dist/${name}/src/${file}`));
    expect(files.filter((file) => file !== 'README.md').sort()).toEqual(expected.sort());
  });
});
