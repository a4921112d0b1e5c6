import { AfterCommitError } from '@mikro-inject/reconstitutor';
import { allDatabases, isCollected, ormMajor } from '@mikro-inject/testing';
import { RequestContext, TransactionPropagation } from '@mikro-orm/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Doc,
  fail,
  failure,
  isSql,
  newDoc,
  nextWarning,
  rejection,
  savepoint,
  Tag,
  useWorld,
} from './fixture.ts';

const { NESTED, REQUIRED, REQUIRES_NEW, SUPPORTS, MANDATORY, NOT_SUPPORTED, NEVER } =
  TransactionPropagation ?? {};
const insert = (em, id) => em.persist(newDoc(id)).flush();

describe.each(allDatabases)('$name', (database) => {
  const world = useWorld(database);
  const withSavepoints = test.runIf(isSql(database));
  // SQLite has one connection, so nothing can run beside an open transaction.
  const onServer = test.skipIf(database.name === 'SQLite');

  describe.runIf(TransactionPropagation)('propagation', () => {
    test.each([NESTED, REQUIRED, REQUIRES_NEW])('%s on its own waits for its commit', async (propagation) => {
      const body = async (em) => {
        await insert(em, 2);
        world.log.push('end');
      };
      await world.em.transactional(body, { propagation });
      expect(world.log).toEqual(['create 2', 'end', 'save 2']);
    });

    test.each([SUPPORTS, NOT_SUPPORTED, NEVER])(
      '%s on its own commits with each flush',
      async (propagation) => {
        await rejection(world.em.transactional((em) => insert(em, 2).then(fail), { propagation }));
        expect(world.log).toEqual(['create 2', 'save 2']);
        expect(await world.storedIds()).toEqual([1, 2]);
      },
    );

    describe.each([...(isSql(database) ? [NESTED] : []), REQUIRED, SUPPORTS, MANDATORY])(
      '%s shares the outer',
      (propagation) => {
        const inner = (em) => em.transactional((nested) => insert(nested, 2), { propagation });

        test('commit', async () => {
          await world.em.transactional((em) => inner(em).then(() => world.log.push('end')));
          expect(world.log).toEqual(['create 2', 'end', 'save 2']);
        });

        test('rollback', async () => {
          expect(await rejection(world.em.transactional((em) => inner(em).then(fail)))).toBe(failure);
          expect(world.log).toEqual(['create 2', 'rollback 2']);
        });
      },
    );

    onServer.each([REQUIRES_NEW, NOT_SUPPORTED])('%s outlives the outer rollback', async (propagation) => {
      world.hooks.onSave = (_, { em }) => em.insert(Tag, { id: 9 });
      const outer = world.em.transactional(async (em) => {
        await insert(em, 2);
        await em.transactional((inner) => void inner.persist(newDoc(3)), { propagation, clear: true });
        world.log.push('end');
        fail();
      });
      expect(await rejection(outer)).toBe(failure);
      expect(world.log).toEqual(['create 2', 'create 3', 'save 3', 'end', 'rollback 2']);
      expect(await world.storedIds()).toEqual([1, 3]);
      expect(await world.orm.em.fork().count(Tag)).toBe(1);
    });
  });

  withSavepoints('a rolled-back savepoint cancels only its own work', async () => {
    await world.em.transactional(async (em) => {
      await insert(em, 2);
      await em.transactional(async (middle) => {
        await insert(middle, 3);
        await rejection(middle.transactional((inner) => insert(inner, 4).then(fail)));
      });
    });
    expect(world.log).toEqual(['create 2', 'create 3', 'create 4', 'rollback 4', 'save 2', 'save 3']);
    expect(await world.storedIds()).toEqual([1, 2, 3]);
  });

  withSavepoints('a savepoint that is left open is committed with its transaction', async () => {
    const { em } = world;
    await em.begin();
    const outer = em.getTransactionContext();
    await savepoint(em);
    await insert(em, 2);
    em.clear();
    em.setTransactionContext(outer);
    await em.commit();
    expect(world.log).toEqual(['create 2', 'save 2', 'clear 2']);
    expect(await world.storedIds()).toEqual([1, 2]);
  });

  withSavepoints('onSave does not see a change that a savepoint took back', async () => {
    const seen = [];
    world.hooks.onSave = ({ title, note, file }) => seen.push({ title, note, file });
    await world.em.transactional(async (em) => {
      const doc = await em.findOneOrFail(Doc, 1);
      await em.flush();
      const failing = em.transactional(async (inner) => {
        doc.title = 'taken back';
        await inner.flush();
        fail();
      });
      await rejection(failing);
      Object.assign(doc, { note: 'kept', file: 'kept too' });
    });
    expect(seen).toEqual([{ title: 'doc 1', note: 'kept', file: 'kept too' }]);
    expect(world.log).toEqual(['load 1', 'save 1']);
    expect(await world.orm.em.fork().count(Doc, { note: 'kept', title: 'doc 1' })).toBe(1);
  });

  withSavepoints('nor does it when the entity was let go after that savepoint', async () => {
    const { em } = world;
    const titles = [];
    world.hooks.onSave = (doc) => titles.push(doc.title);
    await em.begin();
    const doc = await em.findOneOrFail(Doc, 1);
    await em.flush();
    const inner = await savepoint(em);
    doc.title = 'taken back';
    await em.flush();
    await inner.rollback();
    em.clear();
    await em.commit();
    expect([titles, world.log]).toEqual([['doc 1'], ['load 1', 'save 1', 'clear 1']]);
  });

  test('a fork that keeps the transaction waits for it', async () => {
    await world.em.begin();
    await insert(world.em.fork({ keepTransactionContext: true }), 2);
    expect(world.log).toEqual(['create 2']);
    await world.em.commit();
    expect(world.log).toEqual(['create 2', 'save 2']);
  });

  test("a transaction on the ORM's connection counts too", async () => {
    world.hooks.onSave = async (_, { em }) => world.log.push(`${await em.count(Doc)} rows`);
    await world.em.getConnection().transactional(async (transaction) => {
      world.em.setTransactionContext(transaction);
      await insert(world.em, 2);
      world.log.push('end');
    });
    expect(world.log).toEqual(['create 2', 'end', 'save 2', '2 rows']);
  });

  test('a transaction whose commit cannot be seen is refused', async () => {
    const connection = world.em.getConnection();
    let foreign;
    if (!isSql(database)) foreign = connection.getClient().startSession();
    else if (ormMajor === 6) foreign = await connection.getKnex().transaction();
    else foreign = await connection.getClient().startTransaction().execute();
    world.em.setTransactionContext(foreign);
    const error = await rejection(insert(world.em, 2));
    if (!isSql(database)) await foreign.endSession();
    else await (ormMajor === 6 ? foreign.rollback() : foreign.rollback().execute());
    expect(error.code).toBe('UNKNOWN_TRANSACTION');
    expect(world.log).toEqual([]);
  });

  test('with disableTransactions each flush is final', async () => {
    const em = world.em.fork({ disableTransactions: true });
    await em.begin();
    await rejection(em.transactional((same) => insert(same, 2).then(fail)));
    await em.rollback();
    expect(world.log).toEqual(['create 2', 'save 2']);
    expect(await world.storedIds()).toEqual([1, 2]);
  });

  describe('a flush that fails after its insert', () => {
    async function failHalfway(em) {
      const doc = await em.findOneOrFail(Doc, 1);
      doc.title = null;
      return () => rejection(insert(em, 2));
    }

    test.runIf(database.hasAtomicFlush)('loses both in its own transaction', async () => {
      await (await failHalfway(world.em))();
      expect(world.log).toEqual(['load 1', 'create 2', 'rollback 1', 'rollback 2']);
    });

    test('keeps the insert without a transaction', async () => {
      world.orm.config.set('implicitTransactions', false);
      onTestFinished(() => world.orm.config.set('implicitTransactions', database.hasAtomicFlush));
      await (await failHalfway(world.em))();
      expect(world.log).toEqual(['load 1', 'create 2', 'save 2', 'rollback 1']);
      expect(await world.storedIds()).toEqual([1, 2]);
    });

    test('follows the database when the caller commits anyway', async () => {
      const flush = await failHalfway(world.em);
      await world.em.begin();
      await flush();
      world.em.clear();
      await (isSql(database) ? world.em.commit() : rejection(world.em.commit()));
      const aborted = ['postgresql', 'mongodb'].includes(database.family);
      expect(await world.storedIds()).toEqual(aborted ? [1] : [1, 2]);
      expect(world.log.filter((line) => /save|rollback/.test(line))).toEqual([
        'rollback 1',
        aborted ? 'rollback 2' : 'save 2',
      ]);
    });
  });

  // MySQL and MongoDB have no deferred constraints, and MikroORM 6 leaves SQLite's only connection in the transaction.
  describe.skipIf(
    ['mysql', 'mongodb'].includes(database.family) || (database.name === 'SQLite' && ormMajor === 6),
  )('a commit that fails', () => {
    async function doomCommit(em) {
      await world.em.execute('drop table if exists late');
      await world.em.execute('create table late (tag int references tag (id) deferrable initially deferred)');
      em.getEventManager().registerSubscriber({
        beforeTransactionCommit: ({ transaction }) =>
          em.getConnection().execute('insert into late values (404)', [], 'run', transaction),
      });
      return em;
    }

    test.each([
      ['a flush', (em) => insert(em, 2)],
      ['transactional', (em) => em.transactional((inner) => insert(inner, 2))],
      [
        'commit by hand',
        async (em) => {
          await em.begin();
          await insert(em, 2);
          await em.commit().finally(() => em.rollback());
        },
      ],
    ])('is a rollback for %s', async (_, run) => {
      const em = await doomCommit(world.em.fork({ cloneEventManager: true }));
      expect((await rejection(run(em))).message).toMatch(/foreign key/i);
      expect(world.log).toEqual(['create 2', 'rollback 2']);
      expect(await world.storedIds()).toEqual([1]);
    });
  });

  test.each(['afterFlush', ...(database.hasAtomicFlush ? ['afterTransactionCommit'] : [])])(
    'a throw in %s does not hide the commit',
    async (event) => {
      const em = world.em.fork({ cloneEventManager: true });
      em.getEventManager().registerSubscriber({ [event]: fail });
      await rejection(insert(em, 2));
      expect(world.log).toEqual(['create 2', 'save 2']);
      expect(await world.storedIds()).toEqual([1, 2]);
    },
  );

  test.each([
    ['a flush', (em, work) => work(em).flush()],
    ['transactional', (em, work) => em.transactional(async (inner) => void work(inner))],
    ['commit by hand', (em, work) => em.begin().then(() => work(em).commit())],
  ])('hooks that throw after %s stop nothing', async (_, run) => {
    const other = new Error('another');
    world.hooks.onRemove = fail;
    world.hooks.onSave = async ({ id }) => id === 2 && Promise.reject(other);
    const work = (em) => em.remove(em.getReference(Doc, 1)).persist([newDoc(2), newDoc(3)]);

    const error = await rejection(run(world.em, work));

    expect(error).toBeInstanceOf(AfterCommitError);
    expect(error).toMatchObject({ code: 'AFTER_COMMIT_FAILED', committed: true, errors: [failure, other] });
    expect(error.message).toContain('onSave of reconstitutor recorder for Doc 2 threw "another"');
    expect(world.log.slice(-3)).toEqual(['remove 1', 'save 2', 'save 3']);
    expect(world.sql).not.toContain('rollback');
    expect(world.em.isInTransaction()).toBe(false);
    expect(await world.storedIds()).toEqual([2, 3]);
  });

  test('a throw in onRollback does not replace the error that caused the rollback', async () => {
    world.hooks.onRollback = () => Promise.reject(new Error('cleanup'));
    const warning = nextWarning();
    expect(await rejection(world.em.transactional((em) => insert(em, 2).then(fail)))).toBe(failure);
    expect(await warning).toMatchObject({ code: 'CLEANUP_HOOK_FAILED', cause: { message: 'cleanup' } });
  });

  test('a throw in onRollback rejects em.rollback() after the other hooks', async () => {
    world.hooks.onRollback = fail;
    await world.em.begin();
    await world.em.persist([newDoc(2), newDoc(3)]).flush();
    expect((await rejection(world.em.rollback())).code).toBe('CLEANUP_HOOK_FAILED');
    expect(world.log.slice(2)).toEqual(['rollback 2', 'rollback 3']);
  });

  withSavepoints(
    'onRollback can write within the outer transaction, and writes nothing that was given up',
    async () => {
      world.hooks.onRollback = (_, { em }) => em.persist(em.create(Tag, { id: 9 })).flush();
      await world.em.transactional(async (em) => {
        const failing = em.transactional(async (inner) => {
          await insert(inner, 2);
          inner.persist(newDoc(3));
          fail();
        });
        await rejection(failing);
      });
      expect(world.log).toEqual(['create 2', 'rollback 2', 'create 9', 'save 9']);
      expect(await world.storedIds()).toEqual([1]);
    },
  );

  test.each([
    ['a fork', (run) => run(world.em)],
    ['the global em', (run) => run(world.orm.em)],
    ['a request context', (run) => RequestContext.create(world.orm.em, () => run(world.orm.em))],
  ])('onSave can change its entity after a transaction on %s', async (_, within) => {
    world.hooks.onSave = (doc, { em }) => em.persist(Object.assign(doc, { title: 'from the hook' })).flush();
    await within((em) => em.transactional((inner) => insert(inner, 2)));
    expect(await world.storedTitle(2)).toBe('from the hook');
    expect(world.log).toEqual(['create 2', 'save 2', 'save 2']);
  });

  test('concurrent entity managers do not share pending work', async () => {
    const ids = [2, 3, 4, 5, 6, 7];
    const managers = ids.map(() => world.orm.em.fork());
    const givenTo = new Map();
    world.hooks.onSave = ({ id }, { em }) => givenTo.set(id, managers.indexOf(em));
    await Promise.allSettled(
      ids.map((id, index) =>
        managers[index].transactional((em) => insert(em, id).then(() => id % 2 && fail())),
      ),
    );
    expect(givenTo).toEqual(new Map([2, 4, 6].map((id) => [id, ids.indexOf(id)])));
    expect(world.log.filter((line) => line.startsWith('rollback')).sort()).toEqual([
      'rollback 3',
      'rollback 5',
      'rollback 7',
    ]);
  });

  test('nothing outlives its entity manager, even when a hook leaves a timer', async () => {
    const timers = [];
    onTestFinished(() => timers.forEach(clearTimeout));
    const ignore = () => {};
    world.hooks.onLoad = world.hooks.onSave = () => void timers.push(setTimeout(ignore, 60_000));
    const references = await (async () => {
      const em = world.orm.em.fork();
      const doc = await em.findOneOrFail(Doc, 1);
      await em.begin();
      await insert(em, 2);
      await em.commit();
      return [new WeakRef(em), new WeakRef(doc)];
    })();
    expect(timers).toHaveLength(3);
    for (const reference of references) expect(await isCollected(reference)).toBe(true);
  });
});
