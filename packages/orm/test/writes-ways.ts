import { ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { LockMode } from '@mikro-orm/core';
import { expect } from 'vitest';

const undo = new Error('undo');
const fails = (promise) => expect(promise).rejects.toBe(undo);
const drain = async (stream) => {
  for await (const _ of stream);
};
const throwOnce = (em, event) => {
  let isDue = true;
  em.getEventManager().registerSubscriber({
    [event]() {
      if (!isDue) return;
      isDue = false;
      throw undo;
    },
  });
};

/** Runs `work` with `em` in a transaction that `begin` opens around it. */
const adopting = (em, begin, work) =>
  begin(async (transaction) => {
    em.setTransactionContext(transaction);
    await work().finally(() => em.resetTransactionContext());
  });
const onConnection = (em, work) => adopting(em, (body) => em.getConnection().transactional(body), work);

/** The ways in which a transaction around `work(em)` is lost. */
const rollbacks = (work) => ({
  transactional: (w) =>
    work(w).then((inside) => fails(w.em.transactional((em) => inside(em).then(() => Promise.reject(undo))))),
  async rollback(w) {
    const inside = await work(w);
    await w.em.begin();
    await inside(w.em);
    await w.em.rollback();
  },
  'getConnection().transactional': (w) =>
    work(w).then((inside) => fails(onConnection(w.em, () => inside(w.em).then(() => Promise.reject(undo))))),
  'transactional, as a savepoint': (w) =>
    work(w).then((inside) =>
      w.em.transactional((outer) =>
        fails(outer.transactional((em) => inside(em).then(() => Promise.reject(undo)), { clear: true })),
      ),
    ),
});

/**
 * By the first cell of each row of the manual's table, the calls that it stands for. Each is named after the entity
 * manager's method that it starts with, and is left out on a release that lacks that method.
 */
export const ways = {
  'Flush of a new entity': {
    persist: ({ em, fresh }) => em.persist(fresh()).flush(),
    persistAndFlush: ({ em, fresh }) => em.persistAndFlush(fresh()),
    'flush, automatic': ({ em, fresh, Account }) =>
      em.persist(fresh()).count(Account, {}, { flushMode: 'always' }),
    'flush, by a cascade': async ({ em, fresh, team }) => {
      (await team(2, 'accounts')).accounts.add(fresh());
      await em.flush();
    },
  },
  'Flush of an entity that `assign` changed': {
    async assign({ em, changed }) {
      em.assign(await changed(), { password: 'secret' });
      await em.flush();
    },
  },
  'Flush of a removal, also by a cascade or of an orphan': {
    remove: async ({ em, unchanged }) => em.remove(await unchanged()).flush(),
    removeAndFlush: async ({ em, unchanged }) => em.removeAndFlush(await unchanged()),
    'flush, by a cascade': async ({ em, team, unchanged }) => {
      const owner = await team(1, 'accounts');
      await unchanged();
      await em.remove(owner).flush();
    },
    'flush, of an orphan': async ({ em, team, unchanged }) => {
      (await team(1, 'accounts')).accounts.remove(await unchanged());
      await em.flush();
    },
  },
  'Orphans of a collection that is not loaded': {
    async flush({ em, team }) {
      (await team(1)).accounts.removeAll();
      await em.flush();
    },
  },
  'A cascade inside the database': {
    flush: async ({ em, team }) => em.remove(await team(1)).flush(),
  },
  'A row of a `pivotEntity` is added': {
    async flush({ em, team, loaded }) {
      (await team(2, 'members')).members.add(await loaded());
      await em.flush();
    },
    async assign({ em, team, loaded }) {
      em.assign(await team(2, 'members'), { members: [await loaded()] });
      await em.flush();
    },
  },
  'A row of a `pivotEntity` is removed': {
    async flush({ em, team, loaded }) {
      (await team(1, 'members')).members.remove(await loaded());
      await em.flush();
    },
  },
  '`upsert`, `upsertMany` of an entity': {
    upsert: ({ em, fresh }) => em.upsert(fresh()),
    'upsert, of a stored row': ({ em, fresh, Account }) => em.upsert(Account, fresh(1)),
    upsertMany: ({ em, fresh }) => em.upsertMany([fresh()]),
    getRepository: ({ em, fresh, Account }) => em.getRepository(Account).upsert(fresh()),
    repo: ({ em, fresh, Account }) => em.repo(Account).upsertMany([fresh()]),
  },
  'The same, with `disableIdentityMap`': {
    upsert: ({ em, fresh, Account }) => em.upsert(Account, fresh(), { disableIdentityMap: true }),
    upsertMany: ({ em, fresh, Account }) => em.upsertMany(Account, [fresh()], { disableIdentityMap: true }),
  },
  "The same, turned away by `onConflictWhere` or `onConflictAction: 'ignore'`": {
    upsert: ({ em, fresh, Account }) => em.upsert(Account, fresh(1), { onConflictAction: 'ignore' }),
    ...(ormAtLeast('6.6') && {
      'upsert, by a condition': ({ em, fresh, Account }) =>
        em.upsert(Account, fresh(1), { onConflictWhere: { name: 'other' } }),
    }),
    upsertMany: ({ em, fresh, Account }) =>
      em.upsertMany(Account, [fresh(1)], { onConflictAction: 'ignore' }),
  },
  '`upsert`, `upsertMany` of plain data': {
    upsert: ({ em, data, Account }) => em.upsert(Account, data(1)),
    upsertMany: ({ em, data, Account }) => em.upsertMany(Account, [data(1), data(2)]),
  },
  '`insert`, `insertMany` of an entity': {
    insert: ({ em, fresh }) => em.insert(fresh()),
    insertMany: ({ em, fresh, Account }) => em.insertMany(Account, [fresh()]),
  },
  '`insert`, `insertMany` of plain data': {
    insert: ({ em, data, Account }) => em.insert(Account, data(2)),
    insertMany: ({ em, data, Account }) => em.insertMany(Account, [data(2)]),
  },
  '`clone`, with overrides': {
    clone: async ({ em, unchanged }) => em.clone(await unchanged(), { password: 'secret' }),
  },
  '`nativeUpdate`, a query builder, Kysely, Knex, SQL': {
    nativeUpdate: ({ em, data, Account }) => em.nativeUpdate(Account, 1, data(1)),
    createQueryBuilder: ({ em, data, Account }) => em.createQueryBuilder(Account).update(data(1)).execute(),
    qb: ({ em, data, Account }) => em.qb(Account).insert(data(1)).onConflict('id').merge().execute(),
    getKysely: ({ em, data }) => em.getKysely().insertInto('account').values(data(2)).execute(),
    getKnex: ({ em, data }) => em.getKnex()('account').insert(data(2)),
    execute: ({ em }) => em.execute("update account set password = 'secret'"),
    getDriver: ({ em, data, Account }) =>
      em.getDriver().nativeInsert(ormMajor > 6 ? Account : 'Account', data(2)),
  },
  '`nativeDelete`': {
    nativeDelete: ({ em, Account }) => em.nativeDelete(Account, 1),
  },
  'The finders, `populate`, `stream`': {
    find: ({ em, Account }) => em.find(Account, {}),
    findAll: ({ em, Account }) => em.findAll(Account),
    findOne: ({ em, Account }) => em.findOne(Account, 1),
    findOneOrFail: ({ em, Account }) => em.findOneOrFail(Account, 1),
    findAndCount: ({ em, Account }) => em.findAndCount(Account, {}),
    findByCursor: ({ em, Account }) =>
      em.findByCursor(Account, ...(ormMajor > 6 ? [] : [{}]), { first: 1, orderBy: { id: 1 } }),
    populate: async ({ em, team }) => em.populate(await team(1), ['accounts']),
    stream: ({ em, Account }) => drain(em.stream(Account)),
    'qb, for its results': ({ em, Account }) => em.qb(Account).getResult(),
  },
  '`refresh` of a changed entity': {
    refresh: async ({ em, changed }) => em.refresh(await changed()),
    refreshOrFail: async ({ em, changed }) => em.refreshOrFail(await changed()),
    'findOne, with refresh': async ({ em, changed, Account }) =>
      em.findOne(Account, await changed(), { refresh: true, flushMode: 'commit' }),
  },
  '`map`, `merge` of plain data': {
    map: ({ em, data, Account }) => em.map(Account, data(1)),
    merge: ({ em, data, Account }) => em.merge(Account, data(1)),
    'create, as managed': ({ em, data, Account }) =>
      em.create(Account, data(1), { managed: true, persist: false }),
  },
  "`merge` of another entity manager's entity": {
    merge: async ({ em, unchanged }) => em.merge(await unchanged(em.fork())),
  },
  '`lock`, `getReference`': {
    lock: async ({ em, loaded }) => {
      const account = await loaded();
      await em.transactional((inner) => inner.lock(account, LockMode.PESSIMISTIC_WRITE));
    },
    getReference: async ({ em, loaded, Account }) => em.getReference(Account, (await loaded()).id),
  },
  '`clear`, with a changed entity': {
    clear: ({ em, changed }) => changed().then(() => em.clear()),
  },
  'A transaction commits': {
    transactional: ({ em, fresh }) => em.transactional((inner) => inner.persist(fresh())),
    'transactional, with a savepoint': ({ em, fresh }) =>
      em.transactional((outer) => outer.transactional((inner) => inner.persist(fresh()))),
    begin: ({ em, fresh }) => em.begin().then(() => em.persist(fresh()).commit()),
    commit: ({ em, fresh }) =>
      em
        .begin()
        .then(() => em.persist(fresh()).flush())
        .then(() => em.commit()),
    setTransactionContext: ({ em, fresh }) => onConnection(em, () => em.persist(fresh()).flush()),
  },
  'A transaction or savepoint is rolled back after a flush, or its commit fails': {
    ...rollbacks(
      async ({ fresh }) =>
        (em) =>
          em.persist(fresh()).flush(),
    ),
    'flush, whose commit fails': ({ em, fresh }) => {
      throwOnce(em, 'beforeTransactionCommit');
      return fails(em.persist(fresh()).flush());
    },
  },
  'It is rolled back before any flush, and no column has changed': rollbacks(
    async ({ em, Account, unchanged }) => {
      await em.findOne(Account, 1);
      return (inner) => unchanged(inner);
    },
  ),
  'A flush with no transaction fails after it has written the row': {
    'flush, which fails halfway': async ({ orm, em, fresh, team }) => {
      orm.config.set('implicitTransactions', false);
      (await team(2)).name = 'renamed';
      throwOnce(em, 'beforeUpdate');
      await fails(em.persist(fresh()).flush());
    },
  },
  'A transaction that was begun on Kysely or Knex': {
    getKysely: ({ em, fresh }) =>
      adopting(
        em,
        (body) => em.getKysely().transaction().execute(body),
        () => em.persist(fresh()).flush(),
      ),
    getKnex: ({ em, fresh }) =>
      adopting(
        em,
        (body) => em.getKnex().transaction(body),
        () => em.persist(fresh()).flush(),
      ),
  },
};
