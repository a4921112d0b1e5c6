import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const tsc = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url));

/** Runs the TypeScript compiler and returns its complaints, which are empty if all is well. */
export function compile(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, ...args], { encoding: 'utf8' });
  return status === 0 ? '' : `tsc exited with ${status}\n${stdout}${stderr}`;
}
