import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, node24, shell } from './shell.ts';

export const packages = readdirSync(join(checkout, 'packages'));

/** What building the committed source of one package gives, relative to dist/. */
export async function buildOf(name: string, { isSingle = false } = {}): Promise<string[]> {
  const run = shell(checkout, node24);
  const sources = await run('git', 'ls-tree', '-r', '--name-only', `HEAD:packages/${name}/src`);
  const modules = sources.split('\n').map((file) => file.replace(/\.ts$/, ''));
  const entries = [
    'index',
    ...(modules.some((path) => /^internals(\/index)?$/.test(path)) ? ['internals'] : []),
  ];
  const [src, top] = isSingle ? [`${name}/src/`, `${name}/`] : ['', ''];
  return [
    ...modules.flatMap((path) => [`esm/${src}${path}.js`, `cjs/${src}${path}.js`, `cjs/${src}${path}.d.ts`]),
    ...entries.flatMap((entry) => ['js', 'cjs', 'd.ts', 'd.cts'].map((ending) => `${top}${entry}.${ending}`)),
    `${top}loaded.cjs`,
  ];
}
