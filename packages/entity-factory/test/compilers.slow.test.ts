import 'reflect-metadata';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormMajor } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import * as swc from '@swc/core';
import * as esbuild from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { compile } from '../../../tooling/testing/src/compile.ts';

mkdirSync(join(import.meta.dirname, 'temp'), { recursive: true });
const folder = mkdtempSync(join(import.meta.dirname, 'temp', 'compiled-'));
afterAll(() => rmSync(folder, { recursive: true }));
let copies = 0;

/** MikroORM keeps decorator metadata by class name and file, so each copy gets its own. */
function source(copy) {
  const model = (name, declaration) => `
    class ${name}Base${copy} {}
    @Entity()
    class ${name}${copy} extends ${name}Base${copy} {
      @PrimaryKey({ type: 'number' }) id!: number;
      @Property({ type: 'string' }) password: string;
      ${declaration}
      constructor(password: string) {
        super();
        if (password === '') throw new RangeError('Empty');
        this.password = this.hasher.hash(password);
      }
    }`;
  return `export function models({ Entity, PrimaryKey, Property }: any, Inject: any): any {
    ${model('Declared', 'declare private readonly hasher: any;')}
    ${model('Field', 'private readonly hasher!: any;')}
    ${model('Decorated', '@Inject() private readonly hasher!: any;')}
    return [Declared${copy}, Field${copy}, Decorated${copy}];
  }`;
}

const compilers = {
  tsc(text, { target, useDefineForClassFields, legacy }) {
    const file = join(folder, `source-${copies}.ts`);
    writeFileSync(file, text);
    const compilerOptions = {
      target,
      useDefineForClassFields,
      experimentalDecorators: legacy,
      noCheck: true,
      module: 'esnext',
      types: [],
      lib: ['es5'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
    expect(compile('-p', folder)).toBe('');
    return readFileSync(file.replace(/ts$/, 'js'), 'utf8');
  },
  SWC(text, { target, useDefineForClassFields, legacy }) {
    const decorators = legacy ? { legacyDecorator: true } : { decoratorVersion: '2023-11' };
    const transform = { ...decorators, useDefineForClassFields };
    return swc.transformSync(text, {
      jsc: { parser: { syntax: 'typescript', decorators: true }, target, transform },
    }).code;
  },
  esbuild(text, { target, useDefineForClassFields, legacy }, minify = false) {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields, experimentalDecorators: legacy } };
    return esbuild.transformSync(text, { loader: 'ts', target, tsconfigRaw, minify, keepNames: minify }).code;
  },
  'esbuild, minified': (text, settings) => compilers.esbuild(text, settings, true),
};

const settings = [
  { target: 'es2022', useDefineForClassFields: true, legacy: true },
  { target: 'es2020', useDefineForClassFields: true, legacy: true },
  { target: 'es2022', useDefineForClassFields: false, legacy: true },
  { target: 'es2020', useDefineForClassFields: false, legacy: true },
  ...(ormMajor > 6 ? [{ target: 'es2022', useDefineForClassFields: true, legacy: false }] : []),
];

async function outcomeOf(Class) {
  const entityFactory = new EntityFactoryRegistry().supply(Class, {
    hasher: () => ({ hash: (text) => text.toUpperCase() }),
  });
  try {
    const { orm } = await openOrm(withEntityFactory({ entities: [Class], entityFactory }));
    await orm.em.fork().persist(new Class('secret')).flush();
    const user = await orm.em.fork().findOne(Class, 1);
    return `${user.password} ${user.hasher.hash('read')}`;
  } catch (error) {
    return error.code === 'SERVICE_HIDDEN' && error.message.includes('declare') ? 'refused' : error;
  }
}

test.each(Object.keys(compilers).flatMap((compiler) => settings.map((each) => ({ compiler, ...each }))))(
  '$compiler for $target, useDefineForClassFields $useDefineForClassFields, legacy decorators $legacy',
  async ({ compiler, ...each }) => {
    const file = join(folder, `model-${++copies}.js`);
    writeFileSync(file, compilers[compiler](source(copies), each));
    const specifier = `@mikro-orm/decorators/${each.legacy ? 'legacy' : 'es'}`;
    const decorators = ormMajor > 6 ? await import(specifier) : core;
    const outcomes = [];
    for (const Class of (await import(file)).models(decorators, () => () => {}))
      outcomes.push(await outcomeOf(Class));
    const withoutDeclare = each.useDefineForClassFields ? 'refused' : 'SECRET READ';
    expect(outcomes).toEqual(['SECRET READ', withoutDeclare, withoutDeclare]);
  },
);
