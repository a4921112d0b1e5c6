import { pathToFileURL } from 'node:url';
import { checkout, node24, shell } from './shell.ts';

const commit = await shell(checkout, node24)('git', 'rev-parse', 'HEAD');

/** The last commit, as a user would give it to npm. */
export const gitUrl: string = `git+${pathToFileURL(checkout)}#${commit}`;
