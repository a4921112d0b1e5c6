import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, editOutput } from './compile.js';

const peerImport = /^.*\b(?:from |module |import\()['"]@(?:mikro-orm|nestjs)\//gm;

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
  // Under `module: node16`, TypeScript finds the types of an ES module from CommonJS but reports it.
  editOutput(cjs, (text) => text.replace(peerImport, '// @ts-ignore: this peer may be an ES module.\n$&'));
  compile(
    project,
    ...['--outDir', cjs, '--module', 'commonjs', '--moduleResolution', 'bundler'],
    ...['--verbatimModuleSyntax', 'false', '--isolatedModules', '--declaration', 'false', '--noCheck'],
  );
  writeFileSync(join(cjs, 'package.json'), '{ "type": "commonjs" }\n');
  return { esm, cjs };
}
