import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';
import * as swc from '@swc/core';
import * as esbuild from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../../../tooling/testing/src/compile.ts';
import { factoryFor, flushed, id } from './library.ts';
import { save } from './twins.ts';

const file = fileURLToPath(new URL('awkward-model.ts', import.meta.url));
const source = readFileSync(file, 'utf8');

function withTsc(target, define) {
  const folder = mkdtempSync(join(tmpdir(), 'mikro-inject-'));
  try {
    const flags = `--ignoreConfig --noCheck --module commonjs --target ${target} --useDefineForClassFields ${define}`;
    expect(compile(file, ...flags.split(' '), '--outDir', folder)).toBe('');
    return readFileSync(join(folder, 'awkward-model.js'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function withSwc(target, useDefineForClassFields) {
  const jsc = { parser: { syntax: 'typescript' }, target, transform: { useDefineForClassFields } };
  return swc.transformSync(source, { jsc, module: { type: 'commonjs' } }).code;
}

function minified(target, useDefineForClassFields) {
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields } };
  return esbuild.transformSync(source, { loader: 'ts', format: 'cjs', minify: true, target, tsconfigRaw })
    .code;
}

const instrumented = (target, define) =>
  createInstrumenter({ coverageVariable: '__awkwardCoverage' }).instrumentSync(
    withSwc(target, define),
    `${target}-${define}.js`,
  );

const compilers = { tsc: withTsc, SWC: withSwc, 'minifying esbuild': minified, Istanbul: instrumented };
const builds = Object.keys(compilers).flatMap((compiler) =>
  ['es2017', 'es2022'].flatMap((target) => [true, false].map((define) => [compiler, target, define])),
);

/** Outside the test runner, which would compile it again. */
function load(code) {
  const module = { exports: {} };
  compileFunction(code, ['module', 'exports'])(module, module.exports);
  const model = module.exports.awkwardModel({ Collection });
  // MikroORM itself sorts by the names of classes, which a minifier changes.
  for (const [value, Class] of Object.entries(model)) Object.defineProperty(Class, 'name', { value });
  return model;
}

const text = { type: 'string' };
const number = { type: 'number' };
const pair = { getter: true, setter: true, accessor: true, trackChanges: false };
const services = { hasher: { hash: (value) => `h(${value})` }, config: { mode: 'live', region: 'eu' } };
const clock = { today: () => 'today' };
const gateway = { name: 'the bank', fee: () => 30 };

async function open({ Pin, Member, Payment, Card }) {
  const entities = [
    new EntitySchema({ class: Pin, embeddable: true, properties: { digest: text, tries: number } }),
    new EntitySchema({
      class: Member,
      tableName: 'member',
      properties: {
        id,
        ...Object.fromEntries(
          ['password', 'first', 'last', 'note', 'role', 'plan', 'tax', 'touched'].map((name) => [name, text]),
        ),
        revision: {},
        sandbox: { type: 'boolean' },
        full: { ...text, ...pair, persist: false },
        level: { ...number, ...pair },
        pin: { kind: 'embedded', entity: () => Pin },
        payments: { kind: '1:m', entity: () => Payment, mappedBy: 'member' },
      },
    }),
    new EntitySchema({
      class: Payment,
      tableName: 'payment',
      discriminatorColumn: 'type',
      discriminatorValue: 'other',
      properties: { id, status: text, member: { kind: 'm:1', entity: () => Member, inversedBy: 'payments' } },
    }),
    new EntitySchema({ class: Card, discriminatorValue: 'card', properties: { network: text, fee: number } }),
  ];
  const entityFactory = new EntityFactoryRegistry()
    .register(Pin, ({ input }) => new Pin(services, input), { takes: ['code'] })
    .register(Member, ({ input }) => Member.create(services, input), { takes: ['password'] })
    .register(Payment, () => new Payment(clock))
    .register(Card, () => new Card(clock, gateway));
  return openOrm(withEntityFactory({ entities, entityFactory }));
}

const defaultsOf = (meta) =>
  Object.fromEntries(
    meta.props.flatMap((prop) => (prop.default === undefined ? [] : [[prop.name, prop.default]])),
  );

describe.each(builds)('built by %s for %s, with useDefineForClassFields %s', (compiler, target, define) => {
  let code;
  beforeAll(() => {
    code = compilers[compiler](target, define);
  });

  test('the model has the same schema and rows', async () => {
    const model = load(code);
    const { Member, Payment, Card } = model;
    const { orm, sql } = await open(model);
    expect([Member, Card].map((Class) => defaultsOf(orm.getMetadata(Class)))).toEqual([
      {
        first: '',
        last: '',
        full: ' ',
        role: 'reader',
        touched: 'never',
        revision: 1,
        level: 0,
        pin_tries: 3,
      },
      { status: 'open', network: 'visa' },
    ]);
    const asWritten = await open(load(withSwc('esnext', true)));
    expect(await orm.schema.getCreateSchemaSQL()).toBe(await asWritten.orm.schema.getCreateSchemaSQL());

    const em = orm.em.fork();
    const data = { id: 1, password: 'secret', full: 'Ada King', level: 2, pin: { code: '1234' } };
    em.create(Card, { id: 1, member: em.create(Member, data) });
    await save(em);
    const [member, card] = [em.getReference(Member, 1), em.getReference(Payment, 1)];
    expect(await flushed(em, sql)).toEqual([]);
    await em.findOne(Payment, 1, { populate: ['member'] });
    expect([member.full, member.hasPassword('secret'), member.isStrong()]).toEqual(['Ada King', true, true]);
    expect([card.receipt(), Object.keys(card).includes('gateway')]).toEqual(['the bank', false]);
    expect(await flushed(em, sql)).toEqual([]);
    card.pay();
    await em.flush();

    expect(await em.execute('select * from member')).toEqual([
      {
        id: 1,
        password: 'h(secret)',
        first: 'Ada',
        last: 'King',
        note: null,
        role: 'reader',
        plan: 'paid',
        tax: 'vat',
        touched: 'at 2',
        revision: 1,
        sandbox: 0,
        level: 2,
        pin_digest: 'h(1234)',
        pin_tries: 3,
      },
    ]);
    expect(await em.execute('select * from payment')).toEqual([
      { id: 1, type: 'card', status: 'paid today', member_id: 1, network: 'visa', fee: 30 },
    ]);
  });

  test.each(['Sealed', 'Bound'])('the unregistered base class %s gives the same error', async (name) => {
    const Base = load(code)[name];
    class Subclass extends Base {}
    const entities = [
      new EntitySchema({ class: Base, tableName: 'base', discriminatorColumn: 'type', properties: { id } }),
      new EntitySchema({ class: Subclass, properties: {} }),
    ];
    const { orm } = await openOrm(withEntityFactory({ entities, entityFactory: factoryFor([Subclass]) }));
    const em = orm.em.fork();
    em.create(Subclass, { id: 1 });
    await save(em);
    em.getReference(Base, 1);
    await expect(em.findOne(Base, 1)).rejects.toMatchObject({ code: 'BASE_CLASS_NOT_SUPPORTED' });
  });

  test('a constructor that rejects stand-ins gives the same error', async () => {
    const { Webhook } = load(code);
    const entities = [
      new EntitySchema({ class: Webhook, properties: { id, state: text, secret: text, retries: number } }),
    ];
    await expect(
      openOrm(withEntityFactory({ entities, entityFactory: factoryFor([Webhook]) })),
    ).rejects.toMatchObject({
      code: 'DEFAULTS_UNKNOWN',
      message: expect.stringContaining("Give 'state', 'retries' an"),
    });
  });
});
