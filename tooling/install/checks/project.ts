import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { type Shell, shell } from './shell.ts';
import type { Stack } from './stacks.ts';

export interface Source {
  /** What comes before a package's folder name in an import. */
  prefix: string;
  /** The arguments of `npm install` that give every package but those for Awilix and Nest. */
  base: string[];
  /** The arguments that add those two. */
  awilix: string[];
  nestjs: string[];
}

const programs = join(import.meta.dirname, '../consumer');

/** A user's project, with the programs of ../consumer. */
export class Project {
  readonly folder: string;
  readonly stack: Stack;
  readonly source: Source;
  readonly run: Shell;

  constructor(folder: string, stack: Stack, source: Source) {
    this.folder = folder;
    this.stack = stack;
    this.source = source;
    this.run = shell(folder, stack.node);
  }

  /** Writes the programs, and installs MikroORM, the tools, the base packages and `others`. */
  async create(type: 'module' | 'commonjs', ...others: string[]): Promise<void> {
    const { stack, source } = this;
    this.write('package.json', JSON.stringify({ private: true, type }));
    for (const name of readdirSync(programs)) {
      const text = readFileSync(join(programs, name), 'utf8')
        .replaceAll('@mikro-inject/', source.prefix)
        .replace('@mikro-orm/sqlite', stack.driver);
      this.write(name, type === 'module' ? text : text.replaceAll(".js';", "';"));
    }
    const orm = ['@mikro-orm/core', stack.driver].map((name) => `${name}@${stack.ormVersion}`);
    await this.install(...orm, ...stack.tools, ...source.base, ...others);
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }

  install(...specs: string[]): Promise<string> {
    return this.run('npm', 'install', '--no-audit', '--no-fund', '--save-exact', ...specs);
  }

  async compile(program: string, module = 'nodenext'): Promise<void> {
    const options =
      `--strict --declaration --module ${module} --target es2022 --types node --outDir out`.split(' ');
    const complaints = await this.run('node', 'node_modules/typescript/bin/tsc', ...options, program).catch(
      (error) => error.stdout || error.message,
    );
    // Without skipLibCheck, so that our declarations are checked. Other libraries' faults are their own.
    expect(complaints.replace(/^node_modules\/(?!@?mikro-inject\/).*(\n .*)*\n?/gm, '')).toBe('');
  }

  async compileAndRun(program: string, module?: string): Promise<string[]> {
    await this.compile(program, module);
    return (await this.run('node', join('out', program.replace(/ts$/, 'js')))).split('\n');
  }
}
