import { readFile } from 'node:fs/promises';

export const home = new URL('../../../../tooling/versions/mikro-orm-6/package.json', import.meta.url).href;

export function resolve(specifier, context, next) {
  if (specifier === '@mikro-orm/sqlite') return next('./sqlite.js', { ...context, parentURL: home });
  return next(specifier, specifier.startsWith('@mikro-orm/') ? { ...context, parentURL: home } : context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { transform } = await import('esbuild');
  const { code } = await transform(await readFile(new URL(url), 'utf8'), { loader: 'ts' });
  return { format: 'module', source: code, shortCircuit: true };
}
