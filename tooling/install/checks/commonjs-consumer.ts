import { expect, test } from 'vitest';
import { expected } from '../consumer/expected.ts';
import { Project, type Source } from './project.ts';
import { temporaryFolder } from './shell.ts';
import type { CommonJsStack } from './stacks.ts';

/** All that either needs to run TypeScript at all. */
const transformers = {
  'ts-jest': { preset: 'ts-jest' },
  SWC: { transform: { '\\.ts$': '@swc/jest' } },
};

/** Adds the tests of a CommonJS project that has every package, and Jest. */
export function testCommonJsConsumer(stack: CommonJsStack, source: Source): void {
  const project = new Project(temporaryFolder(), stack, source);

  async function expectJestToPass(...args: string[]): Promise<void> {
    const jest = [...stack.flags, 'node_modules/jest/bin/jest.js', '--json', '--forceExit', '--no-cache'];
    const report = JSON.parse(await project.run('node', ...jest, ...args));
    expect(report).toMatchObject({ success: true, numPassedTests: 1 });
  }

  test('installs', async () => {
    const packages = [...source.awilix, ...source.nestjs];
    await project.create('commonjs', ...packages, ...stack.nest, 'ts-jest', '@swc/core', '@swc/jest');
    const version = await project.run('node', '-p', "require('@mikro-orm/core/package.json').version");
    expect(version).toBe(stack.ormVersion);
  });

  test.each(stack.modules)('compiles with module %s', async (module) => {
    // That one stands for a bundler, and emits nothing that Node can run here.
    if (module === 'preserve') await project.compile('scenarios.ts', module);
    else expect(await project.compileAndRun('scenarios.ts', module)).toEqual(expected);
  });

  test.each(Object.entries(transformers))('passes under Jest with %s', async (_name, config) => {
    const compilerOptions = { strict: true, module: 'commonjs', target: 'es2022' };
    project.write('tsconfig.json', JSON.stringify({ compilerOptions }));
    await expectJestToPass('--config', JSON.stringify(config));
  });

  if (stack.ormVersion.startsWith('7')) {
    test('passes under Jest 29, with the tests as ES modules', async () => {
      await project.install('jest@29');
      await expectJestToPass('--config', 'jest.esm.config.cjs');
    });
  }
}
