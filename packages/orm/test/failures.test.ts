import { EntityFactoryRegistry, MikroInjectError } from '@mikro-inject/entity-factory';
import { ormAtLeast } from '@mikro-inject/testing';
import { wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { flushed, openLibrary } from './library.ts';
import { stores } from './twins.ts';

describe('a factory that', () => {
  const cause = new Error('no clock');

  test.each([
    ['returns a promise', 'FACTORY_RETURNED_PROMISE', async ({ Tag }) => new Tag({})],
    ['returns nothing', 'FACTORY_RETURNED_NOTHING', () => {}],
    ['returns another class', 'FACTORY_RETURNED_WRONG_CLASS', ({ Book }) => new Book({})],
    ['returns a plain object', 'FACTORY_RETURNED_WRONG_CLASS', () => ({})],
    ['returns a managed instance', 'INSTANCE_IN_USE', ({ em, Tag }) => em.getReference(Tag, 1)],
    ['returns a frozen instance', 'FACTORY_THREW', ({ Tag }) => Object.freeze(new Tag({}))],
  ])('%s fails with %s', async (_, code, create) => {
    const library = await openLibrary();
    const em = library.orm.em.fork({ entityFactory: { create: () => create(library) } });
    const expected = expect.objectContaining({ code, message: expect.stringContaining('Cannot build Tag') });
    await expect(em.findOne(library.Tag, 1)).rejects.toEqual(expected);
    expect(() => em.create(library.Tag, {})).toThrow(expected);
    expect(() => em.getReference(library.Tag, 1)).toThrow(MikroInjectError);
  });

  test('returns one instance twice fails the second time', async () => {
    const { orm, Tag } = await openLibrary();
    const only = new Tag({});
    const em = orm.em.fork({ entityFactory: { create: () => only } });
    em.create(Tag, { label: 'first' }, { persist: false });
    expect(() => em.create(Tag, { label: 'second' })).toThrow(
      expect.objectContaining({ code: 'INSTANCE_IN_USE' }),
    );
    expect(only.label).toBe('first');
  });

  test('throws is the cause', async () => {
    const { orm, Tag } = await openLibrary();
    const create = () => {
      throw cause;
    };
    const error = await orm.em
      .fork({ entityFactory: { create } })
      .findAll(Tag)
      .catch((thrown) => thrown);
    expect(error.code).toBe('FACTORY_THREW');
    expect(error.cause).toBe(cause);
  });
});

describe.each(stores)('on $name, after a factory throws in the middle of a load', (database) => {
  /** An entity manager whose factory fails once, on the nth instance after `failAt(n)`. */
  async function openFlaky() {
    const library = await openLibrary({ database });
    let countdown = 0;
    const entityFactory = new EntityFactoryRegistry({
      supports: (Class) => library.entityFactory.supports(Class),
      create(Class, creation) {
        if (--countdown === 0) throw new Error('flaky');
        return library.entityFactory.create(Class, creation);
      },
    });
    const failAt = (n) => {
      countdown = n;
    };
    return { ...library, entityFactory, em: library.orm.em.fork({ entityFactory }), failAt };
  }

  const starts = {
    'an empty entity manager': () => {},
    references: (em, { Author, Book, Cover }) =>
      [Author, Book, Cover].map((Class) => em.getReference(Class, 1)),
    'partial rows': (em, { Book }) => em.find(Book, {}, { fields: ['title'] }),
  };
  const cases = Object.keys(starts).flatMap((start) =>
    ['joined', 'select-in'].flatMap((strategy) => [false, true].map((refresh) => [start, strategy, refresh])),
  );

  test.each(cases)('from %s (%s, refresh %s), nothing is half built', async (start, strategy, refresh) => {
    const library = await openFlaky();
    const { orm, sql, entityFactory, failAt, Author } = library;
    const load = (em, options) =>
      em.find(Author, {}, { populate: ['books.tags', 'books.cover', 'profile'], strategy, ...options });
    // MikroORM 6.4 leaves out a null when it merges a row into an embeddable.
    const json = (rows) =>
      JSON.parse(JSON.stringify(rows), (_, value) => value ?? (ormAtLeast('6.5') ? null : undefined));
    const expected = json(await load(orm.em.fork()));

    let failures = 0;
    for (let nth = 1; nth === failures + 1; nth++) {
      const em = orm.em.fork({ entityFactory });
      await starts[start](em, library);
      failAt(nth);
      await load(em, { refresh }).catch((error) => {
        expect(error.code).toBe('FACTORY_THREW');
        failures++;
      });
      failAt(0);

      for (const entity of em.getUnitOfWork().getIdentityMap()) {
        expect(entity.service).toBe(library.service);
        if (entity instanceof Author && wrap(entity).isInitialized()) expect(entity.books).toBeDefined();
      }
      expect(await flushed(em, sql), `failure at instance ${nth}`).toEqual([]);
      expect(json(await load(em)), `failure at instance ${nth}`).toEqual(expected);
      expect(await flushed(em, sql), `failure at instance ${nth}`).toEqual([]);
    }
    expect(failures).toBeGreaterThan(4);
  });

  test('the row that was being loaded is gone from the identity map', async () => {
    const { em, failAt, Book } = await openFlaky();
    failAt(2);
    await expect(em.findOne(Book, 1)).rejects.toThrow('flaky');
    expect([...em.getUnitOfWork().getIdentityMap()]).toEqual([]);
  });

  test('from the result cache, nested data is still inserted afterwards', async () => {
    const { orm, em, failAt, Book, Tag } = await openFlaky();
    await orm.em.fork().findOne(Book, 1, { cache: 60_000 });
    failAt(2);
    await expect(em.findOne(Book, 1, { cache: 60_000 })).rejects.toThrow('flaky');
    em.create(Book, { id: 7, title: 'x', tags: [{ id: 7 }] });
    await em.flush();
    expect(await em.count(Tag, 7)).toBe(1);
  });

  test("the user's pending changes are still written, relations included", async () => {
    const { em, sql, failAt, Author, Book } = await openFlaky();
    const other = await em.findOne(Book, 2);
    (await em.findOne(Book, 1, { fields: ['title'] })).title = 'Edited';
    failAt(1);
    await expect(em.findAll(Book, { flushMode: 'commit' })).rejects.toThrow('flaky');
    other.author = em.getReference(Author, 2);
    await em.flush();
    expect(await em.fork().findAll(Book, { orderBy: { id: 'asc' } })).toMatchObject([
      { title: 'Edited' },
      { author: { id: 2 } },
    ]);
    expect(sql.join()).not.toMatch(/set `status`|\$set': {[^}]*status/);
  });

  test('a new entity that failed is not inserted through the collection that it joined', async () => {
    const { em, sql, failAt, Author, Book } = await openFlaky();
    const author = await em.findOne(Author, 2, { populate: ['books'] });
    failAt(2);
    expect(() => em.create(Book, { title: 'x', author, tags: [{}] })).toThrow('flaky');
    sql.length = 0;
    await em.flush();
    expect([author.books.length, sql]).toEqual([0, []]);
  });
});
