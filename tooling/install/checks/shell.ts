import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const checkout = join(import.meta.dirname, '../../..');
export const node24 = realpathSync(join(checkout, 'node_modules/node/bin/node'));
export const node20 = realpathSync(join(checkout, 'tooling/versions/mikro-orm-6/node_modules/node/bin/node'));

export type Shell = (command: string, ...args: string[]) => Promise<string>;

/** A folder outside the checkout that lasts as long as the enclosing suite. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mikro-inject-install-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs commands as a user who has this Node and none of the checkout's tools. */
export function shell(cwd: string, node: string): Shell {
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const fromRunner =
    /^(npm_(?!config_)|npm_config_(local_prefix|user_agent)$|NODE_(ENV|PATH)$|VITEST|INIT_CWD$)/;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !fromRunner.test(name))),
    PATH: [dirname(node), ...path].join(delimiter),
    NO_COLOR: '1',
  };
  return (command, ...args) =>
    new Promise((resolve, reject) => {
      execFile(command, args, { cwd, env }, (error, stdout) => {
        if (error) reject(Object.assign(new Error(`${error.message}${stdout}`), { stdout }));
        else resolve(stdout.trim());
      });
    });
}
