import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { testCommonJsConsumer } from './commonjs-consumer.ts';
import { testConsumer } from './consumer.ts';
import { buildOf, packages } from './packages.ts';
import { Project, type Source } from './project.ts';
import { checkout, node20, node24, shell, temporaryFolder } from './shell.ts';
import { commonJsStacks, stacks } from './stacks.ts';

const clone = temporaryFolder();
const inClone = shell(clone, node20);
const withTools = shell(join(import.meta.dirname, '..'), node24);

function tarballOf(name: string): string {
  const { version } = JSON.parse(readFileSync(join(checkout, 'packages', name, 'package.json'), 'utf8'));
  return join(clone, `tarballs/mikro-inject-${name}-${version}.tgz`);
}

beforeAll(async () => {
  await inClone('git', 'clone', '--quiet', checkout, '.');
  await inClone('npm', 'run', 'tarballs');
});

test('setting up, building and packing leave a fresh clone clean, and skip the single package', async () => {
  expect(await inClone('git', 'status', '--porcelain')).toBe('');
  expect(existsSync(join(clone, 'dist'))).toBe(false);
});

describe.each(packages)('the tarball of %s', (name) => {
  const tarball = tarballOf(name);

  test('holds the build and the licence', async () => {
    const files = (await inClone('tar', '-tzf', tarball)).replace(/^package\//gm, '').split('\n');
    const expected = [
      'LICENSE',
      'package.json',
      'dist/cjs/package.json',
      ...(await buildOf(name)).map((file) => `dist/${file}`),
    ];
    expect(files.filter((file) => file !== 'README.md').sort()).toEqual(expected.sort());
    expect(await inClone('tar', '-xzOf', tarball, 'package/LICENSE')).toMatch(/^MIT License/);
  });

  test('passes publint', async () => {
    expect(await withTools('node_modules/.bin/publint', '--strict', '--level=warning', tarball)).toContain(
      'All good',
    );
  });

  test('passes are-the-types-wrong', async () => {
    const report = await withTools('node_modules/.bin/attw', '--format=ascii', tarball);
    expect(report).toContain('node16 (from ESM): 🟢 (ESM)');
    expect(report).toContain('node16 (from CJS): 🟢 (CJS)');
    expect(report).toContain('node10: 🟢');
  });
});

const source: Source = {
  prefix: '@mikro-inject/',
  base: packages.filter((name) => name !== 'awilix' && name !== 'nestjs').map(tarballOf),
  awilix: [tarballOf('awilix')],
  nestjs: [tarballOf('nestjs')],
};

describe.each(stacks)('$name', (stack) => testConsumer(new Project(temporaryFolder(), stack, source)));

describe.each(commonJsStacks)('$name', (stack) => testCommonJsConsumer(stack, source));
