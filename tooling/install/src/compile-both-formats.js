import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile.js';

/**
 * Compiles to `dist/esm` and `dist/cjs`. The declarations go with the CommonJS, which either format
 * can import.
 * @param {string} project
 * @param {string} dist
 */
export function compileBothFormats(project, dist) {
  const esm = join(dist, 'esm');
  const cjs = join(dist, 'cjs');
  rmSync(dist, { recursive: true, force: true });
  compile(project, '--outDir', esm, '--declarationDir', cjs);
  compile(
    project,
    ...['--outDir', cjs, '--module', 'commonjs', '--moduleResolution', 'bundler'],
    ...['--verbatimModuleSyntax', 'false', '--isolatedModules', '--declaration', 'false', '--noCheck'],
  );
  writeFileSync(join(cjs, 'package.json'), '{ "type": "commonjs" }\n');
  return { esm, cjs };
}
