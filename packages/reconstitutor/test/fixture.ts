import { reconstitution } from '@mikro-inject/reconstitutor';
import { ormMajor, sqlite, startOrm } from '@mikro-inject/testing';
import { Cascade, Collection, EntitySchema } from '@mikro-orm/core';
import { afterAll, beforeAll, beforeEach, vi } from 'vitest';

export class Folder {
  docs = new Collection(this);
}
export class Doc {
  tags = new Collection(this);
}
export class Tag {}

const id = { type: 'integer', primary: true, autoincrement: false };

export const entities = [
  new EntitySchema({
    class: Folder,
    properties: {
      id,
      docs: {
        kind: '1:m',
        entity: () => Doc,
        mappedBy: 'folder',
        orphanRemoval: true,
        cascade: [Cascade.ALL],
      },
    },
  }),
  new EntitySchema({
    class: Doc,
    properties: {
      id,
      title: { type: 'string' },
      note: { type: 'string', nullable: true },
      folder: { kind: 'm:1', entity: () => Folder, inversedBy: 'docs', nullable: true },
      tags: { kind: 'm:n', entity: () => Tag, owner: true },
    },
  }),
  new EntitySchema({ class: Tag, properties: { id } }),
];

export const newDoc = (id, rest = {}) => Object.assign(new Doc(), { id, title: `doc ${id}`, ...rest });

const labels = {
  onCreate: 'create',
  onLoad: 'load',
  onSave: 'save',
  onRemove: 'remove',
  onRollback: 'rollback',
  onClear: 'clear',
};

/**
 * An ORM for the enclosing suite, whose one reconstitutor writes to `log` and then calls the hook of the same
 * name in `hooks`. Each test starts with a new `em`, and with Doc 1 as the only row.
 */
export function useWorld(
  database = sqlite,
  { appliesTo = [Doc, Tag], configure = (o) => o, ...options } = {},
) {
  const rows = (where) => storedRows(world.orm, Doc, where);
  const world = {
    log: [],
    hooks: {},
    async storedIds() {
      return (await rows({})).map((row) => row.id).sort((a, b) => a - b);
    },
    async storedTitle(id) {
      const [row] = await rows({ id });
      return row.title;
    },
    async insertDocs(ids, rest = {}) {
      await world.orm.em.fork().insertMany(
        Doc,
        ids.map((id) => ({ id, title: `doc ${id}`, ...(!isSql(database) && { tags: [] }), ...rest })),
      );
    },
    async reset() {
      const em = world.orm.em.fork();
      if (isSql(database)) await em.execute('delete from doc_tags');
      for (const entityClass of [Doc, Folder, Tag]) await em.nativeDelete(entityClass, {});
      await world.insertDocs([1]);
      world.sql.length = 0;
      Object.assign(world, { em, log: [], hooks: {} });
    },
  };
  const recorder = { name: 'recorder', appliesTo };
  for (const hook of [...Object.keys(labels), 'beforeSave', 'onLoadMany']) {
    recorder[hook] = (subject, context) => {
      if (labels[hook]) world.log.push(`${labels[hook]} ${subject.id}`);
      return world.hooks[hook]?.(subject, context);
    };
  }
  beforeAll(async () => {
    const all = configure({ entities, extensions: [reconstitution([recorder])], ...options });
    Object.assign(world, await startOrm(all, database));
    await requireTitle(world.orm, Doc, database);
  });
  beforeEach(() => world.reset());
  afterAll(() => world.close());
  return world;
}

/** Plain data, read past every hook. */
export const storedRows = (orm, entityClass, where = {}, { ctx, orderBy } = {}) =>
  orm.em.getDriver().find(ormMajor === 6 ? entityClass.name : entityClass, where, { ctx, orderBy });

export const isSql = (database) => database.family !== 'mongodb';

/** Tests make a statement fail with a null title, which MongoDB would otherwise store. */
export async function requireTitle(orm, entityClass, database) {
  if (isSql(database)) return;
  const collMod = orm.em.getCollection(entityClass).collectionName;
  await orm.em
    .getConnection()
    .getDb()
    .command({ collMod, validator: { title: { $type: 'string' } } });
}

/** `em.begin` makes a savepoint only when it is given the transaction, and then forgets that transaction. */
export async function savepoint(em) {
  const ctx = em.getTransactionContext();
  await em.begin({ ctx });
  const end = (how) => em[how]().finally(() => em.setTransactionContext(ctx));
  return { commit: () => end('commit'), rollback: () => end('rollback') };
}

export const failure = new Error('on purpose');

export function fail() {
  throw failure;
}

/** What the promise rejects with. */
export function rejection(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
}

/** The next process warning, which is kept off the console. */
export function nextWarning() {
  return new Promise((resolve) => {
    const spy = vi.spyOn(process, 'emitWarning').mockImplementation((warning) => {
      spy.mockRestore();
      resolve(warning);
    });
  });
}
