import { inspect } from 'node:util';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema, MemoryCacheAdapter, serialize, wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { factoryFor, flushed, id, openLibrary, openModel } from './library.ts';
import { save, stores } from './twins.ts';

const text = { type: 'string' };

describe('what a constructor writes to mapped properties', () => {
  test('is the default of a new entity', async () => {
    const { em, Author } = await openLibrary();
    const author = em.create(Author, { name: 'Cy' });
    expect([author.rank, author.books.isInitialized()]).toEqual([1, true]);
  });

  test('never shows on a reference, a partial row or a lazy column', async () => {
    const { em, orm, Author, Tag } = await openLibrary();
    expect([em.getReference(Author, 1).rank, em.getReference(Tag, 1).label]).toEqual([undefined, undefined]);
    const partial = await orm.em.fork().findOne(Author, 1, { fields: ['name'] });
    expect([partial.rank, partial.previous]).toEqual([undefined, undefined]);
    const whole = await em.findOne(Author, 1);
    expect([whole.rank, whole.bio, whole.books.isInitialized()]).toEqual([5, undefined, false]);
  });

  test('does not reach the other side of a relation when a row is loaded', async () => {
    class User {
      posts = new Collection(this);
      watched = new Collection(this);
    }
    class Post {
      constructor({ user }) {
        this.watchers = new Collection(this);
        if (!(user instanceof User)) return;
        this.author = user;
        this.pinnedBy = user;
        this.watchers.add(user);
      }
    }
    const entities = [
      new EntitySchema({
        class: User,
        properties: {
          id,
          posts: { kind: '1:m', entity: () => Post, mappedBy: 'author' },
          watched: { kind: 'm:n', entity: () => Post, mappedBy: 'watchers' },
          pinned: { kind: '1:1', entity: () => Post, owner: true, inversedBy: 'pinnedBy', nullable: true },
        },
      }),
      new EntitySchema({
        class: Post,
        properties: {
          id,
          author: { kind: 'm:1', entity: () => User, inversedBy: 'posts' },
          watchers: { kind: 'm:n', entity: () => User, owner: true, inversedBy: 'watched' },
          pinnedBy: { kind: '1:1', entity: () => User, mappedBy: 'pinned', nullable: true },
        },
      }),
    ];
    let user;
    const entityFactory = new EntityFactoryRegistry().register(Post, () => new Post({ user }));
    const { orm, sql } = await openOrm(withEntityFactory({ entities, entityFactory }));
    const em = orm.em.fork();
    em.create(User, { id: 2 });
    user = em.create(User, { id: 1 });
    expect([em.create(Post, { id: 1 })]).toEqual([...user.posts]);
    await save(em);

    user = await em.findOne(User, 2, { populate: ['posts', 'watched'] });
    expect((await em.findOne(Post, 1)).author.id).toBe(1);
    expect([user.posts.length, user.watched.length, user.pinned]).toEqual([0, 0, null]);
    sql.length = 0;
    await em.flush();
    expect(sql).toEqual([]);
  });

  describe('behind a #private accessor', () => {
    const open = (normalise) =>
      openModel(() => {
        class Thing {
          #name = 'unnamed';
          get name() {
            return this.#name;
          }
          set name(value) {
            this.#name = normalise(value);
          }
        }
        const name = { ...text, getter: true, setter: true, accessor: true, trackChanges: false };
        return {
          classes: { Thing },
          entities: [new EntitySchema({ class: Thing, properties: { id, name } })],
        };
      });

    test('is cleared through the setter', async () => {
      const { em, Thing } = await open((value) => value?.trim());
      expect(em.getReference(Thing, 1).name).toBeUndefined();
    });

    test.each([(value) => value.trim(), String])(
      'is an error if the setter does not clear it',
      async (normalise) => {
        const { em, Thing } = await open(normalise);
        expect(() => em.getReference(Thing, 1)).toThrow(
          expect.objectContaining({ code: 'DEFAULT_NOT_RESETTABLE' }),
        );
      },
    );
  });
});

test.each([false, true])(
  'values named like constructor parameters are kept, with forceEntityConstructor %s',
  async (forceEntityConstructor) => {
    class Base {
      constructor({ first, name, last }, title) {
        this.services = [first, name, last, title];
      }
    }
    class Derived extends Base {}
    const properties = { id, name: text, title: text };
    const entities = [
      new EntitySchema({ class: Base, discriminatorColumn: 'type', properties }),
      new EntitySchema({ class: Derived, properties: {} }),
    ];
    const entityFactory = factoryFor([Base, Derived]);
    const { orm } = await openOrm(withEntityFactory({ entities, entityFactory, forceEntityConstructor }));
    const em = orm.em.fork();
    const data = { name: 'n', title: 't' };
    em.create(Base, data);
    em.create(Derived, data);
    await save(em);
    expect(await em.findAll(Base)).toMatchObject([data, data]);
    await em.nativeUpdate(Base, {}, { name: 'm' });
    expect(await em.findAll(Base, { refresh: true })).toMatchObject([{ name: 'm' }, { name: 'm' }]);
  },
);

describe.each(stores)('on $name under forceEntityConstructor, a column with hydrate: false', (database) => {
  test.each([
    ['has what the constructor makes of creation.data', (Key, { data }) => new Key(data), true],
    ['has the stored value if the factory passes no data', (Key) => new Key({}), false],
  ])('%s', async (_, create, isFilledByConstructor) => {
    class Key {
      constructor({ secret }) {
        this.secret = secret ?? 'none';
        this.isFilled = secret !== undefined;
      }
    }
    const properties = { id, name: text, secret: { ...text, hydrate: false } };
    const entityFactory = new EntityFactoryRegistry().register(Key, (creation) => create(Key, creation));
    const entities = [new EntitySchema({ class: Key, properties })];
    const { orm, sql } = await openOrm(
      withEntityFactory({ entities, entityFactory, forceEntityConstructor: true }),
      database,
    );
    const em = orm.em.fork();
    await em.insertMany(
      Key,
      [1, 2].map((id) => ({ id, name: 'a', secret: 'stored' })),
    );
    const whole = await em.findOne(Key, 1);
    expect([whole.secret, whole.isFilled]).toEqual(['stored', isFilledByConstructor]);
    const partial = await em.findOne(Key, 2, { fields: ['name'] });
    expect([partial.secret, em.getReference(Key, 3).secret]).toEqual([undefined, undefined]);
    expect(await flushed(em, sql)).toEqual([]);
  });
});

test('under forceEntityConstructor, a taken column with only a getter needs the factory to pass its data', async () => {
  class Key {
    #secret;
    constructor(input) {
      this.#secret = input?.secret;
    }
    get secret() {
      return this.#secret;
    }
  }
  const secret = { ...text, hydrate: false, getter: true, trackChanges: false };
  const entities = [new EntitySchema({ class: Key, properties: { id, secret } })];
  const registering = (create) => new EntityFactoryRegistry().register(Key, create, { takes: ['secret'] });
  const entityFactory = registering(({ input }) => new Key(input));
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory, forceEntityConstructor: true }));
  await orm.em.fork().insert(Key, { id: 1, secret: 'stored' });
  await expect(orm.em.fork().findOne(Key, 1)).rejects.toMatchObject({
    code: 'COLUMN_NOT_FILLED',
    message: expect.stringContaining('creation.data.secret'),
  });
  const passing = orm.em.fork({ entityFactory: registering(({ input, data }) => new Key(input ?? data)) });
  expect((await passing.findOne(Key, 1)).secret).toBe('stored');
});

test('after start-up, a constructor runs once for each instance', async () => {
  let runs = 0;
  const { em, Thing } = await openModel(() => {
    class Thing {
      events = [];
      constructor({ service }) {
        this.service = service;
        runs++;
      }
    }
    return { classes: { Thing }, entities: [new EntitySchema({ class: Thing, properties: { id } })] };
  });
  runs = 0;
  em.create(Thing, {});
  await save(em);
  await em.findAll(Thing);
  expect(runs).toBe(2);
});

describe('a service in a public field', () => {
  async function openVault() {
    class Lock {
      constructor({ service }) {
        this.service = service;
      }
    }
    class Vault {
      events = [];
      attempts = 0;
      apiKey;
      draft;
      openedAt = new Date();
      constructor({ service }) {
        this.service = service;
        this.apiKey = service.key;
      }
      toJSON() {
        return { ...this };
      }
    }
    const cached = [];
    class Cache extends MemoryCacheAdapter {
      set(key, data, ...rest) {
        cached.push(data);
        return super.set(key, data, ...rest);
      }
    }
    const lock = { kind: 'embedded', entity: () => Lock, object: true };
    const entities = [
      new EntitySchema({ class: Lock, embeddable: true, properties: { kind: text } }),
      new EntitySchema({ class: Vault, properties: { id, lock, spares: { ...lock, array: true } } }),
    ];
    const entityFactory = factoryFor([Lock, Vault], { key: 'hunter2' });
    const { orm, sql } = await openOrm(
      withEntityFactory({ entities, entityFactory, resultCache: { adapter: Cache } }),
    );
    return { em: orm.em.fork(), sql, cached, Vault };
  }

  test('works, and stays out of the database, the cache, JSON and the console', async () => {
    const { em, sql, cached, Vault } = await openVault();
    const created = em.create(Vault, { id: 1, lock: { kind: 'a' }, spares: [{ kind: 'b' }] });
    await save(em);
    await em.nativeUpdate(Vault, 1, { lock: created.lock, spares: created.spares });
    await em.fork().upsert(Vault, { id: 2, lock: created.lock, spares: created.spares });
    const [loaded] = await em.findAll(Vault, { cache: true });
    const vaults = [created, loaded, em.getReference(Vault, 3)];

    expect(vaults.map((vault) => vault.apiKey)).toEqual(Array(3).fill('hunter2'));
    expect(loaded.lock.service.key).toBe('hunter2');
    expect(cached).toHaveLength(1);
    const outlets = [sql, cached, vaults, JSON.stringify(vaults), serialize(vaults), wrap(loaded).toPOJO()];
    expect(inspect(outlets, { depth: 10 })).not.toContain('hunter2');
  });

  test.each([
    ['em.assign', (em, target, body) => em.assign(target, body)],
    ['wrap().assign', (em, target, body) => wrap(target).assign(body, { em })],
  ])('cannot be replaced through %s, though other unmapped fields can', async (_, assign) => {
    const { em, Vault } = await openVault();
    const created = em.create(Vault, { id: 1, lock: { kind: 'a' }, spares: [] });
    await em.flush();
    const own = { attempts: 3, events: ['opened'], draft: 'text', openedAt: new Date(0) };
    const lock = { kind: 'b', service: 'forged' };
    for (const vault of [created, await em.fork().findOne(Vault, 1), em.getReference(Vault, 2)]) {
      assign(em, vault, { draft: 'first' });
      assign(em, vault, { ...own, service: 'forged', apiKey: 'forged', lock, spares: [lock] });
      const { attempts, events, draft, openedAt } = vault;
      expect({ attempts, events, draft, openedAt }).toEqual(own);
      const keys = [vault, vault.lock, vault.spares[0]].map(({ service }) => service.key);
      expect([vault.apiKey, ...keys]).toEqual(Array(4).fill('hunter2'));
    }
  });

  test('does not hide the state that a new entity would show anyway', async () => {
    const { em, Vault } = await openVault();
    expect(Object.keys(em.create(Vault, {}))).toEqual(expect.arrayContaining(['events', 'attempts']));
    expect(em.getReference(Vault, 1).events).toEqual([]);
  });
});
