import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases, openOrm, ormAtLeast, sqlite } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { Doc, entities, fail, newDoc, rejection, storedRows, Tag } from './fixture.ts';
import { Expense, newExpense, useReceipts } from './receipts.ts';

const cases = allDatabases.flatMap((database) => [
  { database, how: `${database.name}, with tracks`, tracks: ['receipt', 'title', 'upload'] },
  { database, how: `${database.name}, without tracks`, tracks: undefined },
]);

describe.each(cases)('$how', ({ database, tracks }) => {
  const world = useReceipts(database, { tracks });
  const ignore = { onConflictAction: 'ignore' };
  const where = { onConflictWhere: { title: 'open' } };
  // MySQL has no such clause, and MongoDB's driver and MikroORM 6.4 take no notice of it.
  const hasWhere = ['sqlite', 'postgresql'].includes(database.family) && ormAtLeast('6.6');
  const rejected = (id = 1) => newExpense(id, { title: 'rejected', receipt: 'rejected', upload: 'rejected' });

  describe.each([['ignore', ignore], ...(hasWhere ? [['onConflictWhere', where]] : [])])(
    'an upsert that %s turns away',
    (_, options) => {
      test.each([
        ['a new instance', async () => rejected()],
        ['the loaded one', async () => Object.assign(await world.load(), rejected())],
      ])('saves nothing of %s, which shows what is stored', async (_, get) => {
        const expense = await world.em.upsert(Expense, await get(), { ...options });
        await world.em.flush();
        expect([world.stored(), expense.receipt, expense.title]).toEqual(['old', 'old', 'old title']);
        if (tracks) expect([world.log(), expense.upload]).toEqual(['', undefined]);
      });

      test('gives a file to a row that has none only with ignore', async () => {
        world.files.clear();
        const expense = await world.em.upsert(Expense, rejected(), { ...options });
        await world.em.flush();
        expect(world.stored()).toBe(options === ignore ? 'rejected' : undefined);
        if (tracks) expect(expense.upload).toBeUndefined();
      });

      test('of plain data reports no change, and keeps the receipt that was waiting', async () => {
        (await world.load()).receipt = 'new';
        await world.em.upsert(Expense, { id: 1, fileKey: 'key 1', title: 'rejected' }, { ...options });
        await world.em.flush();
        expect(world.stored()).toBe('new');
        if (tracks) expect(world.changes('onSave')).toEqual([{ receipt: { from: 'old', to: 'new' } }]);
      });

      test('in a list saves the others, even over a file that was left behind', async () => {
        world.files.set('key 2', 'left behind');
        const list = [newExpense(2, { receipt: 'two' }), rejected(), newExpense(3, { receipt: 'three' })];
        expect(await world.em.upsertMany(Expense, list, { ...options })).toEqual(list);
        await world.em.flush();
        expect([...world.files.values()]).toEqual(['old', 'two', 'three']);
      });

      test.each([
        ['another instance', () => rejected()],
        ['the same instance', (first) => Object.assign(first, rejected())],
      ])('with %s leaves what the upsert before it was given', async (_, second) => {
        const first = await world.em.upsert(newExpense(1, { receipt: 'accepted' }));
        await world.em.upsert(Expense, second(first), { ...options });
        await world.em.flush();
        expect(world.stored()).toBe('accepted');
      });
    },
  );

  test('of two ignored upserts, the first gives the missing file', async () => {
    world.files.clear();
    for (const receipt of ['first', 'second'])
      await world.em.upsert(Expense, newExpense(1, { receipt }), { ...ignore });
    await world.em.flush();
    expect(world.stored()).toBe('first');
  });

  test.runIf(tracks)('an ignored upsert that is rolled back gives none', async () => {
    world.files.clear();
    await world.em.begin();
    await world.em.upsert(Expense, rejected(), { ...ignore });
    await world.em.rollback();
    await world.em.flush();
    expect(world.stored()).toBeUndefined();
  });

  test.runIf(tracks)('nor does one for a row whose file is waiting for the commit', async () => {
    await world.em.transactional(async (em) => {
      await em.persist(newExpense(2, { receipt: 'flushed' })).flush();
      em.clear();
      await em.upsert(Expense, rejected(2), { ...ignore });
    });
    expect(world.stored(2)).toBe('flushed');
  });

  test.runIf(hasWhere)('an upsert whose condition holds is saved', async () => {
    await world.em.upsert(Expense, newExpense(1, { receipt: 'new' }), {
      onConflictWhere: { title: 'old title' },
    });
    await world.em.flush();
    expect(world.stored()).toBe('new');
  });

  test.each([
    ['an entity', () => newExpense(1, { title: 'new title' })],
    ['plain data', () => ({ fileKey: 'key 1', title: 'new title' })],
  ])('a second upsert, of %s without a receipt, leaves that of the first', async (_, data) => {
    await world.em.upsert(newExpense(1, { receipt: 'new' }));
    await world.em.upsert(Expense, data());
    await world.em.flush();
    expect(world.stored()).toBe('new');
  });

  test('unless the first was rolled back, or saved and replaced since', async () => {
    await world.em.begin();
    await world.em.upsert(newExpense(1, { receipt: 'lost' }));
    await world.em.rollback();
    await world.em.upsert(newExpense(1));
    await world.em.flush();
    expect(world.stored()).toBe('old');

    await world.em.upsert(newExpense(1, { receipt: 'saved' }));
    await world.em.flush();
    world.files.set('key 1', 'theirs');
    await world.em.upsert(newExpense(1));
    await world.em.flush();
    expect(world.stored()).toBe('theirs');
  });
});

describe('a write that no flush follows', () => {
  const world = useReceipts(sqlite, { tracks: ['receipt', 'title'] });

  describe.each([
    ['insert', (em, expense) => em.insert(expense)],
    ['insertMany', (em, expense) => em.insertMany(Expense, [expense])],
    ['upsert', (em, expense) => em.upsert(Expense, expense, { disableIdentityMap: true })],
    ['upsertMany', (em, expense) => em.upsertMany(Expense, [expense], { disableIdentityMap: true })],
  ])('%s', (_, write) => {
    test('is refused for an entity with outside state', async () => {
      const error = await rejection(write(world.em, newExpense(2, { receipt: 'lost' })));
      expect(error).toMatchObject({
        code: 'STATE_NEEDS_FLUSH',
        message: expect.stringMatching(/Expense 2 .*'receipt'/),
      });
      expect(await storedRows(world.orm, Expense)).toHaveLength(1);
    });

    test.each([[undefined], [null], [''], [[]]])(
      'stores the columns of one whose state is %j',
      async (receipt) => {
        await write(world.em, newExpense(2, { receipt }));
        expect([(await storedRows(world.orm, Expense)).length, world.log()]).toEqual([2, '']);
      },
    );
  });

  test('an upsert is refused for a loaded entity only if its state has changed', async () => {
    const options = { disableIdentityMap: true };
    const expense = Object.assign(await world.load(world.em, options), { title: 'new title' });
    await world.em.upsert(Expense, expense, options);
    expect([(await storedRows(world.orm, Expense))[0].title, world.stored()]).toEqual(['new title', 'old']);
    expense.receipt = 'lost';
    expect(await rejection(world.em.upsert(Expense, expense, options))).toMatchObject({
      code: 'STATE_NEEDS_FLUSH',
    });
  });
});

describe.runIf(ormAtLeast('7.1'))('em.clone', () => {
  const world = useReceipts(sqlite, { tracks: ['receipt'] });

  test.each([
    ['an entity', async (em) => em.clone(await world.load(), { fileKey: 'key 2' })],
    ['a reference', (em) => em.clone(em.getReference(Expense, 1), { fileKey: 'key 2' })],
    ['a class and a condition', (em) => em.clone(Expense, { id: 1 }, { fileKey: 'key 2' })],
  ])('of %s is refused if a reconstitutor writes for it', async (_, clone) => {
    expect(await rejection(clone(world.em))).toMatchObject({
      code: 'CLONE_SHARES_STATE',
      message: expect.stringMatching(/reconstitutor receipts.* same 'title', 'note'\./),
    });
    expect(await storedRows(world.orm, Expense)).toHaveLength(1);
  });

  test('works once the overrides leave no column to copy', async () => {
    const copy = await world.em.clone(Expense, 1, { fileKey: 'key 2', title: 'copy', note: null });
    await world.em.remove(copy).flush();
    expect([world.log(), world.stored()]).toEqual(['beforeRemove, onRemove', 'old']);
  });

  test('counts the part of an embeddable that the overrides leave out', async () => {
    const text = { type: 'string' };
    const File = new EntitySchema({
      name: 'File',
      embeddable: true,
      properties: { key: { ...text }, name: { ...text } },
    });
    const Scan = new EntitySchema({
      name: 'Scan',
      properties: { id: { type: 'integer', primary: true }, file: { kind: 'embedded', entity: () => File } },
    });
    const { orm } = await openOrm({
      entities: [Scan, File],
      extensions: [reconstitution([{ appliesTo: Scan, onRemove: fail }])],
    });
    const em = orm.em.fork();
    await em.insert(Scan, { file: { key: 'a', name: 'a' } });
    expect(await rejection(em.clone(Scan, 1, { file: { name: 'b' } }))).toMatchObject({
      code: 'CLONE_SHARES_STATE',
    });
    expect((await em.clone(Scan, 1, { file: { key: 'b', name: 'b' } })).file.key).toBe('b');
  });

  test('works where reconstitutors only load and check', async () => {
    const loading = {
      appliesTo: Doc,
      beforeSave() {},
      beforeRemove() {},
      onLoad: (doc) => Object.assign(doc, { file: `file ${doc.id}` }),
    };
    const { orm } = await openOrm({
      entities,
      extensions: [reconstitution([loading, { appliesTo: Tag, onRemove: fail }])],
    });
    const em = orm.em.fork();
    await em.persist(newDoc(1)).flush();
    expect(await em.clone(Doc, 1)).toMatchObject({ title: 'doc 1', file: 'file 2' });
  });
});
