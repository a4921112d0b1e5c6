import { withEntityFactory } from '@mikro-inject/orm';
import { databases, ormMajor, startOrm } from '@mikro-inject/testing';
import { EventType, FlushMode, rel, wrap } from '@mikro-orm/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { factoryFor, library, seed } from './library.ts';

const key = fc.integer({ min: 1, max: 3 });
const word = fc.constantFrom('a', 'b', 'draft', "o'hara");
// When a finder of the subclass meets a reference to the base class, plain MikroORM 6 leaves its class wrong.
const subclasses = ormMajor > 6 ? ['Hardback'] : [];
const className = fc.constantFrom('Author', 'Book', 'Tag', 'Cover', 'Profile', ...subclasses);
const strategy = fc.constantFrom('joined', 'select-in');
const flushMode = fc.constantFrom(...Object.values(FlushMode));
const textOf = {
  Author: 'name',
  Book: 'title',
  Tag: 'label',
  Cover: 'colour',
  Hardback: 'colour',
  Profile: 'motto',
};
const relationsOf = {
  Author: ['books.tags', 'profile'],
  Book: ['author', 'cover', 'tags'],
  Tag: ['books.cover'],
  Profile: ['author.books'],
};

/** Each operation: the arbitraries of its arguments, then what it does. */
const operations = {
  find: [className, (em, m, name) => em.findAll(m[name], { orderBy: { id: 'asc' } })],
  findOne: [className, key, (em, m, name, id) => em.findOne(m[name], id)],
  populate: [
    className,
    strategy,
    fc.boolean(),
    (em, m, name, strategy, refresh) =>
      em.findAll(m[name], { populate: relationsOf[name], strategy, refresh, orderBy: { id: 'asc' } }),
  ],
  partial: [className, key, (em, m, name, id) => em.findOne(m[name], id, { fields: [textOf[name]] })],
  queryBuilder: [
    className,
    (em, m, name) => em.createQueryBuilder(m[name]).orderBy({ id: 'asc' }).getResultList(),
  ],
  reference: [className, key, (em, m, name, id) => em.getReference(m[name], id)],
  refresh: [className, key, async (em, m, name, id) => em.refresh(await em.findOneOrFail(m[name], id))],
  create: [
    className,
    word,
    (em, m, name, text) => em.create(m[name], { id: m.nextId(), [textOf[name]]: text }),
  ],
  createGraph: [
    word,
    (em, m, title) =>
      em.create(m.Author, {
        id: m.nextId(),
        name: title,
        address: {},
        books: [{ id: m.nextId(), title, tags: [1], cover: em.create(m.Paperback, { id: m.nextId() }) }],
      }),
  ],
  edit: [
    className,
    key,
    word,
    async (em, m, name, id, text) =>
      Object.assign(await em.findOneOrFail(m[name], id), { [textOf[name]]: text }),
  ],
  editReference: [
    className,
    key,
    word,
    (em, m, name, id, text) => Object.assign(em.getReference(m[name], id), { [textOf[name]]: text }),
  ],
  // MikroORM 6 counts a write of the same value as a touch.
  rewrite: [
    className,
    key,
    async (em, m, name, id) => {
      const entity = await em.findOneOrFail(m[name], id);
      return Object.assign(entity, { [textOf[name]]: entity[textOf[name]] });
    },
  ],
  editAndSearch: [
    className,
    key,
    word,
    flushMode,
    async (em, m, name, id, text, flushMode) => {
      const where = { [textOf[name]]: text };
      Object.assign(await em.findOneOrFail(m[name], id), where);
      return em.find(m[name], where, { flushMode, orderBy: { id: 'asc' } });
    },
  ],
  count: [className, flushMode, (em, m, name, flushMode) => em.count(m[name], {}, { flushMode })],
  setFlushMode: [flushMode, (em, _, flushMode) => em.setFlushMode(flushMode)],
  move: [
    key,
    fc.option(word),
    async (em, m, id, city) =>
      em.assign(await em.findOneOrFail(m.Author, id), {
        address: city && { city },
        previous: [{ zip: city }],
      }),
  ],
  setAuthor: [
    key,
    key,
    async (em, m, book, author) =>
      Object.assign(await em.findOneOrFail(m.Book, book), { author: await em.findOne(m.Author, author) }),
  ],
  setCoverByRel: [
    key,
    async (em, m, id) => Object.assign(await em.findOneOrFail(m.Book, id), { cover: rel(m.Cover, 2) }),
  ],
  setProfile: [
    key,
    async (em, m, id) =>
      Object.assign(await em.findOneOrFail(m.Author, id), { profile: await em.findOne(m.Profile, 1) }),
  ],
  adoptBook: [
    key,
    key,
    async (em, m, author, book) => {
      const { books } = await em.findOneOrFail(m.Author, author, { populate: ['books'] });
      books.add(await em.findOneOrFail(m.Book, book));
      return books.owner;
    },
  ],
  toggleTag: [
    key,
    key,
    async (em, m, tagId, bookId) => {
      const tag = await em.findOneOrFail(m.Tag, tagId, { populate: ['books'] });
      const book = await em.findOneOrFail(m.Book, bookId, { populate: ['tags'] });
      if (tag.books.contains(book)) book.tags.remove(tag);
      else tag.books.add(book);
      return [tag, book];
    },
  ],
  upsert: [key, word, (em, m, id, label) => em.upsert(m.Tag, { id, label })],
  remove: [className, key, async (em, m, name, id) => void em.remove(await em.findOneOrFail(m[name], id))],
  flush: [(em) => em.flush()],
  clear: [(em) => em.clear()],
};

const step = fc.oneof(
  ...Object.entries(operations).map(([name, parts]) => fc.tuple(fc.constant(name), ...parts.slice(0, -1))),
);
const transaction = fc.record({
  steps: fc.array(step, { maxLength: 4 }),
  clear: fc.boolean(),
  abort: fc.boolean(),
});
const sequence = fc.array(fc.oneof({ arbitrary: step, weight: 6 }, transaction), {
  minLength: 3,
  maxLength: 14,
});

const mergeCoverReference = { steps: [['editReference', 'Cover', 2, 'a']], clear: true, abort: false };
const regressions = [
  [
    [
      ['findOne', 'Cover', 1],
      ['findOne', 'Cover', 1],
    ],
  ],
  [[['findOne', 'Cover', 2], mergeCoverReference]],
  [[['reference', 'Cover', 2], ['findOne', 'Cover', 2], mergeCoverReference]],
  [[['editAndSearch', 'Book', 1, 'a', FlushMode.AUTO]]],
  [
    [
      ['rewrite', 'Tag', 1],
      ['editReference', 'Author', 2, 'b'],
      ['find', 'Tag'],
    ],
  ],
];

async function startTwin(injected, database) {
  const { entities, classes } = library(injected);
  const events = [];
  const subscriber = Object.fromEntries(
    Object.values(EventType).map((type) => [
      type,
      (args) => void events.push(`${type} ${args.entity?.constructor.name}`),
    ]),
  );
  const options = { entities, subscribers: [subscriber] };
  const entityFactory = factoryFor(Object.values(classes), 'S');
  const twin = await startOrm(
    injected ? withEntityFactory({ ...options, entityFactory }) : options,
    database,
  );
  onTestFinished(twin.close);
  return { ...twin, classes, events, injected };
}

async function play({ orm, sql, classes, events, injected }, steps) {
  const tables = ['book_tags', 'book', 'profile', 'tag', 'cover', 'author'];
  const em = orm.em.fork();
  for (const table of tables) await em.execute(`delete from ${table}`);
  await seed(orm.em.fork(), classes);
  sql.length = events.length = 0;

  let lastId = 2;
  const model = { ...classes, nextId: () => ++lastId };
  const results = [];
  const unserved = [];
  const perform = async (manager, item) => {
    try {
      const result = await (Array.isArray(item)
        ? operations[item[0]].at(-1)(manager, model, ...item.slice(1))
        : manager.transactional(
            async (inner) => {
              for (const nested of item.steps) await perform(inner, nested);
              if (item.abort) throw new Error('aborted');
            },
            { clear: item.clear },
          ));
      results.push(JSON.stringify(result));
    } catch (error) {
      results.push(error.name);
    }
    for (const entity of manager.getUnitOfWork().getIdentityMap()) {
      const state = [wrap(entity).isInitialized(), ormMajor === 6 && wrap(entity).isTouched()];
      results.push(`${entity.constructor.name} ${state} ${JSON.stringify(entity)}`);
      if (injected && entity.service !== 'S') unserved.push(entity);
    }
  };
  for (const item of [...steps, ['flush']]) await perform(em, item);
  expect(unserved).toEqual([]);

  const rows = [];
  for (const table of tables) rows.push(await em.execute(`select * from ${table} order by 1, 2`));
  // MikroORM 6 names savepoints from a counter that the twins share.
  return { results, events: [...events], sql: sql.map((line) => line.replace(/trx\d+/, 'trx')), rows };
}

test.each(databases)(
  'random sequences give the same results, events, SQL and rows as without injection, on $name',
  async (database) => {
    const plain = await startTwin(false, database);
    const injected = await startTwin(true, database);
    expect(await injected.orm.schema.getCreateSchemaSQL()).toBe(await plain.orm.schema.getCreateSchemaSQL());
    await fc.assert(
      fc.asyncProperty(sequence, async (steps) => {
        expect(await play(injected, steps)).toEqual(await play(plain, steps));
      }),
      {
        examples: regressions,
        seed: Number(process.env.SEED ?? 20261221),
        numRuns: Number(process.env.RUNS ?? (database.url ? 40 : 200)),
      },
    );
  },
  600_000,
);
