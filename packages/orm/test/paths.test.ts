import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { DataloaderType, EntitySchema, Reference, ref, rel, wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { factoryFor, flushed, id, openLibrary, serviced } from './library.ts';
import { stores } from './twins.ts';

const graph = (author) => [
  author,
  author.address,
  ...author.books,
  author.books[0].cover,
  ...author.books[0].tags,
];
const populated =
  (strategy) =>
  async ({ em, Author }) =>
    graph(await em.findOneOrFail(Author, 1, { populate: ['books.tags', 'books.cover'], strategy }));

const paths = {
  find: ({ em, Book }) => em.find(Book, {}),
  findAll: ({ em, Book }) => em.findAll(Book),
  findOne: async ({ em, Book }) => [await em.findOne(Book, 1)],
  findAndCount: async ({ em, Book }) => (await em.findAndCount(Book, {}))[0],
  findByCursor: async ({ em, Book }) => {
    const options = { first: 2, orderBy: { id: 'asc' } };
    return (await (ormMajor > 6 ? em.findByCursor(Book, options) : em.findByCursor(Book, {}, options))).items;
  },
  repository: ({ em, Book }) => em.getRepository(Book).findAll(),
  'joined loading': populated('joined'),
  'select-in loading': populated('select-in'),
  'balanced loading': populated('balanced'),
  'a partial load': ({ em, Book }) => em.find(Book, {}, { fields: ['title'] }),
  getReference: ({ em, Book }) => [
    em.getReference(Book, 1),
    em.getReference(Book, 2, { wrapped: true }).unwrap(),
  ],
  'an unloaded relation': async ({ em, Book }) => [(await em.findOne(Book, 1)).author],
  'a key given to create': ({ em, Book }) => [
    em.create(Book, { title: 'x', author: 2 }, { persist: false }).author,
  ],
  'nested data given to create': ({ em, Author }) => {
    const author = em.create(Author, { name: 'x', books: [{ title: 'y' }], address: {} }, { persist: false });
    return [author, author.books[0], author.address];
  },
  'ref() and rel()': ({ Book }) => [
    ref(Book, 1).unwrap(),
    rel(Book, 2),
    Reference.createNakedFromPK(Book, 1),
  ],
  'init on a reference': async ({ em, Book }) => [await wrap(em.getReference(Book, 1)).init()],
  'a lazy collection': async ({ em, Author }) => (await em.findOne(Author, 1)).books.loadItems(),
  'the query builder': async ({ em, Book }) => {
    const books = await em
      .createQueryBuilder(Book, 'b')
      .select('*')
      .joinAndSelect('b.author', 'a')
      .getResultList();
    return [...books, books[0].author];
  },
  map: ({ em, Book }) => [em.map(Book, { id: 1, title: 'One', author_id: 1 })],
  merge: ({ em, Book }) => [em.merge(Book, { id: 1, title: 'One' })],
  'create with managed': ({ em, Book }) => [em.create(Book, { id: 1, title: 'One' }, { managed: true })],
  upsert: async ({ em, Book }) => [await em.upsert(Book, { id: 1, title: 'Uno' })],
  upsertMany: ({ em, Book }) =>
    em.upsertMany(Book, [
      { id: 1, title: 'Uno' },
      { id: 9, title: 'Nine' },
    ]),
  refresh: async ({ em, Author }) => {
    // After a refresh that populates, plain MikroORM 6.4 flushes an empty update.
    const populate = ormAtLeast('6.5') ? ['books'] : [];
    const author = await em.refresh(await em.findOne(Author, 1), { populate });
    return [author, author.address, ...author.previous, ...author.books.getItems(false)];
  },
  'the result cache': async ({ em, orm, sql, Author }) => {
    await orm.em.fork().find(Author, {}, { cache: 60_000, populate: ['books'] });
    sql.length = 0;
    const [author] = await em.find(Author, {}, { cache: 60_000, populate: ['books'] });
    expect(sql).toEqual([]);
    return [author, author.address, ...author.books];
  },
  disableIdentityMap: ({ em, Book }) => em.find(Book, {}, { disableIdentityMap: true }),
  'a transaction': ({ em, Book }) => em.transactional((inner) => inner.find(Book, {}), { clear: true }),
  ...(ormMajor > 6 && {
    stream: ({ em, Book }) => Array.fromAsync(em.stream(Book)),
    'a stream from the query builder': ({ em, Book }) =>
      Array.fromAsync(em.createQueryBuilder(Book).stream()),
  }),
};

describe.each(stores)('on $name', (database) => {
  const names = Object.keys(paths).filter(
    (name) => database.family !== 'mongodb' || !/query builder|^map$/.test(name),
  );

  describe.each([false, true])('with forceEntityConstructor %s', (forceEntityConstructor) => {
    test.each(names)('%s gives entities with their services and nothing to flush', async (path) => {
      const library = await openLibrary({ database, forceEntityConstructor });
      const entities = await paths[path](library);
      expect(entities.length).toBeGreaterThan(0);
      for (const entity of entities) expect(entity.service).toBe(library.service);
      expect(await flushed(library.em, library.sql)).toEqual([]);
    });
  });

  test('assign builds related entities and embeddables with the factory', async () => {
    const { em, Author, service } = await openLibrary({ database });
    const author = await em.findOne(Author, 2, { populate: ['books'] });
    em.assign(author, { address: { city: 'Bern' }, previous: [{ zip: '1' }], books: [{ title: 'New' }, 1] });
    for (const built of [author.address, ...author.previous, ...author.books])
      expect(built.service).toBe(service);
    expect(author.books).toHaveLength(2);
  });

  test('dataloaders load with the factory', async () => {
    const { em, sql, Author, service } = await openLibrary({ database, dataloader: DataloaderType.ALL });
    const authors = await Promise.all(
      [1, 2].map((key) => em.getReference(Author, key, { wrapped: true }).load()),
    );
    const books = await Promise.all(authors.map((author) => author.books.loadItems()));
    expect(sql).toHaveLength(2);
    expect([...authors, ...books.flat()].map((entity) => entity.service)).toEqual(Array(4).fill(service));
  });

  test('each instance comes from the factory once, with its reason', async () => {
    const { em, built, Book, Author, Tag } = await openLibrary({ database });
    const book = await em.findOne(Book, 1);
    await em.findOne(Book, 1, { refresh: true });
    // A document holds the keys of its many-to-many relation.
    const tags = database.family === 'mongodb' ? ['reference Tag', 'reference Tag'] : [];
    expect(built.splice(0)).toEqual(['load Book', 'reference Author', 'reference Cover', ...tags]);
    expect(await em.findOne(Author, 1)).toBe(book.author);
    expect(built.splice(0).filter((line) => line.endsWith('Author'))).toEqual([]);
    em.create(Tag, {});
    expect(built).toEqual(['create Tag']);
  });
});

test('an entity discovered after start-up is injected and keeps its column defaults', async () => {
  const { orm, entityFactory } = await openLibrary();
  class Note extends serviced() {
    text = 'empty';
  }
  entityFactory.register(Note, () => new Note({ service: 'S' }));
  orm.discoverEntity(new EntitySchema({ class: Note, properties: { id, text: { type: 'string' } } }));
  expect(orm.getMetadata(Note).properties.text.default).toBe('empty');
  expect([orm.em.fork().getReference(Note, 1).service, rel(Note, 1).service]).toEqual(['S', 'S']);
});

test('a class that the factory does not support is built as in plain MikroORM', async () => {
  let constructed = 0;
  class Plain {
    constructor(name) {
      constructed++;
      this.name = `${name}!`;
    }
  }
  const entities = [new EntitySchema({ class: Plain, properties: { id, name: { type: 'string' } } })];
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory: factoryFor([]) }));
  const em = orm.em.fork();
  constructed = 0;
  em.create(Plain, { name: 'a' });
  await em.flush();
  expect(await orm.em.fork().findOne(Plain, 1)).toMatchObject({ name: 'a!' });
  expect(constructed).toBe(1);
});
