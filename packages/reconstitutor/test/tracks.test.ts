import { allDatabases } from '@mikro-inject/testing';
import { describe, expect, test } from 'vitest';
import { fail, failure, isSql, rejection, savepoint } from './fixture.ts';
import { Expense, newExpense, useReceipts } from './receipts.ts';

const receipt = (from, to) => ({ receipt: { from, to } });

describe.each(allDatabases)('$name', (database) => {
  const world = useReceipts(database, { tracks: ['receipt', 'title'] });
  const withSavepoints = test.runIf(isSql(database));
  const rollBack = (em, work) =>
    rejection(
      em.transactional(async (inner) => {
        await work(inner);
        await inner.flush();
        fail();
      }),
    );

  test("a reader's flush leaves another's file alone", async () => {
    const reader = world.em.fork();
    const read = await world.load(reader);
    (await world.load()).receipt = 'new';
    await world.em.flush();
    read.note = 'not tracked';
    await reader.flush();
    expect([world.stored(), world.log()]).toEqual(['new', 'beforeSave, onSave']);
  });

  test('changes has the properties that differ, once', async () => {
    const expense = await world.load();
    expense.receipt = 'new';
    await world.em.flush();
    await world.em.flush();
    expense.title = 'new title';
    await world.em.flush();
    const expected = [receipt('old', 'new'), { title: { from: 'old title', to: 'new title' } }];
    expect([world.changes('beforeSave'), world.changes('onSave')]).toEqual([expected, expected]);
    expect(world.calls.map(({ isNew }) => isNew)).toEqual([false, false, false, false]);
  });

  test('an entity is new to beforeSave in one flush, and to onSave in the whole transaction', async () => {
    await world.em.transactional(async (em) => {
      const expense = newExpense(2);
      await em.persist(expense).flush();
      expense.receipt = 'scan';
    });
    const title = { title: { from: undefined, to: 'old title' } };
    expect(world.calls).toEqual([
      { hook: 'beforeSave', isNew: true, id: 2, changes: title },
      { hook: 'beforeSave', isNew: false, id: 2, changes: receipt(undefined, 'scan') },
      { hook: 'onSave', isNew: true, id: 2, changes: { ...title, ...receipt(undefined, 'scan') } },
    ]);
  });

  withSavepoints(
    'the changes of onSave span the transaction, and leave out what was changed back',
    async () => {
      await world.em.transactional(async (em) => {
        const expense = Object.assign(await world.load(em), { receipt: 'one', title: 'for now' });
        await em.flush();
        await em.transactional(async () => Object.assign(expense, { receipt: 'two', title: 'old title' }));
      });
      expect(world.changes('onSave')).toEqual([receipt('old', 'two')]);
    },
  );

  test('a transaction that changes everything back reaches no onSave', async () => {
    await world.em.transactional(async (em) => {
      const expense = Object.assign(await world.load(em), { receipt: 'new' });
      await em.flush();
      expense.receipt = 'old';
    });
    expect(world.log()).toBe('beforeSave, beforeSave');
  });

  test('a rolled-back value does not ride along with a later change', async () => {
    const expense = await world.load();
    await rollBack(world.em, () => Object.assign(expense, { receipt: 'lost' }));
    expense.title = 'new title';
    await world.em.flush();
    expect([world.stored(), expense.receipt]).toEqual(['old', 'old']);
    expect(world.log()).toBe('beforeSave, onRollback, beforeSave, onSave');
  });

  test('a value set after a rollback starts from the committed one', async () => {
    const expense = await world.load();
    await rollBack(world.em, () => Object.assign(expense, { receipt: 'lost', title: 'lost' }));
    expense.receipt = 'new';
    await world.em.flush();
    expect(world.changes('onSave')).toEqual([receipt('old', 'new')]);
  });

  withSavepoints.each([
    ['is still held', () => {}],
    ['was let go', (em) => em.clear()],
  ])('a savepoint takes back only its own value, from an entity that %s', async (_, afterwards) => {
    await world.em.transactional(async (em) => {
      const expense = Object.assign(await world.load(em), { receipt: 'kept' });
      await em.flush();
      await rollBack(em, () => Object.assign(expense, { receipt: 'lost', title: 'lost' }));
      afterwards(em);
    });
    expect([world.stored(), world.changes('onSave')]).toEqual(['kept', [receipt('old', 'kept')]]);
  });

  withSavepoints(
    'onRollback runs at once for a savepoint, if the transaction had flushed only untracked changes',
    async () => {
      await world.em.transactional(async (em) => {
        const expense = Object.assign(await world.load(em), { note: 'not tracked' });
        await em.flush();
        await rollBack(em, () => Object.assign(expense, { receipt: 'lost' }));
        expect(world.log()).toBe('beforeSave, onRollback');
      });
      expect([world.stored(), world.log()]).toEqual(['old', 'beforeSave, onRollback']);
    },
  );

  test('a retry that finds the entity again saves the same value', async () => {
    const attempt = async (em) => void Object.assign(await world.load(em), { receipt: 'new' });
    await world.load();
    await rollBack(world.em, attempt);
    await world.em.transactional(attempt);
    expect(world.changes('onSave')).toEqual([receipt('old', 'new')]);
  });

  test('a query that takes a rolled-back column out of an entity takes its tracked value too', async () => {
    const expense = await world.load();
    await rollBack(world.em, () => Object.assign(expense, { receipt: 'lost', note: 'lost', title: 'lost' }));
    await world.em.find(Expense, {});
    expect([expense.title, expense.receipt]).toEqual(['old title', 'old']);
  });

  test('an unchanged entity gets no onRollback', async () => {
    await rollBack(world.em, (em) => world.load(em));
    expect(world.log()).toBe('');
  });

  test('a change that a failed flush did not write is saved by the next', async () => {
    (await world.load()).receipt = 'new';
    world.hooks.beforeSave = fail;
    expect(await rejection(world.em.flush())).toBe(failure);
    world.hooks = {};
    await world.em.flush();
    expect(world.changes('onSave')).toEqual([receipt('old', 'new')]);
  });

  test.each([
    ['em.refresh', (em, expense) => em.refresh(expense)],
    ['em.clear', (em) => em.clear() ?? world.load(em)],
    ...(isSql(database)
      ? [['a nested clear: true', (em) => em.transactional((inner) => world.load(inner), { clear: true })]]
      : []),
  ])('a load after %s shows what the transaction has flushed', async (_, loadAgain) => {
    await world.em.transactional(async (em) => {
      const expense = Object.assign(await world.load(em), { receipt: 'new' });
      await em.flush();
      expect((await loadAgain(em, expense)).receipt).toBe('new');
    });
    expect([world.stored(), world.changes('onSave')]).toEqual(['new', [receipt('old', 'new')]]);
  });

  withSavepoints('and loses it again in a rollback', async () => {
    const { em } = world;
    await em.begin();
    const inner = await savepoint(em);
    (await world.load()).receipt = 'lost';
    await em.flush();
    em.clear();
    const second = await world.load();
    await inner.rollback();
    second.title = 'new title';
    await em.commit();
    expect([world.stored(), second.receipt]).toEqual(['old', 'old']);
  });

  test('a row that was changed through two instances gets one onSave', async () => {
    await world.em.transactional(async (em) => {
      (await world.load(em)).receipt = 'new';
      await em.flush();
      em.clear();
      (await world.load(em)).title = 'new title';
    });
    expect(world.changes('onSave')).toEqual([
      { ...receipt('old', 'new'), title: { from: 'old title', to: 'new title' } },
    ]);
    expect(world.stored()).toBe('new');
  });

  test('a refresh drops an unflushed change', async () => {
    await world.em.refresh(Object.assign(await world.load(), { receipt: 'dropped' }));
    await world.em.flush();
    expect(world.log()).toBe('');
  });

  test('em.merge takes what it is given as stored, as it does a column', async () => {
    const expense = world.em.merge(newExpense(1, { receipt: 'merged' }));
    await world.em.flush();
    expense.receipt = 'new';
    await world.em.flush();
    expect(world.changes('onSave')).toEqual([receipt('merged', 'new')]);
  });

  test('the next flush reports the tracked columns of an upsert', async () => {
    await world.em.upsert(Expense, { ...newExpense(1), title: 'upserted' });
    await world.em.flush();
    await world.em.flush();
    expect(world.changes('onSave')).toEqual([{ title: { from: undefined, to: 'upserted' } }]);
    expect(world.stored()).toBe('old');
  });

  test('but nothing of one that was rolled back', async () => {
    await world.em.begin();
    const expense = await world.em.upsert(newExpense(1, { title: 'lost', receipt: 'lost' }));
    await world.em.rollback();
    await world.em.flush();
    expect([world.log(), expense.receipt, expense.title]).toEqual(['', 'old', 'old title']);
  });

  test('a column that a beforeUpdate listener changes reaches onSave', async () => {
    const em = world.em.fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber({
      beforeUpdate: ({ entity }) => void Object.assign(entity, { title: 'late' }),
    });
    (await world.load(em)).note = 'not tracked';
    await em.flush();
    expect(world.changes('onSave')).toEqual([{ title: { from: 'old title', to: 'late' } }]);
  });

  test('a value that is set during a flush waits for the next', async () => {
    const em = world.em.fork({ cloneEventManager: true });
    const expense = Object.assign(await world.load(em), { receipt: 'one' });
    em.getEventManager().registerSubscriber({
      afterFlush: () => void Object.assign(expense, { receipt: 'two' }),
    });
    await em.flush();
    await em.flush();
    expect(world.changes('onSave')).toEqual([receipt('old', 'one'), receipt('one', 'two')]);
  });

  test('onSave does not see a value that was never flushed, which stays in the entity', async () => {
    const expense = await world.load();
    await world.em.transactional(async (em) => {
      Object.assign(expense, { receipt: 'flushed', title: 'flushed' });
      await em.flush();
      em.clear();
      Object.assign(expense, { receipt: 'later', title: 'later' });
    });
    expect(world.changes('onSave')).toEqual([
      { ...receipt('old', 'flushed'), title: { from: 'old title', to: 'flushed' } },
    ]);
    expect([world.stored(), expense.receipt]).toEqual(['flushed', 'later']);
  });

  test('concurrent flushes reach onSave in the order of their commits', async () => {
    const em = world.em.fork({ cloneEventManager: true });
    const expense = Object.assign(await world.load(em), { receipt: 'one', note: 'one' });
    const isWriting = new Promise((resolve) =>
      em.getEventManager().registerSubscriber({ afterUpdate: resolve }),
    );
    const first = em.flush();
    await isWriting;
    expense.receipt = 'two';
    await Promise.all([first, em.flush()]);
    expect([world.stored(), world.changes('onSave')]).toEqual([
      'two',
      [receipt('old', 'one'), receipt('one', 'two')],
    ]);
  });

  describe('beforeRemove', () => {
    test('runs once, with a loaded entity whose row still exists', async () => {
      const seen = [];
      world.hooks.beforeRemove = async ({ receipt }, { em }) => seen.push(receipt, await em.count(Expense));
      await world.em.remove(world.em.getReference(Expense, 1)).flush();
      expect([seen, world.log()]).toEqual([['old', 1], 'beforeRemove, onRemove']);
    });

    test('aborts the flush when it throws', async () => {
      world.hooks.beforeRemove = fail;
      const expense = await world.load();
      const flushing = world.em.persist(newExpense(2)).remove(expense).flush();
      expect(await rejection(flushing)).toBe(failure);
      expect((await world.em.fork().find(Expense, {})).map(({ id }) => id)).toEqual([1]);
      expect([world.stored(), world.log()]).toEqual(['old', 'beforeRemove']);
    });

    test('can add to the flush, or call the removal off', async () => {
      world.hooks.beforeRemove = (expense, { em }) =>
        void em.persist([expense, newExpense(2, { receipt: 'copy' })]);
      await world.em.remove(await world.load()).flush();
      expect([world.stored(1), world.stored(2), await world.em.count(Expense)]).toEqual(['old', 'copy', 2]);
    });

    test('does not run for an entity that has no row', async () => {
      const expense = newExpense(2);
      await world.em
        .persist(expense)
        .remove([expense, world.em.getReference(Expense, 404)])
        .flush();
      expect(world.log()).toBe('');
    });

    test('runs for a removal that an onFlush listener adds', async () => {
      const em = world.em.fork({ cloneEventManager: true });
      const expense = await world.load(em);
      em.getEventManager().registerSubscriber({
        onFlush: ({ uow }) => uow.computeChangeSet(expense, 'delete'),
      });
      await em.flush();
      expect(world.log()).toBe('beforeRemove, onRemove');
    });
  });
});

describe('beside other reconstitutors', () => {
  const seen = [];
  const others = [
    {
      appliesTo: Expense,
      tracks: ['note'],
      beforeSave: (expense) => Object.assign(expense, { receipt: `for ${expense.note}` }),
    },
    { appliesTo: Expense, onSave: (_, { changes, isNew }) => seen.push({ changes, isNew }) },
  ];
  const world = useReceipts(undefined, { tracks: ['receipt'], others });

  test("each has its own list, and sees what a later one's beforeSave changes", async () => {
    (await world.load()).note = 'lunch';
    await world.em.flush();
    await world.em.flush();
    expect(world.calls.map(({ changes }) => changes)).toEqual([
      receipt('old', 'for lunch'),
      receipt('old', 'for lunch'),
    ]);
    expect(seen).toEqual(Array(2).fill({ changes: {}, isNew: false }));
  });
});
