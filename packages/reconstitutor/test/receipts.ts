import { reconstitution } from '@mikro-inject/reconstitutor';
import { sqlite, startOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { requireTitle } from './fixture.ts';

export class Expense {}

const expenses = new EntitySchema({
  class: Expense,
  properties: {
    id: { type: 'integer', primary: true },
    fileKey: { type: 'string', unique: true },
    title: { type: 'string' },
    note: { type: 'string', nullable: true },
  },
});

export const newExpense = (id, rest = {}) =>
  Object.assign(new Expense(), { id, fileKey: `key ${id}`, title: 'old title', ...rest });

/**
 * An ORM for the enclosing suite, whose reconstitutor keeps `receipt` in `files` and notes its other hooks in
 * `calls`. Each test starts with a new `em`, and with Expense 1 and its receipt 'old'.
 */
export function useReceipts(database = sqlite, { tracks, others = [], configure = (o) => o } = {}) {
  const world = {
    stored: (id = 1) => world.files.get(`key ${id}`),
    load: (em = world.em, options = {}) => em.findOneOrFail(Expense, 1, options),
    /** The calls of one hook so far, as their changes. */
    changes: (name) => world.calls.filter(({ hook }) => hook === name).map(({ changes }) => changes),
    log: () => world.calls.map(({ hook }) => hook).join(', '),
    async reset() {
      const em = world.orm.em.fork();
      await em.nativeDelete(Expense, {});
      await em.insert(Expense, { ...newExpense(1) });
      Object.assign(world, { em, calls: [], hooks: {}, files: new Map([['key 1', 'old']]) });
      world.sql.length = 0;
    },
  };
  const noting = (hook, work) => async (expense, context) => {
    const { changes, isNew } = context;
    world.calls.push({ hook, id: expense.id, changes: structuredClone(changes), isNew });
    await world.hooks[hook]?.(expense, context);
    work?.(expense);
  };
  const receipts = {
    name: 'receipts',
    appliesTo: Expense,
    tracks,
    async onLoad(expense) {
      expense.receipt = structuredClone(world.files.get(expense.fileKey));
      await world.hooks.onLoad?.(expense);
    },
    beforeSave: noting('beforeSave'),
    onSave: noting('onSave', ({ fileKey, receipt }) => world.files.set(fileKey, structuredClone(receipt))),
    beforeRemove: noting('beforeRemove'),
    onRemove: noting('onRemove', ({ fileKey }) => world.files.delete(fileKey)),
    onRollback: noting('onRollback'),
  };
  beforeAll(async () => {
    const options = configure({ entities: [expenses], extensions: [reconstitution([receipts, ...others])] });
    Object.assign(world, await startOrm(options, database));
    await requireTitle(world.orm, Expense, database);
  });
  beforeEach(() => world.reset());
  afterAll(() => world.close());
  return world;
}
