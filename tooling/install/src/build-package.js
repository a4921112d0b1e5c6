// Builds the package in the current folder.
import { resolve } from 'node:path';
import { compileBothFormats } from './compile-both-formats.js';
import { entryPointsOf, writeEntryPoints } from './entry-points.js';

const dist = resolve('dist');
writeEntryPoints(dist, entryPointsOf('.'), compileBothFormats('tsconfig.build.json', dist));
