// Builds the package in the current folder.
import { basename, resolve } from 'node:path';
import { compileBothFormats } from './compile-both-formats.js';
import { deferParser } from './defer-parser.js';
import { entryPointsOf, writeEntryPoints } from './entry-points.js';

const dist = resolve('dist');
const builds = compileBothFormats('tsconfig.build.json', dist);
writeEntryPoints(dist, entryPointsOf('.'), builds);
if (basename(process.cwd()) === 'orm') deferParser(builds);
