// JavaScript, because an install from git runs it on the user's Node, which may be 20.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const siblingImport = /(?<=\b(?:from |import[ (])['"])@mikro-inject\/([^/'"]+)([^'"]*)/g;

/**
 * Compiles every package into `dist/<package>/src`. They import each other by relative paths, so each
 * module exists once.
 * @param {string} dist
 * @param {string[]} compilerFlags
 */
export function buildSinglePackage(dist, ...compilerFlags) {
  rmSync(dist, { recursive: true, force: true });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const project = join(root, 'tooling/install/tsconfig.single-package.json');
  execFileSync(process.execPath, [tsc, '-p', project, '--outDir', dist, ...compilerFlags], {
    stdio: 'inherit',
  });

  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const linked = readFileSync(join(dist, name), 'utf8').replace(
      siblingImport,
      (_specifier, folder, subpath) => {
        const path = relative(dirname(name), entryOf(folder, subpath)).replaceAll(sep, '/');
        return path.startsWith('..') ? path : `./${path}`;
      },
    );
    writeFileSync(join(dist, name), linked);
  }
}

/**
 * @param {string} folder
 * @param {string} subpath
 */
function entryOf(folder, subpath) {
  const { exports } = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
  return join(folder, exports[`.${subpath}`]['@mikro-inject/source'].replace(/\.ts$/, '.js'));
}
