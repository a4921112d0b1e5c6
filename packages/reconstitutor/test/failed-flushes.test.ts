import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases, databases, mongoDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema, MongoNamingStrategy, ValidationError } from '@mikro-orm/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Doc, fail, failure, newDoc, rejection, storedRows, useWorld } from './fixture.ts';
import { Expense, newExpense, useReceipts } from './receipts.ts';

function subscribed(em, subscriber) {
  const fork = em.fork({ cloneEventManager: true });
  fork.getEventManager().registerSubscriber(subscriber);
  return fork;
}

describe('a flush in a lifecycle listener', () => {
  const world = useWorld();
  const events = [
    'beforeFlush',
    'onFlush',
    'beforeCreate',
    'afterCreate',
    'beforeTransactionCommit',
    'afterFlush',
  ];

  test.each(events)('is refused by MikroORM in %s', async (event) => {
    const em = subscribed(world.em, { [event]: () => em.flush() });
    const error = await rejection(em.persist(newDoc(2)).flush());
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.message).toContain('cannot call em.flush() from inside lifecycle hook');
  });

  test('leaves the order of the flushes around it, if the listener catches the refusal', async () => {
    let em;
    const refusal = new Promise((resolve) => {
      em = subscribed(world.em, { afterCreate: () => em.flush().catch(resolve) });
    });
    world.hooks.onSave = async () => {
      await new Promise(setImmediate);
      world.log.push('stored');
    };
    const first = em.persist(newDoc(2)).flush();
    await refusal;
    await Promise.all([first, em.flush()]);
    expect(world.log).toEqual(['create 2', 'save 2', 'stored', 'save 2', 'stored']);
  });
});

const withoutAtomicFlush = allDatabases
  .filter(({ name }) => name === 'SQLite' || name === 'PostgreSQL' || name === 'MongoDB')
  .flatMap((database) => [
    { database, how: `${database.name}, with tracks`, tracks: ['receipt', 'title'] },
    { database, how: `${database.name}, without tracks`, tracks: undefined },
  ]);

describe.each(withoutAtomicFlush)('with no transaction on $how', ({ database, tracks }) => {
  const world = useReceipts(database, { tracks, configure: (o) => ({ ...o, implicitTransactions: false }) });
  const isMongo = database.family === 'mongodb';
  const rows = () => storedRows(world.orm, Expense);
  const storedKeys = async () => (await rows()).map(({ fileKey }) => fileKey).sort();
  const callsOf = (name) => world.calls.filter(({ hook }) => hook === name).map(({ id }) => id);

  function setOption(name, value) {
    const before = world.orm.config.get(name);
    world.orm.config.set(name, value);
    onTestFinished(() => world.orm.config.set(name, before));
  }

  async function loadMore(ids) {
    await world.em.persist(ids.map((id) => newExpense(id, { receipt: 'old' }))).flush();
    world.calls.length = 0;
    const em = world.em.fork();
    return { em, expenses: await em.find(Expense, ids, { orderBy: { id: 'asc' } }) };
  }

  const withDuplicate = () => [
    newExpense(2, { receipt: 'two' }),
    newExpense(3, { receipt: 'three', fileKey: 'key 1' }),
    newExpense(4, { receipt: 'four' }),
  ];

  test.each([
    ['one batch', 'batchSize', 300, isMongo ? [2] : []],
    ['several batches', 'batchSize', 1, [2]],
    ['single statements', 'useBatchInserts', false, [2]],
  ])('inserts in %s save the rows before the duplicate', async (_, option, value, stored) => {
    setOption(option, value);
    await rejection(world.em.persist(withDuplicate()).flush());
    expect(callsOf('onSave')).toEqual(stored);
    expect(callsOf('onRollback')).toEqual([2, 3, 4].filter((id) => !stored.includes(id)));
    expect([...world.files.keys()]).toEqual(await storedKeys());
    expect(world.stored(1)).toBe('old');
  });

  test('a retry inserts only the rest', async () => {
    setOption('batchSize', isMongo ? 300 : 1);
    const expenses = withDuplicate();
    await rejection(world.em.persist(expenses).flush());
    expenses[1].fileKey = 'key 3';
    await world.em.persist(expenses).flush();
    expect([...world.files.values()]).toEqual(['old', 'two', 'three', 'four']);
    expect(world.calls.filter(({ hook, isNew }) => hook === 'onSave' && isNew)).toHaveLength(3);
  });

  test('a throw in afterCreate leaves the whole batch saved', async () => {
    const em = subscribed(world.em, { afterCreate: fail });
    expect(await rejection(em.persist([newExpense(2), newExpense(3)]).flush())).toBe(failure);
    expect([callsOf('onSave'), callsOf('onRollback')]).toEqual([[2, 3], []]);
  });

  test('updates of a unique column, which MikroORM sends apart, save the rows that were written', async () => {
    const { em, expenses } = await loadMore([2, 3, 4, 5]);
    for (const [index, fileKey] of ['key 20', 'key 30', 'key 1', 'key 50'].entries())
      Object.assign(expenses[index], { fileKey, receipt: 'new' });
    await rejection(em.flush());
    expect(await storedKeys()).toEqual(['key 1', 'key 20', 'key 30', 'key 4', 'key 5']);
    expect([callsOf('onSave'), callsOf('onRollback')]).toEqual([
      [2, 3],
      [4, 5],
    ]);
  });

  test.runIf(isMongo)('a batch of updates saves all but the one that failed', async () => {
    const { em, expenses } = await loadMore([2, 3, 4]);
    const collection = em.getCollection(Expense);
    const index = await collection.createIndex(
      { title: 1 },
      { unique: true, partialFilterExpression: { title: { $gt: 'p' } } },
    );
    onTestFinished(() => collection.dropIndex(index));
    await em.nativeUpdate(Expense, 1, { title: 'taken' });
    for (const [index, title] of ['x', 'taken', 'y'].entries())
      Object.assign(expenses[index], { title, receipt: 'new' });
    await rejection(em.flush());
    expect((await rows()).map(({ title }) => title)).toEqual(['taken', 'x', 'old title', 'y']);
    expect([...world.files.values()]).toEqual(['old', 'new', 'old', 'new']);
    expect(callsOf('onRollback')).toEqual([3]);
    if (tracks) expect(world.changes('onSave')[0].title).toEqual({ from: 'old title', to: 'x' });
  });

  test('a throw in afterDelete leaves the whole batch removed', async () => {
    await loadMore([2, 3]);
    const em = subscribed(world.em, { afterDelete: fail });
    await rejection(em.remove(await em.find(Expense, [2, 3])).flush());
    await em.flush();
    expect([[...world.files.keys()], await storedKeys()]).toEqual([['key 1'], ['key 1']]);
  });

  test('deletes in several batches remove the files of those that went through', async () => {
    const { em, expenses } = await loadMore([2, 3, 4]);
    setOption('batchSize', 2);
    const driver = em.getDriver();
    onTestFinished(() => delete driver.nativeDelete);
    driver.nativeDelete = (...args) => {
      driver.nativeDelete = async () => fail();
      return Object.getPrototypeOf(driver).nativeDelete.apply(driver, args);
    };
    expect(await rejection(em.remove(expenses).flush())).toBe(failure);
    expect([[...world.files.keys()], await storedKeys()]).toEqual([
      ['key 1', 'key 4'],
      ['key 1', 'key 4'],
    ]);
  });
});

describe.each(mongoDatabases)('$name', (database) => {
  const world = useWorld(database);

  test('a stored document of a failed batch reaches onSave with the ObjectId that it was given', async () => {
    class Note {}
    const properties = { _id: { type: 'ObjectId', primary: true }, name: { type: 'string', unique: true } };
    const saved = [];
    const notes = { appliesTo: Note, tracks: [], onSave: ({ _id, name }) => saved.push({ _id, name }) };
    const { orm } = await openOrm(
      {
        entities: [new EntitySchema({ class: Note, properties })],
        namingStrategy: MongoNamingStrategy,
        extensions: [reconstitution([notes])],
      },
      database,
    );
    const em = orm.em.fork();
    for (const name of ['a', 'a', 'b']) em.create(Note, { name });
    await rejection(em.flush());
    expect(saved).toEqual(await storedRows(orm, Note));
    expect(saved).toHaveLength(database.hasAtomicFlush ? 0 : 1);
  });

  test.each([
    ['after a write that failed', (em) => rejection(em.insert(Doc, { id: 1, title: 'duplicate' }))],
    [
      'in its own flush',
      (em) => em.persist(em.fork().create(Doc, { id: 1, title: 'duplicate' }, { persist: false })),
    ],
  ])('a commit that fails %s runs onRollback at once, and only once', async (_, doom) => {
    const { em } = world;
    await em.begin();
    await em.persist(newDoc(2)).flush();
    await doom(em);
    await rejection(em.commit());
    expect(world.log).toContain('rollback 2');
    await em.rollback().catch(() => {});
    expect(world.log.filter((line) => line.endsWith(' 2'))).toEqual(['create 2', 'rollback 2']);
    expect(await world.storedIds()).toEqual([1]);
  });

  test('a commit whose answer is lost can be repeated, and the hooks wait for that', async () => {
    const { em } = world;
    await em.begin();
    await em.persist(newDoc(2)).flush();
    const session = em.getTransactionContext();
    const lost = Object.assign(new Error('lost'), {
      hasErrorLabel: (label) => label === 'UnknownTransactionCommitResult',
    });
    session.commitTransaction = () => {
      delete session.commitTransaction;
      return session.commitTransaction().then(() => Promise.reject(lost));
    };
    expect([await rejection(em.commit()), world.log]).toEqual([lost, ['create 2']]);
    await em.commit();
    expect(world.log).toEqual(['create 2', 'save 2']);
  });

  test('a commit that a hook stops can be repeated', async () => {
    const { em } = world;
    await em.begin();
    await em.persist(newDoc(2)).flush();
    world.hooks.beforeSave = fail;
    await rejection(em.commit());
    world.hooks = {};
    await em.commit();
    expect([world.log, await world.storedIds()]).toEqual([
      ['create 2', 'save 2'],
      [1, 2],
    ]);
  });
});

describe.each(databases.filter(({ family }) => family === 'mysql'))('a deadlock on $name', (database) => {
  const world = useWorld(database);

  test.each([
    ['a statement', (em) => em.nativeUpdate(Doc, 10, { title: 'mine' })],
    [
      'a flush',
      (em, doc) => {
        doc.title = 'mine';
        return em.persist(newDoc(3)).flush();
      },
    ],
  ])('in %s is a rollback, although the caller commits', async (_, update) => {
    const others = Array.from({ length: 20 }, (_, index) => index + 10);
    await world.insertDocs(others);
    const [em, rival] = [world.em, world.em.fork()];
    await Promise.all([em.begin(), rival.begin()]);
    await em.persist(newDoc(2)).flush();
    const doc = await em.findOneOrFail(Doc, 10);
    await em.nativeUpdate(Doc, 1, { title: 'mine' });
    // The transaction that has written less is the one to be rolled back.
    for (const id of others) await rival.nativeUpdate(Doc, id, { title: 'theirs' });
    const [error] = await Promise.all([
      rejection(update(em, doc)),
      rival.nativeUpdate(Doc, 1, { title: 'theirs' }),
    ]);
    await rival.commit();
    expect(error.errno).toBe(1213);

    em.clear();
    await em.persist(newDoc(4)).commit();
    expect(await world.storedIds()).toEqual([1, 4, ...others]);
    expect(world.log.filter((line) => line.startsWith('save'))).toEqual(['save 4']);
    expect(world.log).toContain('rollback 2');
  });
});
