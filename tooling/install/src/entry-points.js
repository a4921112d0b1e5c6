import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { buildSync } from 'esbuild';

/**
 * A package's entry points, each with its module in src/: `{ index: 'index.js', internals: … }`.
 * @param {string} packageFolder
 * @returns {Record<string, string>}
 */
export function entryPointsOf(packageFolder) {
  const { exports } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  return Object.fromEntries(
    Object.entries(exports).flatMap(([subpath, { '@mikro-inject/source': source }]) =>
      source ? [[subpath.slice(2) || 'index', source.replace(/^\.\/src\/(.*)\.ts$/, '$1.js')]] : [],
    ),
  );
}

/**
 * Writes the files that `import` and `require` lead to. Both export the build that was loaded first, so a
 * process has one of each class and of each module's state, and both have the same declarations.
 *
 * They meet in a CommonJS module, since every loader shares those between the two formats. Unlike a
 * global, it is also apart from other installs, and gone after `jest.resetModules()`.
 * @param {string} folder
 * @param {Record<string, string>} entryPoints
 * @param {{ esm: string, cjs: string }} builds
 */
export function writeEntryPoints(folder, entryPoints, builds) {
  /** @type {(name: string, ...lines: string[]) => void} */
  const write = (name, ...lines) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  /** @type {(format: 'esm' | 'cjs', module: string) => string} */
  const pathTo = (format, module) => specifier(folder, join(builds[format], module));
  const entries = Object.entries(entryPoints);

  mkdirSync(folder, { recursive: true });
  write(
    'loaded.cjs',
    '// Holds the build that was loaded first, which `import` and `require` then share.',
    'module.exports = { build: undefined };',
  );
  for (const [entry, module] of entries) {
    const names = exportedNames(join(builds.esm, module));
    write(
      `${entry}.js`,
      "import loaded from './loaded.cjs';",
      ...entries.map(([name, path]) => `import * as $${name} from '${pathTo('esm', path)}';`),
      `loaded.build ??= { ${entries.map(([name]) => `${name}: $${name}`).join(', ')} };`,
      `export const { ${names.join(', ')} } = loaded.build.${entry};`,
    );
    write(
      `${entry}.cjs`,
      "const loaded = require('./loaded.cjs');",
      `loaded.build ??= { ${entries.map(([name, path]) => `${name}: require('${pathTo('cjs', path)}')`).join(', ')} };`,
      "Object.defineProperty(exports, '__esModule', { value: true });",
      ...names.map((name) => `exports.${name} = loaded.build.${entry}.${name};`),
    );
    for (const ending of ['d.ts', 'd.cts']) {
      write(`${entry}.${ending}`, `export * from '${pathTo('cjs', module)}';`);
    }
  }
}

/**
 * How a module in `folder` imports `file`.
 * @param {string} folder
 * @param {string} file
 */
export function specifier(folder, file) {
  const path = relative(folder, file).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}

/** @param {string} module */
function exportedNames(module) {
  const { metafile } = buildSync({
    entryPoints: [module],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfigRaw: {},
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}
