import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, node24, shell } from './shell.ts';

export const packages = readdirSync(join(checkout, 'packages'));

/** What compiling the committed source of one package gives, relative to its src/. */
export async function buildOf(name: string): Promise<string[]> {
  const run = shell(checkout, node24);
  const sources = await run('git', 'ls-tree', '-r', '--name-only', `HEAD:packages/${name}/src`);
  return sources
    .split('\n')
    .flatMap((file) => ['.js', '.d.ts'].map((ending) => file.replace(/\.ts$/, ending)));
}
