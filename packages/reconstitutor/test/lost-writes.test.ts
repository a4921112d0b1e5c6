import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases, openOrm, ormAtLeast } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { fail, isSql, rejection } from './fixture.ts';
import { Expense, newExpense, useReceipts } from './receipts.ts';

const cases = allDatabases.flatMap((database) => [
  { database, how: `${database.name}, with tracks`, tracks: ['receipt'] },
  { database, how: `${database.name}, without tracks`, tracks: undefined },
]);

describe.each(cases)('$how', ({ database, tracks }) => {
  const world = useReceipts(database, { tracks });
  const withSavepoints = test.runIf(isSql(database));
  const apart = (em, change = {}) =>
    em.transactional(async (inner) => void Object.assign(await world.load(inner), change), { clear: true });

  function subscribed(subscriber) {
    const em = world.em.fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber(subscriber);
    return em;
  }

  describe('a change in a transaction with clear: true', () => {
    // MikroORM 6.4 replaces the outer instance instead of merging into it.
    const merges = ormAtLeast('6.5');

    test("outlasts the outer manager's flush", async () => {
      const outer = await world.load();
      await apart(world.em, { receipt: 'new' });
      await world.em.flush();
      expect([world.stored(), outer.receipt]).toEqual(['new', merges ? 'new' : 'old']);
    });

    withSavepoints('does so from a savepoint', async () => {
      await world.load();
      await world.em.transactional((em) => apart(em, { receipt: 'new' }));
      await world.em.flush();
      expect(world.stored()).toBe('new');
    });

    withSavepoints('does so when it is made in place', async () => {
      world.files.set('key 1', { pages: [1] });
      await world.load();
      const addPage = async (inner) => void (await world.load(inner)).receipt.pages.push(2);
      await world.em.transactional((em) => em.transactional(addPage, { clear: true }));
      await world.em.flush();
      expect(world.stored()).toEqual({ pages: [1, 2] });
    });

    test.runIf(merges && isSql(database))('gives way to a later change', async () => {
      const outer = await world.load();
      await world.em.transactional(async (em) => {
        await apart(em, { receipt: 'new' });
        outer.receipt = 'newer';
      });
      expect([world.stored(), outer.receipt]).toEqual(['newer', 'newer']);
    });

    test.runIf(merges && isSql(database))(
      'of something else keeps what the outer transaction has flushed',
      async () => {
        await world.em.transactional(async (em) => {
          (await world.load(em)).receipt = 'new';
          await em.flush();
          await apart(em, { title: 'new title' });
        });
        expect(world.stored()).toBe('new');
      },
    );

    test('is not saved if it is rolled back', async () => {
      await world.load();
      const body = async (em) => {
        (await world.load(em)).receipt = 'lost';
        await em.flush();
        fail();
      };
      await rejection(world.em.transactional(body, { clear: true }));
      await world.em.flush();
      expect(world.stored()).toBe('old');
    });
  });

  describe('a receipt that is set before an upsert', () => {
    const loadedElsewhere = async (rest) => Object.assign(await world.load(world.em.fork()), rest);

    test.each([
      ['of a new row', 2, (em) => em.upsert(newExpense(2, { receipt: 'new' }))],
      ['of a stored row', 1, (em) => em.upsert(newExpense(1, { receipt: 'new' }))],
      ['with the class named', 1, (em) => em.upsert(Expense, newExpense(1, { receipt: 'new' }))],
      ['of many', 2, (em) => em.upsertMany([newExpense(1), newExpense(2, { receipt: 'new' })])],
      ["of another manager's entity", 1, async (em) => em.upsert(await loadedElsewhere({ receipt: 'new' }))],
    ])('%s is saved', async (_, id, upsert) => {
      await upsert(world.em);
      await world.em.flush();
      expect(world.stored(id)).toBe('new');
    });

    // On MySQL and MongoDB, MikroORM puts a second instance in the place of the first, whose columns are lost too.
    test.skipIf(['mysql', 'mongodb'].includes(database.family))('by a unique key is saved', async () => {
      (await world.load()).receipt = 'new';
      await world.em.upsert(Expense, { fileKey: 'key 1', title: 'new title' });
      await world.em.flush();
      expect(world.stored()).toBe('new');
    });

    test('that ignores conflicts is saved only for a new row', async () => {
      const both = [1, 2].map((id) => newExpense(id, { receipt: 'new' }));
      for (const expense of both) await world.em.upsert(Expense, expense, { onConflictAction: 'ignore' });
      await world.em.flush();
      expect([world.stored(1), world.stored(2)]).toEqual(['old', 'new']);
    });
  });

  test.each([
    ['a reference', (em) => em.getReference(Expense, 1)],
    ['a partly loaded entity', (em) => world.load(em, { fields: ['title'] })],
    [
      'the result of em.map',
      (em) => em.map(Expense, { id: 1, file_key: 'key 1', title: 'old title', note: null }),
    ],
  ])('a receipt that is set on %s is saved, whether or not a load comes first', async (what, get) => {
    (await get(world.em)).receipt = 'one';
    await world.em.flush();
    expect(world.stored()).toBe('one');

    // MikroORM 6 lets a load overwrite the columns that were set on a reference, too.
    if (what === 'a reference' && !ormAtLeast('7.0')) return;
    const em = world.em.fork();
    (await get(em)).receipt = 'two';
    await em.find(Expense, {});
    await em.flush();
    expect([...world.files]).toEqual([['key 1', 'two']]);
  });

  test.runIf(ormAtLeast('7.0'))('a receipt that is set on a reference outlasts a failed load', async () => {
    world.em.getReference(Expense, 1).receipt = 'new';
    world.hooks.onLoad = fail;
    await rejection(world.load());
    world.hooks = {};
    await world.em.flush();
    expect(world.stored()).toBe('new');
  });

  test('what an onInit listener sets on a reference is no change', async () => {
    const em = subscribed({ onInit: ({ entity }) => Object.assign(entity, { receipt: 'blank' }) });
    em.getReference(Expense, 1);
    await em.flush();
    expect([(await world.load(em)).receipt, world.log()]).toEqual(['old', '']);
  });

  test('a partly loaded entity is completed before its removal', async () => {
    await world.em.remove(await world.load(world.em, { fields: ['title'] })).flush();
    expect([...world.files]).toEqual([]);
  });

  test('and before a change to its columns, which it keeps', async () => {
    const expense = Object.assign(await world.load(world.em, { fields: ['title'] }), { title: 'new title' });
    await world.em.flush();
    expect([expense.receipt, [...world.files]]).toEqual(['old', [['key 1', 'old']]]);
    expect(await world.em.count(Expense, { title: 'new title' })).toBe(1);
  });

  test.each(['beforeUpsert', 'afterUpsert'])(
    'a query and a flush in a %s listener reach the hooks',
    async (event) => {
      const seen = [];
      const em = subscribed({
        async [event]({ em }) {
          const expense = await world.load(em);
          seen.push(expense.receipt);
          expense.receipt = 'new';
          await em.flush();
          seen.push(world.stored());
        },
      });
      await em.upsert(newExpense(2));
      expect(seen).toEqual(['old', 'new']);
    },
  );

  test.each([
    ['afterUpsert', (em) => em.upsert(newExpense(1))],
    ['onLoad', (em) => world.load(em)],
  ])('a %s listener that asks for its own entity gets it loaded', async (event, run) => {
    const seen = [];
    let isAsking = false;
    const em = subscribed({
      async [event]({ em }) {
        if (isAsking) return;
        isAsking = true;
        seen.push((await world.load(em)).receipt);
      },
    });
    await run(em);
    expect(seen).toEqual(['old']);
  });

  test("a query in a filter's condition reaches onLoad", async () => {
    let seen;
    const cond = async () => {
      seen = (await world.load(world.orm.em.fork())).receipt;
      return {};
    };
    world.em.addFilter(...(ormAtLeast('7.0') ? [{ name: 'asks', cond, args: false }] : ['asks', cond]));
    await world.em.find(Expense, {}, { filters: { asks: {} } });
    expect(seen).toBe('old');
  });
});

describe.each(allDatabases)('$name', (database) => {
  class Clerk {}
  class Desk {}
  const id = { type: 'integer', primary: true };
  const entities = [
    new EntitySchema({ class: Desk, properties: { id, label: { type: 'string' } } }),
    new EntitySchema({
      class: Clerk,
      properties: { id, name: { type: 'string' }, desk: { kind: 'm:1', entity: () => Desk, nullable: true } },
    }),
  ];

  test('a reference keeps a new related entity through the load that precedes its update', async () => {
    const { orm } = await openOrm(
      { entities, extensions: [reconstitution([{ appliesTo: Clerk, onSave() {} }])] },
      database,
    );
    const em = orm.em.fork();
    const old = await em.insert(Desk, { label: 'old' });
    const ids = [await em.insert(Clerk, { name: 'a' }), await em.insert(Clerk, { name: 'b', desk: old })];
    for (const id of ids)
      Object.assign(em.getReference(Clerk, id), {
        name: 'moved',
        desk: em.create(Desk, { label: `for ${id}` }),
      });
    await em.flush();
    const clerks = await em.fork().find(Clerk, {}, { populate: ['desk'], orderBy: { id: 'asc' } });
    expect(clerks.map(({ name, desk }) => [name, desk?.label])).toEqual(
      ids.map((id) => ['moved', `for ${id}`]),
    );
  });

  test.runIf(ormAtLeast('6.5'))(
    'state that only the class can see follows a transaction with clear: true',
    async () => {
      const names = new WeakMap();
      let stored = 'old';
      const hidden = {
        appliesTo: Desk,
        onLoad: (desk) => names.set(desk, stored),
        onSave(desk) {
          stored = names.get(desk);
        },
      };
      const { orm } = await openOrm({ entities, extensions: [reconstitution([hidden])] }, database);
      const em = orm.em.fork();
      const id = await em.insert(Desk, { label: 'desk' });
      await em.findOne(Desk, id);
      await em.transactional(async (inner) => void names.set(await inner.findOne(Desk, id), 'new'), {
        clear: true,
      });
      await em.flush();
      expect(stored).toBe('new');
    },
  );
});
