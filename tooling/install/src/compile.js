// This folder is JavaScript, because an install from git runs it on the user's Node, which may be 20.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/**
 * @param {string} project
 * @param {string[]} flags
 */
export function compile(project, ...flags) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', project, ...flags], { stdio: 'inherit' });
}

/**
 * Edits each file that the compiler wrote to a folder.
 * @param {string} folder
 * @param {(text: string, file: string) => string} edit
 */
export function editOutput(folder, edit) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, name);
    if (/\.(js|d\.ts)$/.test(name)) writeFileSync(file, edit(readFileSync(file, 'utf8'), file));
  }
}
