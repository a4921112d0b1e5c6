import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node20, node24, shell } from './shell.ts';

export interface Stack {
  name: string;
  node: string;
  driver: string;
  ormVersion: string;
  tools: string[];
}

export const stacks = {
  mikroOrm7: {
    name: 'MikroORM 7 on Node 24',
    node: node24,
    driver: '@mikro-orm/sqlite',
    ormVersion: '7.2.5',
    tools: ['typescript@7', '@types/node@24'],
  },
  mikroOrm6: {
    name: 'MikroORM 6 on Node 20',
    node: node20,
    driver: '@mikro-orm/libsql',
    ormVersion: '6.6.16',
    tools: ['typescript@5.9', '@types/node@20'],
  },
} satisfies Record<string, Stack>;

export interface Source {
  /** What comes before a package's folder name in an import. */
  prefix: string;
  /** The arguments of `npm install` that give every package but the one for Awilix. */
  withoutAwilix: string[];
  /** The arguments that add that one, and Awilix. */
  awilix: string[];
}

const programs = join(import.meta.dirname, '../consumer');

/** Adds the tests that grow a new project in `folder`, one after another. */
export function testConsumer(folder: string, stack: Stack, source: Source): void {
  const run = shell(folder, stack.node);
  const install = (specs: string[]) => run('npm', 'install', '--no-audit', '--no-fund', ...specs);

  async function compileAndRun(program: string): Promise<string[]> {
    const options = '--strict --module nodenext --target es2022 --types node --outDir out'.split(' ');
    const complaints = await run('node', 'node_modules/typescript/bin/tsc', ...options, program).catch(
      (error) => error.stdout || error.message,
    );
    // Without skipLibCheck, so that our declarations are checked. Other libraries' faults are their own.
    expect(complaints.replace(/^node_modules\/(?!@?mikro-inject\/).*(\n .*)*\n?/gm, '')).toBe('');
    return (await run('node', join('out', program.replace(/ts$/, 'js')))).split('\n');
  }

  test('a project without Awilix compiles, and loads an injected entity', async () => {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    for (const name of readdirSync(programs)) {
      const text = readFileSync(join(programs, name), 'utf8');
      const adapted = text
        .replaceAll('@mikro-inject/', source.prefix)
        .replace('@mikro-orm/sqlite', stack.driver);
      writeFileSync(join(folder, name), adapted);
    }
    const orm = ['@mikro-orm/core', stack.driver].map((name) => `${name}@${stack.ormVersion}`);
    await install([...orm, ...stack.tools, ...source.withoutAwilix]);

    expect(await run('node', '-p', 'process.execPath')).toBe(stack.node);
    expect(existsSync(join(folder, 'node_modules/awilix'))).toBe(false);
    expect(await compileAndRun('without-awilix.ts')).toEqual([
      'Saved Ada',
      'NOT_A_FACTORY',
      '2001-02-03T00:00:00.000Z',
      'ADA',
      'Hello, Ada',
      'Welcome, Ada',
    ]);
  });

  test('with Awilix added, it loads an entity in a request scope', async () => {
    await install(source.awilix);
    expect(await compileAndRun('with-awilix.ts')).toEqual(['Good evening, Ada']);
  });

  test('CommonJS can require every package, and they share one MikroInjectError', async () => {
    expect(await compileAndRun('required.cts')).toEqual(['function, one MikroInjectError: true', 'Hi, Ada']);
  });
}
