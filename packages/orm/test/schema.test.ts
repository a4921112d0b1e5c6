import { BypassConstructorEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { expect, test } from 'vitest';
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
