import { reconstitution } from '@mikro-inject/reconstitutor';
import { openOrm, sqlite } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { fail, rejection } from './fixture.ts';
import { Expense, newExpense, useReceipts } from './receipts.ts';

const world = useReceipts(sqlite, { tracks: ['receipt', 'upload', 'labels'] });
const row = { id: 1, fileKey: 'key 1', title: 'new title' };

describe.each([['text'], [Buffer.from('bytes')], [{ name: 'scan' }]])(
  'a tracked field that onLoad does not set, holding %j',
  (upload) => {
    const set = (expense) => Object.assign(expense, { upload });

    test.each([
      ['a reference', (em) => set(em.getReference(Expense, 1))],
      ['a partly loaded entity', async (em) => set(await world.load(em, { fields: ['fileKey'] }))],
      ['an entity that is upserted', (em) => em.upsert(set(newExpense(1)))],
      [
        'one that an ignoring upsert inserts',
        (em) => em.upsert(Expense, set(newExpense(2)), { onConflictAction: 'ignore' }),
      ],
      [
        'a loaded entity whose row is upserted',
        async (em) => set(await world.load()) && em.upsert(Expense, row),
      ],
      [
        'a reference whose first load fails',
        async (em) => {
          set(em.getReference(Expense, 1));
          world.hooks.onLoad = fail;
          await rejection(em.flush());
          world.hooks.onLoad = undefined;
        },
      ],
    ])('is saved once for %s', async (_, prepare) => {
      await prepare(world.em);
      await world.em.flush();
      await world.em.flush();
      expect(world.changes('onSave')).toEqual([{ upload: { from: undefined, to: structuredClone(upload) } }]);
    });
  },
);

test.each([
  ['is written', {}, ['given']],
  ['is turned away', { onConflictAction: 'ignore' }, ['stored']],
])('onLoad can fill a list in place when an upsert %s', async (_, options, labels) => {
  world.hooks.onLoad = (expense) => expense.labels.push('stored');
  const expense = await world.em.upsert(Expense, newExpense(1, { labels: ['given'] }), options);
  expect(expense.labels).toEqual(labels);
});

test('an ignored upsert gives a missing file to a private field whose setter wants a value', async () => {
  class Scan {
    #file;
    get file() {
      return this.#file;
    }
    set file(file) {
      this.#file = file === null ? null : file.trim();
    }
  }
  const files = new Map([[1, 'stored']]);
  const scans = {
    appliesTo: Scan,
    tracks: ['file'],
    onLoad: (scan) => Object.assign(scan, { file: files.get(scan.id) ?? null }),
    onSave: (scan) => files.set(scan.id, scan.file),
  };
  const schema = new EntitySchema({ class: Scan, properties: { id: { type: 'integer', primary: true } } });
  const em = (await openOrm({ entities: [schema], extensions: [reconstitution([scans])] })).orm.em.fork();
  await em.insertMany(Scan, [{ id: 1 }, { id: 2 }]);
  const given = [1, 2, 3].map((id) => Object.assign(new Scan(), { id, file: 'given' }));
  await em.upsertMany(Scan, given, { onConflictAction: 'ignore' });
  await em.flush();
  expect(Object.fromEntries(files)).toEqual({ 1: 'stored', 2: 'given', 3: 'given' });
  expect(given.some((scan) => Object.hasOwn(scan, 'file'))).toBe(false);
});
