import { node20, node24 } from './shell.ts';

export interface Stack {
  name: string;
  node: string;
  driver: string;
  ormVersion: string;
  tools: string[];
  /** Nest, with what it needs for this MikroORM. */
  nest: string[];
}

export interface CommonJsStack extends Stack {
  /** The values of TypeScript's `module` under which the project compiles. */
  modules: string[];
  /** Node's flags for Jest. */
  flags: string[];
}

const nest = (major: number, adapter: number) => [
  `@nestjs/common@${major}`,
  `@nestjs/core@${major}`,
  `@mikro-orm/nestjs@${adapter}`,
];
const mikroOrm7 = { node: node24, driver: '@mikro-orm/sqlite', ormVersion: '7.2.5', nest: nest(12, 7) };
const mikroOrm6 = { node: node20, driver: '@mikro-orm/libsql', ormVersion: '6.6.16', nest: nest(11, 6) };

export const stacks: Stack[] = [
  { ...mikroOrm7, name: 'MikroORM 7 on Node 24', tools: ['typescript@7', '@types/node@24'] },
  { ...mikroOrm6, name: 'MikroORM 6 on Node 20', tools: ['typescript@5.9', '@types/node@20'] },
];

const modules = ['commonjs', 'node16', 'nodenext', 'preserve'];

export const commonJsStacks: CommonJsStack[] = [
  {
    ...mikroOrm6,
    name: 'CommonJS, MikroORM 6.4, Jest 29',
    ormVersion: '6.4.16',
    tools: ['typescript@5.5', '@types/node@20', 'jest@29', 'awilix@12.0.0'],
    modules,
    flags: [],
  },
  {
    ...mikroOrm6,
    name: 'CommonJS, MikroORM 6.6, Jest 30',
    tools: ['typescript@5.9', '@types/node@20', 'jest@30', 'awilix'],
    modules,
    flags: [],
  },
  {
    ...mikroOrm7,
    name: 'CommonJS, MikroORM 7, Jest 30',
    tools: ['typescript@6', '@types/node@24', 'jest@30', 'awilix'],
    // Under node16, CommonJS cannot import MikroORM 7 itself.
    modules: modules.filter((module) => module !== 'node16'),
    flags: ['--experimental-vm-modules'],
  },
];
