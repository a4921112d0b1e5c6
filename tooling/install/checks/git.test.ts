import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { testCommonJsConsumer } from './commonjs-consumer.ts';
import { testConsumer } from './consumer.ts';
import { follow, sectionOf } from './follow-page.ts';
import { buildOf, packages } from './packages.ts';
import { Project, type Source } from './project.ts';
import { readmeExample } from './readme-example.ts';
import { checkout, node24, shell, temporaryFolder } from './shell.ts';
import { gitUrl } from './single-package.ts';
import { commonJsStacks, stacks } from './stacks.ts';

// npm packs a git repository before it installs it. Here that is done once; manual.test.ts installs from the URL.
const packed = temporaryFolder();
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const tarball = join(packed, `mikro-inject-${version}.tgz`);
beforeAll(() => shell(packed, node24)('npm', 'pack', gitUrl));

const source: Source = { prefix: 'mikro-inject/', base: [tarball], awilix: [], nestjs: [] };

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

describe('under Vitest', () => {
  const folder = temporaryFolder();

  test('two copies of MikroORM are refused, and the setting in the manual mends that', async () => {
    const run = shell(folder, node24);
    const setting = sectionOf('docs/troubleshooting.md', '`DUPLICATE_MIKRO_ORM` under Vitest');
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    writeFileSync(join(folder, 'main.ts'), readmeExample);
    writeFileSync(join(folder, 'main.test.ts'), "test('the example runs', () => import('./main.ts'));");
    await run(
      'npm',
      'install',
      tarball,
      '@mikro-orm/core@7.2.5',
      '@mikro-orm/sqlite@7.2.5',
      'awilix',
      'vitest@4',
    );
    const runWith = async (text: string) => {
      await follow(text, { folder, node: node24 });
      return run('npx', 'vitest', 'run', '--globals', '--testTimeout=120000');
    };
    await expect(runWith(setting.replace(', /mikro-inject/', ''))).rejects.toThrow(
      'Two copies of @mikro-orm/core',
    );
    expect(await runWith(setting)).toContain('1 passed');
  });
});

describe.each([
  ['bun', 'bun@1'],
  ['yarn', 'yarn@1'],
  ['yarn', '@yarnpkg/cli-dist@4'],
  ['pnpm', 'pnpm@10'],
])('%s, from %s', (command, spec) => {
  const folder = temporaryFolder();

  test("adds the tarball, and the README's example runs", async () => {
    const run = shell(folder, node24);
    copyFileSync(tarball, join(folder, basename(tarball)));
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    writeFileSync(join(folder, 'main.ts'), readmeExample);
    // Yarn does not go by npm's setting.
    const registry = await run('npm', 'config', 'get', 'registry');
    const settings =
      spec === 'yarn@1' ? [`YARN_REGISTRY=${registry}`] : [`YARN_NPM_REGISTRY_SERVER=${registry}`];
    const manager = (...args: string[]) =>
      run(
        'env',
        ...settings,
        'YARN_ENABLE_TELEMETRY=0',
        'DO_NOT_TRACK=1',
        'npx',
        '--yes',
        '--package',
        spec,
        command,
        ...args,
      );

    await manager(
      'add',
      `mikro-inject@file:./${basename(tarball)}`,
      '@mikro-orm/core@7.2.5',
      '@mikro-orm/sqlite@7.2.5',
      'awilix',
    );
    // Yarn 4 has no node_modules, and so must start Node itself.
    expect(await (spec.includes('cli-dist') ? manager('node', 'main.ts') : run('node', 'main.ts'))).toBe(
      'true',
    );
  });
});
