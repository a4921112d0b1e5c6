import { allDatabases } from '@mikro-inject/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fail, failure, isSql, savepoint, storedRows } from './fixture.ts';
import { Expense, newExpense, useReceipts } from './receipts.ts';

const changes = [
  'set',
  'set',
  'set',
  'set again',
  'set back',
  'set on a reference',
  'set on a part',
  'create',
  'upsert',
  'remove',
];
const others = [
  'flush',
  'flush',
  'flush',
  'hook fails',
  'statement fails',
  'refresh',
  'clear',
  'query',
  'other reads',
];

const { steps } = fc.letrec((tie) => ({
  steps: fc.array(tie('step'), { minLength: 1, maxLength: 6, size: 'max' }),
  step: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: fc.record({
        action: fc.constantFrom(...changes, ...others),
        pick: fc.nat(2),
        flushes: fc.boolean(),
      }),
    },
    fc.record({
      body: tie('steps'),
      how: fc.constantFrom('by hand', 'shared', 'clear'),
      commits: fc.boolean(),
    }),
  ),
}));
const turns = fc.array(fc.record({ manager: fc.nat(1), steps }), { minLength: 2, maxLength: 4 });

// `note` is a column and `receipt` is tracked. Each is always given the same values as the other.
describe.each(allDatabases)('$name', (database) => {
  const world = useReceipts(database, { tracks: ['receipt'] });
  const reached = new Set();

  async function run(program) {
    await world.reset();
    await world.em.nativeUpdate(Expense, 1, { note: 'old' });
    const managers = [world.em.fork(), world.em.fork()];
    const lastGiven = new Map();
    let counter = 1;
    let other;

    function give(expense, value = `value ${++counter}`) {
      lastGiven.set(expense.id, value);
      return Object.assign(expense, { note: value, receipt: value });
    }

    async function rowsSeenBy(em) {
      const rows = await storedRows(
        world.orm,
        Expense,
        {},
        { ctx: em.getTransactionContext(), orderBy: { id: 'asc' } },
      );
      return rows.map(({ id, note }) => ({ id, note }));
    }

    async function expectInStep() {
      const rows = await rowsSeenBy(world.em);
      expect(rows.map(({ id }) => ({ id, note: world.stored(id) }))).toEqual(rows);
    }

    async function failingFlush(em, prepare) {
      // PostgreSQL needs a savepoint to go on after a failed statement.
      const guard = isSql(database) && em.isInTransaction() && (await savepoint(em));
      const mend = prepare();
      await expect(em.flush()).rejects.toThrow();
      if (guard) await guard.rollback();
      mend();
    }

    const actions = {
      set: async (em, id) => give(await em.findOneOrFail(Expense, id)),
      'set again': async (em, id) => give(await em.findOneOrFail(Expense, id), lastGiven.get(id)),
      'set back': async (em, id) => give(await em.findOneOrFail(Expense, id), world.stored(id)),
      'set on a reference': (em, id) => give(em.getReference(Expense, id)),
      'set on a part': async (em, id) => give(await em.findOneOrFail(Expense, id, { fields: ['note'] })),
      create: (em) => em.persist(give(newExpense(++counter))),
      async upsert(em, id) {
        // A second instance would take the first one's place, and leave its changes behind.
        if (em.getUnitOfWork().getById(Expense, id)) return;
        await em.upsert(give(newExpense(id)));
        await em.flush();
      },
      remove: (em, id) => em.remove(em.getReference(Expense, id)).flush(),
      flush: (em) => em.flush(),
      'hook fails': (em) =>
        failingFlush(em, () => {
          const doomed = give(newExpense(++counter));
          em.persist(doomed);
          world.hooks.beforeSave = (expense) => expense === doomed && fail();
          return () => {
            world.hooks = {};
            em.getUnitOfWork().unsetIdentity(doomed);
          };
        }),
      async 'statement fails'(em, id) {
        // That would end MongoDB's transaction, and it has no savepoints.
        if (!isSql(database) && em.isInTransaction()) return;
        const expense = await em.findOneOrFail(Expense, id);
        await failingFlush(em, () => {
          expense.title = null;
          return () => Object.assign(expense, { title: 'old title' });
        });
      },
      refresh: async (em, id) => em.refresh(await em.findOneOrFail(Expense, id)),
      clear: (em) => em.clear(),
      query: (em) => em.find(Expense, {}),
      async 'other reads'(em) {
        // SQLite has one connection, so nothing can run beside an open transaction.
        if (em.isInTransaction() && !database.url) return;
        await other.find(Expense, {}, { flushMode: 'commit', refresh: true });
        await expectInStep();
      },
    };

    async function block(em, { body, how, commits }) {
      if (!isSql(database) && em.isInTransaction()) return sequence(em, body);
      if (how === 'by hand') {
        const transaction = em.isInTransaction() ? await savepoint(em) : await em.begin().then(() => em);
        await sequence(em, body).catch((error) => transaction.rollback().then(() => Promise.reject(error)));
        await transaction[commits ? 'commit' : 'rollback']();
        return;
      }
      await em
        .transactional((inner) => sequence(inner, body).then(() => commits || fail()), {
          clear: how === 'clear',
        })
        .catch((error) => error === failure || Promise.reject(error));
    }

    async function sequence(em, list) {
      for (const step of list) {
        if (step.body) await block(em, step);
        else {
          const rows = await rowsSeenBy(em);
          const id = rows[step.pick % rows.length]?.id;
          // The last row stays, so that there is always one to pick.
          await actions[step.action === 'remove' && rows.length === 1 ? 'create' : step.action](em, id);
          if (step.flushes) await em.flush();
        }
        if (!em.isInTransaction()) await expectInStep();
      }
    }

    for (const { manager, steps } of program) {
      other = managers[1 - manager];
      await sequence(managers[manager], steps);
    }
    for (const em of managers) await sequence(em, [{ action: 'flush', pick: 0 }]);
    for (const { hook } of world.calls) reached.add(hook);
  }

  test('the store of a tracked property always equals a column that is given the same values', async () => {
    const numRuns = Number(process.env.RUNS ?? (database.url ? 40 : 150));
    await fc.assert(fc.asyncProperty(turns, run), { seed: Number(process.env.SEED ?? 20_261_221), numRuns });
    expect(reached).toEqual(new Set(['beforeSave', 'onSave', 'beforeRemove', 'onRemove', 'onRollback']));
  }, 600_000);
});
