import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Major } from './comparison.ts';

const answers = 3;
const node20 = new URL(
  '../../../../tooling/versions/mikro-orm-6/node_modules/node/bin/node',
  import.meta.url,
);
const register = new URL('../mikro-orm-6/register.js', import.meta.url);

/** Runs a module in a new process with this one's Node options, and returns what it passes to `answer`. */
export function inOwnProcess<T>(module: URL, args: readonly string[], major: Major = 7): T {
  const [node, options] =
    major === 6 ? [fileURLToPath(node20), ['--import', register.href]] : [process.execPath, []];
  const { error, status, output } = spawnSync(
    node,
    [...process.execArgv, ...options, fileURLToPath(module), ...args],
    { encoding: 'utf8', stdio: ['ignore', 'inherit', 'inherit', 'pipe'] },
  );
  if (error) throw error;
  if (status !== 0) throw new Error(`The process for "${args.join(' ')}" on MikroORM ${major} failed.`);
  return JSON.parse(output[answers] ?? '');
}

export function answer(value: unknown): void {
  writeFileSync(answers, JSON.stringify(value));
}
