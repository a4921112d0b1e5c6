import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { expected } from '../consumer/expected.ts';
import type { Project } from './project.ts';

/** Adds the tests that grow a project of ES modules, one after another. */
export function testConsumer(project: Project): void {
  const { folder, stack, source, run } = project;

  test('a project without Awilix or Nest compiles, and loads an injected entity', async () => {
    await project.create('module');

    expect(await run('node', '-p', 'process.execPath')).toBe(stack.node);
    expect(['awilix', '@nestjs'].filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual(
      [],
    );
    expect(await project.compileAndRun('without-awilix.ts')).toEqual([
      'Saved Ada',
      'NOT_A_FACTORY',
      '2001-02-03T00:00:00.000Z',
      'ADA',
      'Hello, Ada',
      'Welcome, Ada',
    ]);
  });

  test('with Awilix added, it loads an entity in a request scope', async () => {
    await project.install('awilix', ...source.awilix);
    expect(await project.compileAndRun('with-awilix.ts')).toEqual(['Good evening, Ada']);
  });

  test('CommonJS can require every package, and they share one MikroInjectError', async () => {
    expect(await project.compileAndRun('required.cts')).toEqual([
      'function, one MikroInjectError: true',
      'Hi, Ada',
    ]);
  });

  test('with Nest added, every package works under module node16', async () => {
    await project.install(...stack.nest, ...source.nestjs);
    expect(await project.compileAndRun('scenarios.ts', 'node16')).toEqual(expected);
  });

  test.each(['import', 'require', 'alternate'])(
    'a process that loads the packages both ways has one of each (%s first)',
    async (order) => {
      // MikroORM 6 also runs on releases of Node that cannot require an ES module.
      const flags = stack.ormVersion.startsWith('6') ? ['--no-experimental-require-module'] : [];
      expect((await run('node', ...flags, 'both-ways.cjs', order)).split('\n')).toEqual([
        'Loaded twice: nothing',
        'Ada, one scope: true',
        'NOT_PROVIDED_BY_SCOPE, one MikroInjectError: true',
      ]);
    },
  );

  test.each(['import', 'require'])('%s leaves the parser unloaded until it is needed', async (load) => {
    const program = `(async () => {
      await ${load}('${source.prefix}orm');
      console.log(Object.keys(require.cache).filter((file) => /acorn|load-parser/.test(file)).join());
    })()`;
    expect(await run('node', '--input-type=commonjs', '-e', program)).toMatch(/^[^,]*load-parser\.js$/);
  });

  test('a bundle takes the ES modules alone, and works', async () => {
    await project.compile('scenarios.ts', 'preserve');
    const { metafile } = buildSync({
      absWorkingDir: folder,
      entryPoints: ['scenarios.ts'],
      outfile: 'out/bundle.js',
      bundle: true,
      platform: 'node',
      format: 'esm',
      external: ['@mikro-orm/*', '@nestjs/*', 'awilix'],
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).filter((file) => /cjs/.test(file))).toEqual([]);
    expect(readFileSync(join(folder, 'out/bundle.js'), 'utf8')).not.toMatch(/from "@?mikro-inject/);
    expect((await run('node', 'out/bundle.js')).split('\n')).toEqual(expected);
  });
}
