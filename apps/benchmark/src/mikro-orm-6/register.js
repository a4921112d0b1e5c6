// For `node --import`: runs the benchmark's TypeScript under Node 20, on the MikroORM of tooling/versions/mikro-orm-6.
import Module, { createRequire, register } from 'node:module';
import { home } from './hooks.js';

register('./hooks.js', import.meta.url);

// In Node 20 those hooks do not see `require`.
const { resolve } = createRequire(home);
const resolveFilename = Module._resolveFilename;
const core = resolve('@mikro-orm/core');
Module._resolveFilename = (request, ...rest) =>
  request === '@mikro-orm/core' ? core : resolveFilename.call(Module, request, ...rest);
