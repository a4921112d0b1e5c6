import { runInNewContext, runInThisContext } from 'node:vm';
import { BypassConstructorEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { id } from './library.ts';

const Mode = { Test: 'test' };
const untouchable = (Class) =>
  new EntityFactoryRegistry().register(Class, () => expect.unreachable('start-up called the factory'));

async function propertiesOf(Class, properties, options = {}) {
  const entities = [new EntitySchema({ class: Class, properties: { id, ...properties } })];
  const { orm } = await openOrm(
    withEntityFactory({ entities, entityFactory: untouchable(Class), ...options }),
  );
  return orm.getMetadata(Class).properties;
}

const typed = (type, ...names) => Object.fromEntries(names.map((name) => [name, { type }]));
const defaultsOf = (properties) =>
  Object.fromEntries(
    Object.values(properties)
      .filter((prop) => prop.default !== undefined)
      .map((prop) => [prop.name, prop.default]),
  );

test('constants become column defaults, and nothing that came from a service does', async () => {
  class Invoice {
    status = 'draft';
    constructor({ clock, config, flags, ids, currency }) {
      this.number = `INV-${ids.next()}`;
      this.currency = currency;
      this.locale = config.locale ?? 'en';
      this.plan = flags.isOn('pro') ? 'pro' : 'free';
      this.issuedAt = clock.now().getTime();
      this.dueAt = config.days * 2;
      this.big = config.limit > 100;
      this.live = config.mode === 'live';
      this.sandbox = config.mode === Mode.Test;
      if (config.region === 'eu') this.tax = 'vat';
      else this.tax = 'none';
      if (config.strict === true) this.level = 2;
      else this.level = 1;
      this.seenAt = Date.now();
      this.revision = 1;
    }
  }
  const properties = await propertiesOf(Invoice, {
    ...typed('string', 'status', 'number', 'currency', 'locale', 'plan', 'tax'),
    ...typed('number', 'issuedAt', 'dueAt', 'seenAt', 'level', 'revision'),
    ...typed('boolean', 'big', 'live', 'sandbox'),
  });
  expect(defaultsOf(properties)).toEqual({ status: 'draft', revision: 1 });
});

test('nullability and types are inferred, and explicit options win', async () => {
  class Invoice {
    note = null;
    count = 0;
    status = 'draft';
    constructor({ clock }) {
      this.at = new Date(clock.now());
    }
  }
  const properties = await propertiesOf(Invoice, {
    note: { type: 'string' },
    count: {},
    at: {},
    status: { type: 'string', default: 'open' },
  });
  expect(properties).toMatchObject({
    note: { nullable: true },
    count: { runtimeType: 'number', default: 0 },
    at: { runtimeType: 'Date' },
    status: { default: 'open' },
  });
});

test('positional services, and a data parameter with a default of its own', async () => {
  class Invoice {
    constructor(clock, ids, status = 'draft') {
      this.number = `${clock.now()}/${ids.next()}`;
      this.status = status;
    }
  }
  expect(defaultsOf(await propertiesOf(Invoice, typed('string', 'number', 'status')))).toEqual({
    status: 'draft',
  });
});

test('a constructor that guards its services or loops on them still yields its defaults', async () => {
  class Invoice {
    status = 'draft';
    constructor({ names }) {
      if (!names) throw new Error('names is required');
      do this.name = names.next();
      while (names.isTaken(this.name));
    }
  }
  expect(defaultsOf(await propertiesOf(Invoice, typed('string', 'name', 'status')))).toEqual({
    status: 'draft',
  });
});

test('inferDefaultValues: false is respected', async () => {
  class Invoice {
    status = 'draft';
    constructor({ clock }) {
      this.clock = clock;
    }
  }
  const options = { discovery: { inferDefaultValues: false } };
  expect(defaultsOf(await propertiesOf(Invoice, typed('string', 'status'), options))).toEqual({});
});

test('bypassing constructors infers nothing new', async () => {
  class Invoice {
    status = 'draft';
    constructor({ total }) {
      this.total = total;
    }
  }
  const options = { entityFactory: new BypassConstructorEntityFactory() };
  expect(defaultsOf(await propertiesOf(Invoice, typed('string', 'status'), options))).toEqual({});
});

test('an unregistered abstract base class passes its defaults on', async () => {
  class Stamped {
    revision = 1;
    constructor({ clock }) {
      this.clock = clock;
    }
  }
  class Invoice extends Stamped {}
  const base = new EntitySchema({ class: Stamped, abstract: true, properties: { id, revision: {} } });
  const entities = [base, new EntitySchema({ class: Invoice, extends: base, properties: {} })];
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory: untouchable(Invoice) }));
  expect(defaultsOf(orm.getMetadata(Invoice).properties)).toEqual({ revision: 1 });
});

test('a constructor that rejects stand-ins needs its defaults spelled out', async () => {
  class Invoice {
    status = 'draft';
    constructor({ config }) {
      this.endpoint = new URL(config.url);
    }
  }
  await expect(propertiesOf(Invoice, typed('string', 'status'))).rejects.toMatchObject({
    code: 'DEFAULTS_UNKNOWN',
    message: expect.stringMatching(/Invoice.*'status'/),
    cause: expect.any(TypeError),
  });
  const properties = await propertiesOf(Invoice, { status: { type: 'string', default: 'draft' } });
  expect(properties.status.default).toBe('draft');
});

// From text, because the test runner's compiler would add the semicolons and drop the comments.
describe('the defaults do not depend on how a class is written', () => {
  const compile = (body, run = runInThisContext) =>
    run(`((Mode) => class Invoice { ${body} })({ Live: 'live', Test: 'test' })`);
  const defaultsIn = async (Class) =>
    defaultsOf(await propertiesOf(Class, typed('string', 'status', 'other')));
  const draft = "this.status = 'draft';";

  test.each([
    "constructor({ config }) {\n this.status = 'draft'\n const live = config.mode === Mode.Live\n this.other = live\n}",
    `/* constructor() { */ constructor({ clock }) { ${draft} }`,
    `// see constructor()\n constructor(clock) { clock.now(); ${draft} }`,
    `note = 'constructor() {'; constructor({ clock }) { ${draft} }`,
    `constructor({ config }) { ${draft} /* this.status = config.mode === Mode.Live; */ }`,
    `constructor({ config }) { this.text = '}'; ${draft} this.other = config.mode === Mode.Live; }`,
    `constructor(...services) { services[0].clock.now(); ${draft} }`,
    `constructor() { arguments[0].clock.now(); ${draft} }`,
    `'constructor'({ clock }) { ${draft} }`,
    `constructor({ config }) { if (config.mode === Mode.Test) throw new Error('no'); ${draft} }`,
    `constructor({ config }) { if (config.mode !== 'live') throw new Error('no'); ${draft} }`,
    `constructor({ config }) { ${draft} this.go = () => { if (config.mode === Mode.Live) this.status = 'x'; }; }`,
    "constructor({ clock }, input) { this.status = ['live'].includes(input?.mode) ? 'open' : 'draft'; }",
    "constructor({ clock }, input) { this.status = input?.mode === Mode.Live ? 'open' : 'draft'; }",
    "mode = 'test'; constructor({ clock }) { this.status = this.mode === Mode.Live ? 'open' : 'draft'; }",
  ])('%j', async (body) => {
    expect(await defaultsIn(compile(body))).toEqual({ status: 'draft' });
  });

  // A compiler may put the literal in place of the name.
  describe.each(['Mode.Live', "'live'", '`live`'])(
    'a test of a service against %s gives no default',
    (live) => {
      test.each([
        `if (config.mode === ${live}) this.other = 'a'; else this.other = 'b';`,
        `this.other = 'b'; ${live} == config.mode && (this.other = 'a');`,
        `const { mode } = config, isLive = mode === ${live}; this.other = isLive ? 'a' : 'b';`,
        `this.other = [${live}].includes(config.mode) ? 'a' : 'b';`,
        `this.other = [${live}].indexOf(config.mode) < 0 ? 'b' : 'a';`,
        `this.other = 'b'; if (new Set([${live}]).has(config.mode)) this.other = 'a';`,
        `this.other = config.modes[${live}] instanceof Date ? 'a' : 'b';`,
        `let value = 'b'; if (config.mode === ${live}) value = 'a'; this.other = value;`,
        `this.#config = config; this.other = this.#config.mode !== ${live} ? 'b' : 'a';`,
        `this.other = 'b'; switch (config.mode) { case ${live}: this.other = 'a'; }`,
        `this.other = 'b'; if (config.mode !== ${live}) return; this.other = 'a';`,
      ])('%s', async (statements) => {
        const Invoice = compile(`#config; constructor({ config }) { ${draft} ${statements} }`);
        expect(await defaultsIn(Invoice)).toEqual({ status: 'draft' });
      });
    },
  );

  describe.each(['Mode.Live', "'live'"])(
    'nor does one against %s in a method that the constructor uses',
    (live) => {
      const choice = `mode === ${live} ? 'a' : 'b'`;
      test.each([
        ['this.other = this.pick(config)', `pick({ mode }) { return ${choice}; }`],
        [
          'this.other = this.pick(config)',
          `pick({ mode }) { if (mode === ${live}) return 'a'; return 'b'; }`,
        ],
        [
          'this.setUp(config)',
          `setUp(given) { this.#pick(given); } #pick({ mode }) { this.other = ${choice}; }`,
        ],
        ['this.mode = config.mode; this.other = this.picked', `get picked() { return this.${choice}; }`],
        ['this.other = Invoice.pick(config)', `static pick({ mode }) { return ${choice}; }`],
        ['this.other = Invoice.pick(config)', `static pick = ({ mode }) => ${choice};`],
        [
          'this.other = this.data(config)',
          `data({ mode }) { return ${choice}; } a({ mode }) { return ${choice}; }`,
        ],
        [
          'this.other = this.pick(config, 1)',
          `pick({ mode }, n) { return n > 0 ? this.pick({ mode }, 0) : ${choice}; }`,
        ],
      ])('%s, with %s', async (statements, members) => {
        const unused = `reopen(mode) { this.status = ${choice}; }`;
        const Invoice = compile(`constructor({ config }) { ${draft} ${statements}; } ${members} ${unused}`);
        expect(await defaultsIn(Invoice)).toEqual({ status: 'draft' });
      });
    },
  );

  test('a test in a method that the constructor only binds does not cost a default', async () => {
    const Invoice = compile(`
      constructor({ config }) { ${draft} this.config = config; this.open = this.open.bind(this); }
      open() { if (this.config.mode === Mode.Live) this.status = 'open'; }
      close = () => { if (this.config.mode === Mode.Live) this.status = 'closed'; };
    `);
    expect(await defaultsIn(Invoice)).toEqual({ status: 'draft' });
  });

  test('a base class from another realm', async () => {
    class Bill extends compile(`events = []; constructor({ clock }) { ${draft} }`, runInNewContext) {}
    const entityFactory = new EntityFactoryRegistry().register(Bill, () => new Bill({}));
    const entities = [new EntitySchema({ class: Bill, properties: { id, ...typed('string', 'status') } })];
    const { orm } = await openOrm(withEntityFactory({ entities, entityFactory }));
    expect(defaultsOf(orm.getMetadata(Bill).properties)).toEqual({ status: 'draft' });
    expect(Object.keys(orm.em.fork().create(Bill, {}))).toContain('events');
  });

  test.each([
    ["/* status = 'draft' */", false],
    ["describe() { return this.status = 'draft'; }", false],
    ["static status = 'draft';", false],
    ["id\n status = 'draft'\n", true],
    ['/** The state. */ status = Mode.Test;', true],
    ["'status' = (0, 'draft');", true],
  ])('beside a constructor that rejects stand-ins, is %j a default? %s', async (member, isDefault) => {
    const Invoice = compile(
      `${member} constructor({ config }) { this.other = config.url; new URL(config.url); }`,
    );
    const outcome = await defaultsIn(Invoice).catch((error) => error.code);
    expect(outcome).toEqual(isDefault ? 'DEFAULTS_UNKNOWN' : {});
  });

  test('a constructor that throws for a reason of its own gives none, as in plain MikroORM', async () => {
    expect(await defaultsIn(compile(`constructor() { ${draft} throw new Error('not yet'); }`))).toEqual({});
  });
});

test.each([
  ['throws without its services', (services) => services.clock],
  ['runs without them', () => {}],
  ['rejects stand-ins', (services) => new URL(services.url)],
])('inferDefaults: false keeps the columns of one class bare, when its constructor %s', async (_, use) => {
  class Invoice {
    status = 'draft';
    note = null;
    revision = 1;
    constructor(services) {
      use(services);
    }
  }
  class Receipt {
    status = 'sent';
    constructor({ clock }) {
      this.clock = clock;
    }
  }
  const properties = { id, ...typed('string', 'status', 'note'), revision: { type: 'number', default: 1 } };
  const entities = [
    new EntitySchema({ class: Invoice, properties }),
    new EntitySchema({ class: Receipt, properties: { id, ...typed('string', 'status') } }),
  ];
  const entityFactory = untouchable(Receipt).register(Invoice, expect.unreachable, { inferDefaults: false });
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory }));
  const [invoice, receipt] = [Invoice, Receipt].map((Class) => orm.getMetadata(Class).properties);
  expect([defaultsOf(invoice), defaultsOf(receipt)]).toEqual([{ revision: 1 }, { status: 'sent' }]);
  expect(invoice.note.nullable).toBeFalsy();
});
