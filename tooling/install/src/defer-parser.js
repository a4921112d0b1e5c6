import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { editOutput } from './compile.js';

/**
 * Makes `orm` load its parser when it first needs it. Only CommonJS can do that synchronously, and not
 * every bundler takes CommonJS, so `#load-parser` in package.json leads bundlers to the plain import.
 * @param {{ esm: string, cjs: string }} builds
 */
export function deferParser({ esm, cjs }) {
  writeFileSync(join(cjs, 'constructors/load-parser.js'), "exports.loadParser = () => require('acorn');\n");
  editOutput(esm, (text) => text.replace(/(?<=from ['"])[./\w-]*\/load-parser\.js/, '#load-parser'));
}
