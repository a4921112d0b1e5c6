import { CompositeEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { newEntity, withEntityFactory } from '@mikro-inject/orm';
import { allDatabases, openOrm, ormAtLeast } from '@mikro-inject/testing';
import { Collection, EntitySchema, ref, Type, wrap } from '@mikro-orm/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { id } from './library.ts';
import { save, schemaOf, stores } from './twins.ts';

const text = { type: 'string' };
const optional = { ...text, nullable: true };
const hasher = { hash: (value) => `h(${value})` };
const signUp = { email: 'Ann@Example.com', password: 'secret', team: 1 };

function fill(user, { hash }, email, password, team, invitation) {
  if (!email.includes('@')) throw new RangeError('not an address');
  user.email = email.toLowerCase();
  user.password = hash(password);
  user.team = team;
  if (invitation) user.role = `invited by ${invitation}`;
}

/** The plain twin has the same logic, positional parameters and a global hasher. */
function accounts(injected) {
  class Team {
    users = new Collection(this);
  }
  const User = injected
    ? class User {
        role = 'reader';
        constructor({ hasher }, input) {
          if (input) fill(this, hasher, input.email, input.password, input.team, input.invitation);
        }
      }
    : class User {
        role = 'reader';
        constructor(email, password, team, invitation) {
          // MikroORM passes all of the data for a parameter that is not mapped.
          if (email) fill(this, hasher, email, password, team, invitation.invitation);
        }
      };
  class Admin extends User {}
  const entities = [
    new EntitySchema({
      class: Team,
      properties: { id, users: { kind: '1:m', entity: () => User, mappedBy: 'team' } },
    }),
    new EntitySchema({
      class: User,
      discriminatorColumn: 'type',
      properties: {
        id,
        email: text,
        password: text,
        role: text,
        bio: optional,
        team: { kind: 'm:1', entity: () => Team, inversedBy: 'users', nullable: true },
        mentor: { kind: 'm:1', entity: () => User, nullable: true },
      },
    }),
    new EntitySchema({ class: Admin, properties: {} }),
  ];
  const takes = ['email', 'password', 'team', 'invitation'];
  const entityFactory = new EntityFactoryRegistry()
    .register(User, ({ input }) => new User({ hasher }, input), { takes })
    .register(Admin, { create: ({ input }) => new Admin({ hasher }, input) }, { takes });
  return { entities, entityFactory, Team, User, Admin };
}

async function open(model, { injected = true, database, ...options } = {}) {
  const { entities, entityFactory } = model;
  const all = { entities, ...options };
  const { orm, sql } = await openOrm(injected ? withEntityFactory({ ...all, entityFactory }) : all, database);
  return { ...model, orm, sql, em: orm.em.fork() };
}

async function openAccounts(injected = true, options = {}) {
  const opened = await open(accounts(injected), { injected, ...options });
  await opened.em.insert(opened.Team, { id: 1 });
  return opened;
}

function warnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message, { code }]) => `${code}: ${message}`);
}

const coded = (code, message = '') =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe.each(allDatabases)('on $name, as with a plain constructor and a global service', (database) => {
  const scenarios = {
    'a key that becomes a reference, and a value that is not taken': ({ em, User }) =>
      em.create(User, { id: 1, ...signUp, bio: 'Hi' }),
    'a key that is not mapped': ({ em, User }) => em.create(User, { id: 1, ...signUp, invitation: 'Bob' }),
    'a subclass': ({ em, Admin }) => em.create(Admin, { id: 1, ...signUp }),
    'a subclass by its discriminator': ({ em, User }) => em.create(User, { id: 1, ...signUp, type: 'admin' }),
    'data nested in a collection': ({ em, Team }) =>
      em.create(Team, { id: 2, users: [{ id: 1, email: 'A@b', password: 'secret' }] }),
    'data nested in a relation': ({ em, User }) =>
      em.create(User, { id: 1, ...signUp, mentor: { id: 2, ...signUp } }),
    'nested data that is itself taken': ({ em, User }) => em.create(User, { id: 1, ...signUp, team: {} }),
    'data nested in assign': async ({ em, Team }) =>
      em.assign(await em.findOne(Team, 1, { populate: ['users'] }), {
        users: [{ email: 'A@b', password: 'secret' }],
      }),
    'a repository': ({ em, User }) => em.getRepository(User).create({ id: 1, ...signUp }),
  };
  // Each server needs a database for each twin, so it runs them all in one.
  const names = Object.keys(scenarios).filter((name) => !database.url || !name.includes('itself'));
  const groups = database.url ? [['every way to create', names]] : names.map((name) => [name, [name]]);

  test.each(groups)('%s', async (_, group) => {
    const runs = [];
    for (const injected of [false, true]) {
      const opened = await openAccounts(injected, { database });
      const { orm, em, sql, User } = opened;
      for (const name of group) {
        await scenarios[name](opened);
        await save(em);
        const users = await em.findAll(User, { orderBy: { id: 'asc' } });
        expect(new Set(users.map((user) => user.password))).toEqual(new Set(['h(secret)']));
        sql.push(JSON.stringify(users));
        await save(em);
        await em.nativeUpdate(User, {}, { mentor: null });
        await em.nativeDelete(User, {});
      }
      runs.push([...sql, await schemaOf(orm, database)]);
    }
    expect(runs[1]).toEqual(runs[0]);
  });
});

test.each([false, true])(
  'only a new entity has input, with forceEntityConstructor %s',
  async (forceEntityConstructor) => {
    const model = accounts(true);
    const seen = [];
    const record = ({ reason, input, data }) => {
      seen.push([reason, input, data.bio]);
      return new model.User({ hasher }, input);
    };
    const entityFactory = new EntityFactoryRegistry().register(model.User, record, {
      takes: ['email', 'password', 'team'],
    });
    const { em, User } = await open({ ...model, entityFactory }, { forceEntityConstructor });
    const data = Object.freeze({ id: 1, email: 'a@b', password: 'p', bio: 'Hi' });
    em.create(User, data);
    await save(em);
    expect((await em.findOne(User, 1)).password).toBe('h(p)');
    em.getReference(User, 2);
    expect(em.create(User, { ...data, id: 3 }, { managed: true }).password).toBe('p');
    expect(seen).toStrictEqual([
      ['create', { email: 'a@b', password: 'p' }, 'Hi'],
      ['load', undefined, 'Hi'],
      ['reference', undefined, undefined],
      ['load', undefined, 'Hi'],
    ]);
  },
);

test("input that the constructor rejects throws the constructor's own error, and leaves nothing to flush", async () => {
  const { em, sql, User, entityFactory } = await openAccounts();
  const bad = { ...signUp, email: 'nobody' };
  sql.length = 0;
  expect(() => em.create(User, bad)).toThrow(RangeError);
  expect(() => em.create(User, { ...signUp, team: undefined, mentor: bad })).toThrow(RangeError);
  expect(() => newEntity(em, User, bad)).toThrow(RangeError);
  expect(() => newEntity(entityFactory, User, bad)).toThrow(RangeError);
  await em.flush();
  expect(sql).toEqual([]);
});

test('a taken Ref reaches the other side from a declared field, and a custom type is converted', async () => {
  class Cents extends Type {
    convertToJSValue = (value) => value / 100;
    convertToDatabaseValue = (value) => value * 100;
  }
  class Order {
    lines = new Collection(this);
  }
  class Line {
    order;
    price;
    constructor(input) {
      Object.assign(this, input);
    }
  }
  const lines = { kind: '1:m', entity: () => Line, mappedBy: 'order' };
  const properties = {
    id,
    order: { kind: 'm:1', entity: () => Order, ref: true },
    price: { type: new Cents() },
  };
  const entities = [
    new EntitySchema({ class: Order, properties: { id, lines } }),
    new EntitySchema({ class: Line, properties }),
  ];
  const entityFactory = new EntityFactoryRegistry().register(Line, ({ input }) => new Line(input), {
    takes: ['order', 'price'],
  });
  const { em } = await open({ entities, entityFactory });
  const order = em.create(Order, {});
  const line = em.create(Line, { order: ref(order), price: 250 }, { convertCustomTypes: true });
  expect([line.price, line.order.unwrap(), ...order.lines]).toEqual([2.5, order, line]);
  expect(em.create(Line, { order: 7, price: 1 }).order.isInitialized()).toBe(false);
});

describe('a factory that wraps the registry', () => {
  const wrapping = (inner, more) => ({
    supports: (Class) => inner.supports(Class),
    create: (Class, creation) => inner.create(Class, creation),
    ...more,
  });

  test.each([
    ['a composite', (inner) => new CompositeEntityFactory(new EntityFactoryRegistry(), inner)],
    ['a registry with a fallback', (inner) => new EntityFactoryRegistry(inner)],
    ['one with mapDelegates', (inner) => wrapping(inner, { mapDelegates: (replace) => replace(inner) })],
  ])('passes on what it takes: %s', async (_, wrapper) => {
    const { em, User, entityFactory } = await openAccounts();
    expect(em.fork({ entityFactory: wrapper(entityFactory) }).create(User, signUp).password).toBe(
      'h(secret)',
    );
  });

  test('is an error if it hides that', async () => {
    const { em, User, entityFactory } = await openAccounts();
    const fork = em.fork({ entityFactory: wrapping(entityFactory) });
    expect(() => fork.create(User, signUp)).toThrow(coded('INPUT_NOT_PASSED', /User.*'email'.*optionsFor/));
  });
});

describe('newEntity', () => {
  test('builds what new would, and persists nothing', async () => {
    const { em, sql, User, Team } = await openAccounts();
    const user = newEntity(em, User, { ...signUp, team: undefined });
    sql.length = 0;
    await em.flush();
    expect(sql).toEqual([]);
    user.team = em.getReference(Team, 1);
    em.persist(user);
    await save(em);
    expect(await em.findAll(User)).toMatchObject([
      { email: 'ann@example.com', password: 'h(secret)', role: 'reader' },
    ]);
  });

  test('turns a key into a reference, and leaves an entity or a Ref as it is', async () => {
    const { em, User, Team } = await openAccounts();
    const team = em.getReference(Team, 1);
    expect(newEntity(em, User, signUp).team).toBe(team);
    const seen = [];
    const spy = ({ input }) => seen.push(input.team) && new User({ hasher });
    const fork = em.fork({
      entityFactory: new EntityFactoryRegistry().register(User, spy, { takes: ['team'] }),
    });
    fork.getReference(Team, 1);
    for (const given of [team, ref(team)]) {
      newEntity(fork, User, { team: given });
      expect(seen.pop()).toBe(given);
    }
  });

  test('takes a factory, with no ORM', () => {
    const { entityFactory, Admin } = accounts(true);
    expect(newEntity(entityFactory, Admin, signUp)).toMatchObject({
      constructor: Admin,
      password: 'h(secret)',
    });
  });

  test('says what is wrong with its arguments', async () => {
    const { em, User, Team, entityFactory } = await openAccounts();
    const plain = await openAccounts(false);
    expect(() => newEntity(em, User, { ...signUp, bio: 'Hi' })).toThrow(
      coded('INVALID_INPUT', /User.*'bio'/),
    );
    expect(() => newEntity(entityFactory, User, 'ann')).toThrow(coded('INVALID_INPUT', /a string/));
    expect(() => newEntity(em, Team)).toThrow(coded('UNSUPPORTED_CLASS', /Team/));
    expect(() => newEntity(em, undefined)).toThrow(coded('NOT_A_CLASS'));
    expect(() => newEntity({}, User)).toThrow(coded('NOT_A_FACTORY'));
    expect(() => newEntity(plain.em, plain.User)).toThrow(coded('NO_ENTITY_FACTORY'));
  });
});

describe.each(stores)('on $name, an embeddable', (database) => {
  async function openVaults(vaultTakes = []) {
    class Pin {
      constructor({ hasher }, input) {
        if (input) this.code = hasher.hash(input.code);
      }
    }
    class Door {}
    class Vault {
      constructor(input) {
        if (vaultTakes.length > 0) Object.assign(this, input);
      }
    }
    const pin = { kind: 'embedded', entity: () => Pin, nullable: true };
    const entities = [
      new EntitySchema({ class: Pin, embeddable: true, properties: { code: text, hint: optional } }),
      new EntitySchema({ class: Door, embeddable: true, properties: { pin } }),
      new EntitySchema({
        class: Vault,
        properties: {
          id,
          inline: pin,
          json: { ...pin, object: true },
          spares: { ...pin, array: true },
          door: { kind: 'embedded', entity: () => Door, nullable: true },
        },
      }),
    ];
    const entityFactory = new EntityFactoryRegistry().register(
      Pin,
      ({ input }) => new Pin({ hasher }, input),
      { takes: ['code'] },
    );
    if (vaultTakes.length > 0)
      entityFactory.register(Vault, ({ input }) => new Vault(input), { takes: vaultTakes });
    return open({ entities, entityFactory, Pin, Vault }, { database });
  }
  const everywhere = (pin) => ({ inline: pin, json: pin, spares: [pin, pin], door: { pin } });
  const raw = Object.freeze({ code: '1234', hint: 'birthday' });
  class PinBody {
    code = raw.code;
    hint = raw.hint;
  }

  test.each([
    ['em.create', ({ em, Vault }) => em.create(Vault, everywhere(raw))],
    ['a request body of another class', ({ em, Vault }) => em.create(Vault, everywhere(new PinBody()))],
    [
      'em.create, by column',
      ({ em, Vault }) =>
        em.create(Vault, {
          json: raw,
          spares: [raw, raw],
          inline_code: '1234',
          inline_hint: 'birthday',
          door_pin_code: '1234',
          door_pin_hint: 'birthday',
        }),
    ],
    ['assign', ({ em, Vault }) => wrap(em.create(Vault, {})).assign(everywhere(raw), { em })],
    [
      'an instance that has been built',
      ({ em, Vault, Pin }) => em.create(Vault, everywhere(em.create(Pin, raw))),
    ],
    [
      'an instance in assign',
      ({ em, Vault, Pin }) => em.assign(em.create(Vault, {}), everywhere(em.create(Pin, raw))),
    ],
    [
      "its owner's input",
      ({ em, Vault }) => em.create(Vault, everywhere(raw)),
      ['inline', 'json', 'spares', 'door'],
    ],
  ])('takes its keys, once, from %s', async (_, create, vaultTakes = []) => {
    const opened = await openVaults(vaultTakes);
    create(opened);
    await save(opened.em);
    const [vault] = await opened.em.findAll(opened.Vault);
    expect(wrap(vault).toObject()).toEqual({ id: 1, ...everywhere({ code: 'h(1234)', hint: 'birthday' }) });
  });

  describe('whose stored values come back', () => {
    const hashed = { code: 'h(1234)', hint: 'birthday' };
    async function openStored() {
      const opened = await openVaults();
      opened.em.create(opened.Vault, { id: 1, ...everywhere(raw), spares: [raw, { code: '5678' }] });
      await save(opened.em);
      const vault = await opened.em.findOne(opened.Vault, 1);
      return { ...opened, vault, body: JSON.parse(JSON.stringify(vault)) };
    }

    test.each([
      ['em.assign', ({ em, vault }) => em.assign(vault, { ...wrap(vault).toObject() })],
      ['wrap().assign, from JSON', ({ vault, body }) => wrap(vault).assign(body)],
      [
        'assign without merging',
        ({ em, vault, body }) => em.assign(vault, body, { mergeEmbeddedProperties: false }),
      ],
      // Plain MikroORM 6.4 follows this with an empty update.
      ...(ormAtLeast('6.5')
        ? [['em.create with its key', ({ em, Vault, body }) => em.create(Vault, body)]]
        : []),
      ['em.upsert', ({ em, Vault, body }) => em.upsert(Vault, body)],
    ])('is unchanged by %s', async (_, write) => {
      const opened = await openStored();
      await write(opened);
      await save(opened.em);
      expect(JSON.parse(JSON.stringify(await opened.em.findOne(opened.Vault, 1)))).toEqual(opened.body);
    });

    test.each([
      ['assign', ({ em, vault }, data) => em.assign(vault, data)],
      ['em.create', ({ em, Vault }, data) => em.create(Vault, { id: 1, ...data })],
    ])('keeps them through %s when a list is reordered, edited and extended', async (_, write) => {
      const opened = await openStored();
      const [first, second] = opened.body.spares;
      const { spares } = write(opened, { spares: [{ ...second, hint: 'new' }, { code: '0000' }, first] });
      expect(spares.map(({ code, hint }) => [code, hint])).toEqual([
        ['h(5678)', 'new'],
        ['h(0000)', undefined],
        ['h(1234)', 'birthday'],
      ]);
    });

    test('keeps them when it moves out of a list that is assigned first', async () => {
      const { em, vault, body } = await openStored();
      em.assign(vault, { spares: [], json: body.spares[1] }, { mergeEmbeddedProperties: false });
      expect(vault.json.code).toBe('h(5678)');
    });

    test("does not take another entity's value, or one from the same call, for its own", async () => {
      const { em, vault, Vault } = await openStored();
      expect(em.assign(em.create(Vault, {}), { spares: [hashed] }).spares[0].code).toBe('h(h(1234))');
      expect(em.assign(vault, { inline: { code: '9' }, spares: [{ code: '9' }] }).spares[0].code).toBe(
        'h(9)',
      );
    });

    test('is not validated again, and derives only what changed or is missing', async () => {
      class Card {
        constructor(input) {
          if (!input) return;
          if (input.owner === 'ANN') throw new RangeError('That came from the constructor.');
          Object.assign(this, {
            owner: input.owner.toUpperCase(),
            pin: hasher.hash(input.pin),
            initial: input.owner[0],
          });
        }
      }
      class Wallet {}
      const entities = [
        new EntitySchema({
          class: Card,
          embeddable: true,
          properties: { owner: text, pin: text, initial: text },
        }),
        new EntitySchema({
          class: Wallet,
          properties: { id, cards: { kind: 'embedded', entity: () => Card, array: true } },
        }),
      ];
      const entityFactory = new EntityFactoryRegistry().register(Card, ({ input }) => new Card(input), {
        takes: ['owner', 'pin'],
      });
      const { em } = await open({ entities, entityFactory });
      const wallet = em.create(Wallet, { cards: [{ owner: 'ann', pin: '1' }] });
      const after = (card) => wrap(em.assign(wallet, { cards: [card] })).toObject().cards[0];
      const ann = { owner: 'ANN', pin: 'h(1)', initial: 'a' };
      expect(after(ann)).toEqual(ann);
      expect(after({ owner: 'bob', pin: 'h(1)' })).toEqual({ owner: 'BOB', pin: 'h(1)', initial: 'b' });
      expect(after({ owner: 'BOB', pin: 'h(1)' })).toEqual({ owner: 'BOB', pin: 'h(1)', initial: 'B' });
    });
  });

  test('that exists is assigned to as usual', async () => {
    const { em, Vault } = await openVaults();
    const data = { inline: raw };
    const vault = em.assign(em.create(Vault, {}), data);
    expect(em.assign(vault, data).inline.code).toBe('1234');
  });

  test('of several classes takes what its own class does', async () => {
    class Lock {}
    class Keypad extends Lock {
      constructor(input) {
        super();
        this.secret = input && hasher.hash(input.secret);
      }
    }
    class Padlock extends Lock {}
    class Shed {}
    const entities = [
      new EntitySchema({
        class: Lock,
        embeddable: true,
        abstract: true,
        discriminatorColumn: 'kind',
        properties: { kind: text, secret: text },
      }),
      ...[Keypad, Padlock].map(
        (Class) =>
          new EntitySchema({
            class: Class,
            embeddable: true,
            extends: Lock,
            discriminatorValue: Class.name,
            properties: {},
          }),
      ),
      new EntitySchema({
        class: Shed,
        properties: { id, locks: { kind: 'embedded', entity: () => [Keypad, Padlock], array: true } },
      }),
    ];
    const entityFactory = new EntityFactoryRegistry().register(Keypad, ({ input }) => new Keypad(input), {
      takes: ['secret'],
    });
    const { em } = await open({ entities, entityFactory });
    const { locks } = em.create(Shed, {
      locks: ['Keypad', 'Padlock'].map((kind) => ({ kind, secret: 's' })),
    });
    expect(locks.map((lock) => lock.secret)).toEqual(['h(s)', 's']);
  });
});

describe('without takes', () => {
  async function openWith(create) {
    class Login {
      status = 'new';
      constructor(data = {}) {
        this.token = `random ${Math.random()}`;
        if (data.name) Object.assign(this, { name: data.name, tags: [...data.tags], at: new Date(data.at) });
        if (data.password) this.password = hasher.hash(data.password);
      }
    }
    const properties = {
      id,
      name: text,
      password: text,
      status: text,
      token: text,
      tags: { type: 'json' },
      at: { type: 'Date' },
    };
    const entityFactory = new EntityFactoryRegistry().register(Login, (creation) => create(Login, creation));
    return open({ entities: [new EntitySchema({ class: Login, properties })], entityFactory, Login });
  }
  const harmless = { name: 'Ann', tags: ['a'], at: '2026-01-01T00:00:00Z', status: 'old' };

  test('a derived value is overwritten, with one warning that names the fix', async () => {
    const warned = warnings();
    const { em, Login } = await openWith((Login, { data }) => new Login(data));
    for (const _ of [1, 2])
      expect(em.create(Login, { ...harmless, token: 't', password: 'secret' }).password).toBe('secret');
    expect(warned()).toEqual([
      expect.stringMatching(/^RAW_VALUE_ASSIGNED: Login derived 'password'.*takes: \['password'\]/),
    ]);
    expect(warned().join()).not.toContain('secret');
  });

  test('an overridden default or a copied value is no cause for one', async () => {
    const warned = warnings();
    const { em, Login } = await openWith((Login, { data }) => new Login(structuredClone(data)));
    expect(em.create(Login, harmless).status).toBe('old');
    expect(warned()).toEqual([]);
  });

  test('a subclass of a class that has them is warned of, unless it declares none', async () => {
    const warned = warnings();
    for (const options of [{ takes: [] }, undefined]) {
      expect(warned()).toEqual([]);
      const model = accounts(true);
      const { Admin } = model;
      const entityFactory = new EntityFactoryRegistry(model.entityFactory).register(
        Admin,
        () => new Admin({ hasher }),
        options,
      );
      const { em } = await open({ ...model, entityFactory });
      for (const _ of [1, 2]) expect(em.create(Admin, signUp).password).toBe('secret');
    }
    expect(warned()).toEqual([expect.stringMatching(/Admin extends User, which takes 'email', 'password'/)]);
  });
});
