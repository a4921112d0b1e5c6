// A package manager installs only the root of a git repository, so the root's dist/ gets every package.
// For that npm runs `prepare`, and pnpm `prepack`.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSinglePackage } from './build-single-package.js';

const { npm_lifecycle_event: script, npm_execpath: runner = '' } = process.env;
const isWorkspaceSetup = script === 'prepare' && basename(runner).startsWith('pnpm');

if (!isWorkspaceSetup) buildSinglePackage(fileURLToPath(new URL('../../../dist', import.meta.url)));
