import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, editOutput, root } from './compile.js';
import { compileBothFormats } from './compile-both-formats.js';
import { deferParser } from './defer-parser.js';
import { entryPointsOf, specifier, writeEntryPoints } from './entry-points.js';

const project = join(root, 'tooling/install/tsconfig.single-package.json');
const siblingImport = /(?<=\b(?:from |import[ (]|require\()['"])@mikro-inject\/([^/'"]+)\/?([^'"]*)/g;

/**
 * Compiles every package into one, with the entry points of each in `dist/<package>`.
 * @param {string} dist
 */
export function buildSinglePackage(dist) {
  const { esm, cjs } = compileBothFormats(project, dist);
  for (const name of readdirSync(esm)) {
    const builds = { esm: join(esm, name, 'src'), cjs: join(cjs, name, 'src') };
    writeEntryPoints(join(dist, name), entryPointsOf(join(root, 'packages', name)), builds);
    if (name === 'orm') deferParser(builds);
  }
  // By name, so that a bundler is led past the entry points here too.
  editOutput(esm, (text) => text.replace(siblingImport, (sibling) => sibling.slice(1)));
  linkSiblings(cjs, (name, entry) => join(dist, name, `${entry}.cjs`));
}

/**
 * Writes the declarations of every package, without comments, to `<folder>/<package>/src`.
 * @param {string} folder
 */
export function buildDeclarations(folder) {
  compile(project, '--outDir', folder, '--emitDeclarationOnly', '--removeComments');
  linkSiblings(folder, (name, entry) =>
    join(folder, name, 'src', String(entryPointsOf(join(root, 'packages', name))[entry])),
  );
}

/**
 * @param {string} folder
 * @param {(name: string, entry: string) => string} fileOf
 */
function linkSiblings(folder, fileOf) {
  editOutput(folder, (text, file) =>
    text.replace(siblingImport, (_, name, entry) => specifier(dirname(file), fileOf(name, entry || 'index'))),
  );
}
