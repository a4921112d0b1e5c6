import { EntityFactoryRegistry, overrideServices } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { openOrm, ormAtLeast, startOrm } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';

const { EntitySchema, RequestContext } = core;
const coded = (code, message = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

function schemaOf(Class, properties = {}) {
  return new EntitySchema({
    class: Class,
    properties: { id: { type: 'number', primary: true }, ...properties },
  });
}

function optionsFor(Class, services, properties = {}, options = {}) {
  const entityFactory = new EntityFactoryRegistry().supply(Class, services);
  return withEntityFactory({ entities: [schemaOf(Class, properties)], entityFactory, ...options });
}

const defineUser = () =>
  class User {
    declare readonly hasher: string;
  };

describe('without an ORM', () => {
  test('a read names the fix', () => {
    const User = defineUser();
    new EntityFactoryRegistry().supply(User, { hasher: () => 'real' });
    expect(() => new User().hasher).toThrow(coded('NO_RUNNING_ORM', 'overrideServices(User, { hasher'));
    expect(User.prototype.hasher).toBeUndefined();
  });

  test('overrides reach subclasses, and can be restored in any order, and twice', () => {
    const User = defineUser();
    class Admin extends User {}
    const seen = () => [new User().hasher, new Admin().hasher];
    const first = overrideServices(User, { hasher: 'first' });
    const admins = overrideServices(Admin, { hasher: 'admin' });
    expect(seen()).toEqual(['first', 'admin']);
    const second = overrideServices(User, { hasher: 'second' });
    first();
    first();
    admins();
    expect(seen()).toEqual(['second', 'second']);
    second();
    expect(['hasher' in User.prototype, 'hasher' in Admin.prototype]).toEqual([false, false]);
  });

  test('a draft reads an override, and does not take it for data', () => {
    const User = defineUser();
    class Editing extends User {}
    const hasher = { rounds: 1 };
    const restore = overrideServices(User, { hasher });
    const draft = new ProxyManager().register(User, Editing, { mode: 'copy' }).transform(new User());
    expect(draft.hasher).toBe(hasher);
    restore();
  });

  test.each([[undefined], [['hasher']], [new Date()], [{ [Symbol()]: () => 1 }]])(
    '%o is refused',
    (services) => {
      expect(() => overrideServices(defineUser(), services)).toThrow(coded('INVALID_SERVICES'));
      expect(() => new EntityFactoryRegistry().supply(defineUser(), services)).toThrow(
        coded('INVALID_SERVICES'),
      );
    },
  );

  test('supply wants a function for each name, and each name once', () => {
    const User = defineUser();
    const registry = new EntityFactoryRegistry()
      .supply(User, { hasher: () => 1 })
      .supply(User, { clock: () => 2 });
    expect(Object.keys(registry.servicesFor(User))).toEqual(['hasher', 'clock']);
    expect(() => registry.supply(User, { mailer: {} })).toThrow(coded('INVALID_SERVICES', "'mailer'"));
    expect(() => registry.supply(User, { mailer: class {} })).toThrow(coded('INVALID_SERVICES', "'mailer'"));
    expect(() => registry.supply(User, { hasher: () => 3 })).toThrow(
      coded('DUPLICATE_FACTORY', 'User.hasher'),
    );
  });

  test.each(['save', 'toString', '__proto__'])('the member %s cannot be a service', (name) => {
    class Base {
      save() {}
    }
    class User extends Base {}
    const services = { [name]: () => 1 };
    expect(() => overrideServices(User, services)).toThrow(coded('SERVICE_NAME_TAKEN', name));
    expect(() => new EntityFactoryRegistry().supply(User, services)).toThrow(
      coded('SERVICE_NAME_TAKEN', name),
    );
  });
});

test('an override comes before what an instance has read, and leaves nothing behind', async () => {
  const User = defineUser();
  await openOrm(optionsFor(User, { hasher: () => 'real' }));
  const [early, late] = [new User(), new User()];
  expect(early.hasher).toBe('real');
  const restore = overrideServices(User, { hasher: 'fake' });
  expect([early.hasher, late.hasher]).toEqual(['fake', 'fake']);
  restore();
  expect([early.hasher, late.hasher]).toEqual(['real', 'real']);
});

test("a fork's factory supplies its entities, before its fallback", async () => {
  const User = defineUser();
  const real = new EntityFactoryRegistry().supply(User, { hasher: () => 'real', clock: () => 'clock' });
  const { orm } = await openOrm(withEntityFactory({ entities: [schemaOf(User)], entityFactory: real }));
  const userOf = (entityFactory) => orm.em.fork({ entityFactory }).create(User, {});
  const user = userOf(new EntityFactoryRegistry(real).supply(User, { hasher: () => 'fake' }));
  expect([user.hasher, user.clock]).toEqual(['fake', 'clock']);
  expect(() => userOf(new EntityFactoryRegistry()).hasher).toThrow(coded('MISSING_DEPENDENCY', 'fallback'));
});

test.runIf(ormAtLeast('7'))('a class of defineEntity', async () => {
  const Schema = core.defineEntity({ name: 'Device', properties: { id: core.p.integer().primary() } });
  class Device extends Schema.class {}
  Schema.setClass(Device);
  const entityFactory = new EntityFactoryRegistry().supply(Device, { hasher: () => 'real' });
  const { orm } = await openOrm(withEntityFactory({ entities: [Schema], entityFactory }));
  await orm.em.fork().persist(new Device()).flush();
  expect([new Device().hasher, (await orm.em.fork().findOne(Schema, 1)).hasher]).toEqual(['real', 'real']);
});

test('a class that is discovered after start-up, also through a fork from before', async () => {
  const User = defineUser();
  const entityFactory = new EntityFactoryRegistry().supply(User, { hasher: () => 'real' });
  const { orm } = await openOrm(withEntityFactory({ entities: [schemaOf(class Other {})], entityFactory }));
  const early = orm.em.fork();
  expect(() => new User().hasher).toThrow(coded('NO_RUNNING_ORM'));
  orm.discoverEntity(schemaOf(User));
  const users = [new User(), early.getReference(User, 1), orm.em.fork().getReference(User, 1)];
  expect(users.map(({ hasher }) => hasher)).toEqual(['real', 'real', 'real']);
});

test('embeddables that are nested, or one of several classes', async () => {
  class Pet {}
  class Cat extends Pet {}
  class Dog extends Pet {}
  class Home {}
  class Person {}
  const embeddable = (Class, options) => new EntitySchema({ class: Class, embeddable: true, ...options });
  const pets = embeddable(Pet, {
    abstract: true,
    discriminatorColumn: 'type',
    properties: { type: { type: 'string' } },
  });
  const entities = [
    pets,
    embeddable(Cat, { extends: pets, discriminatorValue: 'cat' }),
    embeddable(Dog, { extends: pets, discriminatorValue: 'dog' }),
    embeddable(Home, { properties: { pet: { kind: 'embedded', entity: () => [Cat, Dog], object: true } } }),
    schemaOf(Person, { home: { kind: 'embedded', entity: () => Home } }),
  ];
  const vet = (name) => new EntityFactoryRegistry().supply(Dog, { vet: () => name });
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory: vet('root') }));
  const pet = Object.assign(new Dog(), { type: 'dog' });
  const person = Object.assign(new Person(), { home: Object.assign(new Home(), { pet }) });
  await orm.em
    .fork({ entityFactory: vet('writer') })
    .persist(person)
    .flush();
  const loaded = await orm.em.fork({ entityFactory: vet('reader') }).findOne(Person, 1);
  expect([pet.vet, loaded.home.pet.vet]).toEqual(['writer', 'reader']);
});

describe('several ORMs', () => {
  test('each gives its own entities its own services, and new asks the current context', async () => {
    const User = defineUser();
    const { orm: main } = await openOrm(optionsFor(User, { hasher: () => 'main' }));
    const { orm: archive } = await openOrm(optionsFor(User, { hasher: () => 'archive' }));
    for (const [orm, other, name] of [
      [main, archive, 'main'],
      [archive, main, 'archive'],
    ]) {
      await orm.em.fork().insert(User, { id: 1 });
      const loaded = await orm.em.fork().findOne(User, 1);
      expect(RequestContext.create(other.em, () => loaded.hasher)).toBe(name);
      expect(RequestContext.create(orm.em, () => new User().hasher)).toBe(name);
    }
    expect(() => new User().hasher).toThrow(coded('SEVERAL_ORMS', 'User.hasher'));
  });

  test('new needs no context where they agree, or where only one has the class', async () => {
    const [User, Guest] = [defineUser(), defineUser()];
    await openOrm(optionsFor(User, { hasher: () => 'shared' }));
    await openOrm(optionsFor(User, { hasher: () => 'shared' }));
    const { orm } = await openOrm(optionsFor(Guest, { hasher: () => 'other' }));
    expect([new User().hasher, new Guest().hasher]).toEqual(['shared', 'other']);
    expect(RequestContext.create(orm.em, () => new User().hasher)).toBe('shared');
  });

  test('one that has closed serves only what it loaded, until it reconnects', async () => {
    const User = defineUser();
    const first = await startOrm(optionsFor(User, { hasher: () => 'first' }));
    const loaded = first.orm.em.fork().getReference(User, 1);
    await first.close();
    expect(() => new User().hasher).toThrow(coded('NO_RUNNING_ORM'));
    const second = await startOrm(optionsFor(User, { hasher: () => 'second' }));
    expect([loaded.hasher, new User().hasher]).toEqual(['first', 'second']);
    await second.close();
    await first.orm.reconnect();
    expect(new User().hasher).toBe('first');
    await first.close();
  });

  test("an entity of an ORM without a factory does not get another ORM's services", async () => {
    const User = defineUser();
    await openOrm(optionsFor(User, { hasher: () => 'real' }));
    const { orm } = await openOrm({ entities: [schemaOf(User)] });
    expect(() => orm.em.fork().getReference(User, 1).hasher).toThrow(coded('NO_ENTITY_FACTORY'));
  });
});

describe('start-up refuses', () => {
  test('a name that is mapped, even by a subclass', async () => {
    for (const isSubclass of [false, true]) {
      const User = defineUser();
      const Class = isSubclass ? class Admin extends User {} : User;
      const entityFactory = new EntityFactoryRegistry().supply(User, { hasher: () => 1 });
      const entities = [schemaOf(Class, { hasher: { type: 'string' } })];
      await expect(openOrm(withEntityFactory({ entities, entityFactory }))).rejects.toThrow(
        coded('SERVICE_NAME_TAKEN', `${Class.name}.hasher`),
      );
    }
  });

  test('a name that a constructor assigns, or that a base class has as a field', async () => {
    class Assigning {
      constructor(hasher) {
        this.hasher = hasher;
      }
    }
    class Base {
      hasher = 'default';
    }
    class Derived extends Base {}
    for (const [Class, culprit] of [
      [Assigning, 'Assigning'],
      [Derived, 'Base'],
    ]) {
      await expect(openOrm(optionsFor(Class, { hasher: () => 1 }))).rejects.toThrow(
        coded('SERVICE_HIDDEN', `${culprit} defines or assigns`),
      );
    }
  });
});

describe('the schema is the one that the class had with a global', () => {
  let calls = 0;
  const tools = {
    now: () => new Date(++calls),
    next: () => `id ${++calls}`,
    hash: (text) => text.toUpperCase() + ++calls,
  };
  const text = () => ({ type: 'string' });

  test.each([
    [
      'calls a service with no data',
      (self, use) => Object.assign(self, { at: use().now(), code: use().next() }),
      true,
    ],
    ['puts an answer into a text', (self, use) => Object.assign(self, { code: `#${use().next()}` }), true],
    [
      'calls a service with its parameter',
      (self, use, code) => Object.assign(self, { code: use().hash(code) }),
      false,
    ],
    ['reads no service', () => {}, true],
    ['throws by itself', (_self, use, code) => use().next() + code.length, false],
  ])('if its constructor %s', async (_, construct, hasDefault) => {
    const define = (toolsOf) =>
      class Note {
        status = 'draft';
        remark = null;
        constructor(code) {
          construct(this, () => toolsOf(this), code);
        }
      };
    const properties = () => ({ status: text(), remark: text(), code: text(), at: { type: 'Date' } });
    const sqlOf = async (options) => (await openOrm(options)).orm.schema.getCreateSchemaSQL();
    const before = await sqlOf({
      entities: [
        schemaOf(
          define(() => tools),
          properties(),
        ),
      ],
    });
    expect(before.includes("default 'draft'")).toBe(hasDefault);

    const Note = define((note) => note.tools);
    calls = 0;
    // The second starts while the first could supply the real service.
    for (const _ of [1, 2])
      expect(await sqlOf(optionsFor(Note, { tools: () => tools }, properties()))).toBe(before);
    expect(calls).toBe(0);
  });

  test('if its constructor makes an object that reads a service', async () => {
    class Stamp {
      code = this.tools.next();
    }
    class Note {
      status = 'draft';
      stamp = new Stamp();
    }
    const entities = [schemaOf(Note, { status: text() }), schemaOf(Stamp, { code: text() })];
    const entityFactory = new EntityFactoryRegistry().supply(Stamp, { tools: () => tools });
    const { orm } = await openOrm(withEntityFactory({ entities, entityFactory }));
    expect((await orm.schema.getCreateSchemaSQL()).match(/default [^,)]*/g)).toEqual(["default 'draft'"]);
  });
});
