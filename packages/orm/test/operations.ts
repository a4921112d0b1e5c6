import { ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { FlushMode, rel } from '@mikro-orm/core';
import fc from 'fast-check';

const key = fc.integer({ min: 1, max: 3 });
const word = fc.constantFrom('a', 'b', 'draft', "o'hara");
// When a finder of the subclass meets a reference to the base class, plain MikroORM 6 leaves its class wrong.
const subclasses = ormMajor > 6 ? ['Hardback'] : [];
const className = fc.constantFrom('Author', 'Book', 'Tag', 'Cover', 'Profile', ...subclasses);
const strategy = fc.constantFrom('joined', 'select-in');
const flushMode = fc.constantFrom(...Object.values(FlushMode));
export const textOf = {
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

/** The ways to hold an entity. */
const holdings = {
  reference: (em, Class, id) => em.getReference(Class, id),
  partial: (em, Class, id, field) => em.findOneOrFail(Class, id, { fields: [field] }),
  whole: (em, Class, id) => em.findOneOrFail(Class, id),
};
const holding = fc.constantFrom('reference', ...Object.keys(holdings));

const bookEdits = {
  columns: (_em, _m, book, text) => Object.assign(book, { title: text, status: text }),
  // Plain MikroORM 6.4 loses a null that is given to a property which it has not loaded.
  ...(ormAtLeast('6.6') && { noCover: (_em, _m, book) => Object.assign(book, { cover: null }) }),
  newCover: (em, m, book) => Object.assign(book, { cover: em.create(m.Paperback, { id: m.nextId() }) }),
  otherAuthor: (em, m, book) => Object.assign(book, { author: em.getReference(m.Author, 2) }),
  // This one reaches the flush only by cascading from the book.
  newAuthor: (em, m, book, name) =>
    Object.assign(book, { author: em.create(m.Author, { id: m.nextId(), name }, { persist: false }) }),
  newTag: (em, m, book, label) => book.tags.add(em.create(m.Tag, { id: m.nextId(), label })),
};

const authorEdits = {
  columns: (_em, _m, author, text) => Object.assign(author, { name: text, rank: text.length, bio: text }),
  address: (em, _m, author, city) => em.assign(author, { address: { city } }),
  newBook: (em, m, author, title) => author.books.add(em.create(m.Book, { id: m.nextId(), title })),
  newProfile: (em, m, author) => Object.assign(author, { profile: em.create(m.Profile, { id: m.nextId() }) }),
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
  editBookAtOnce: [
    holding,
    key,
    fc.subarray(Object.keys(bookEdits), { minLength: 1 }),
    word,
    async (em, m, how, id, edits, text) => {
      const book = await holdings[how](em, m.Book, id, 'title');
      for (const edit of edits) bookEdits[edit](em, m, book, text);
      return book;
    },
  ],
  editAuthorAtOnce: [
    holding,
    key,
    fc.subarray(Object.keys(authorEdits), { minLength: 1 }),
    word,
    async (em, m, how, id, edits, text) => {
      const author = await holdings[how](em, m.Author, id, 'name');
      for (const edit of edits) authorEdits[edit](em, m, author, text);
      return author;
    },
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
  upsertEntity: [
    fc.constantFrom('Book', 'Tag', 'Profile'),
    key,
    word,
    async (em, m, name, id, text) => {
      const known = await em.findOne(m[name], id);
      const entity = known ?? em.create(m[name], { id }, { persist: false });
      return em.upsert(Object.assign(entity, { [textOf[name]]: text }));
    },
  ],
  upsertMany: [
    fc.uniqueArray(key, { minLength: 1 }),
    word,
    fc.constantFrom('merge', 'ignore'),
    (em, m, ids, title, onConflictAction) =>
      em.upsertMany(
        m.Book,
        ids.map((id) => ({ id, title, status: 'sold', author: 2 })),
        { onConflictAction },
      ),
  ],
  removeHeld: [
    className,
    holding,
    key,
    async (em, m, name, how, id) => void em.remove(await holdings[how](em, m[name], id, textOf[name])),
  ],
  remove: [className, key, async (em, m, name, id) => void em.remove(await em.findOneOrFail(m[name], id))],
  flush: [(em) => em.flush()],
  clear: [(em) => em.clear()],
};

const cache = 3_600_000;

/** An extension changes what is loaded or written, and so what a stale result holds. Only injection gets these. */
const injectionOnly = {
  findCached: [
    className,
    fc.boolean(),
    (em, m, name, populates) =>
      em.findAll(m[name], { cache, populate: populates ? relationsOf[name] : [], orderBy: { id: 'asc' } }),
  ],
  findOneCached: [className, key, (em, m, name, id) => em.findOne(m[name], id, { cache })],
  // The second result is built from the cache.
  findCachedTwice: [
    className,
    async (em, m, name) => {
      const options = () => ({ cache, populate: relationsOf[name], orderBy: { id: 'asc' } });
      await em.fork({ keepTransactionContext: true }).findAll(m[name], options());
      return em.findAll(m[name], options());
    },
  ],
  editViewer: [word, (_em, m, name) => m.viewer() && Object.assign(m.viewer(), { name })],
};

export const allOperations = { ...operations, ...injectionOnly };

const stepOf = (table) =>
  fc.oneof(
    ...Object.entries(table).map(([name, parts]) => fc.tuple(fc.constant(name), ...parts.slice(0, -1))),
  );
const transactionOf = (item) =>
  fc.record({ steps: fc.array(item, { maxLength: 4 }), clear: fc.boolean(), abort: fc.boolean() });

/** Steps, as `[name, ...arguments]`, and transactions of them. */
function sequences(database, { forInjection = false } = {}) {
  const hasSql = database.family !== 'mongodb';
  const table = Object.entries(forInjection ? allOperations : operations);
  const step = stepOf(Object.fromEntries(table.filter(([name]) => hasSql || name !== 'queryBuilder')));
  // MongoDB has no savepoints.
  const transaction = transactionOf(
    hasSql ? fc.oneof({ arbitrary: step, weight: 8 }, transactionOf(step)) : step,
  );
  return fc.array(fc.oneof({ arbitrary: step, weight: 6 }, transaction), { minLength: 3, maxLength: 14 });
}

const mergeCoverReference = { steps: [['editReference', 'Cover', 2, 'a']], clear: true, abort: false };

const regressions = [
  [
    ['findOne', 'Cover', 1],
    ['findOne', 'Cover', 1],
  ],
  [['findOne', 'Cover', 2], mergeCoverReference],
  [['reference', 'Cover', 2], ['findOne', 'Cover', 2], mergeCoverReference],
  [['editAndSearch', 'Book', 1, 'a', FlushMode.AUTO]],
  [
    ['rewrite', 'Tag', 1],
    ['editReference', 'Author', 2, 'b'],
    ['find', 'Tag'],
  ],
  [
    ['findOne', 'Author', 1],
    ['editViewer', 'a'],
  ],
  [['findOne', 'Book', 1]],
];

/** Checks `predicate` for the sequences that once failed, and for `runs` others: a fifth of that on a server. */
export function forSequences(database, { runs, forInjection }, predicate) {
  const examples = regressions.filter(
    (steps) => forInjection || !steps.some((step) => step[0] in injectionOnly),
  );
  return fc.assert(fc.asyncProperty(sequences(database, { forInjection }), predicate), {
    examples: examples.map((steps) => [steps]),
    seed: Number(process.env.SEED ?? 20261221),
    numRuns: Number(process.env.RUNS ?? (database.url ? runs / 5 : runs)),
  });
}
