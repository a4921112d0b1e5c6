import { databases } from '@mikro-inject/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openShop } from './shop.ts';

const slot = fc.nat(2);
const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    { weight: 4, arbitrary: fc.record({ does: fc.constantFrom('raise', 'change and raise'), slot }) },
    { weight: 2, arbitrary: fc.record({ does: fc.constant('flush') }) },
    { weight: 1, arbitrary: fc.record({ does: fc.constantFrom('create', 'remove', 'deliver') }) },
    {
      weight: 3,
      arbitrary: fc.record({
        does: fc.constant('transaction'),
        steps: fc.array(tie('step'), { maxLength: 5 }),
        ending: fc.constantFrom('commit', 'commit', 'throw', 'failed flush', 'listener throws'),
      }),
    },
  ),
}));
const scenario = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 10 }),
  /** Which runs of the fragile handler fail. */
  failures: fc.uniqueArray(fc.nat(15), { maxLength: 6 }),
  batchSize: fc.integer({ min: 1, max: 6 }),
});

const cases = databases.flatMap((database) =>
  ['in memory', 'with an outbox'].map((mode) => ({ name: database.name, database, mode })),
);

test.each(cases)(
  'on $name $mode, what is delivered is what was committed, in order for each entity',
  async ({ database, mode }) => {
    let isRefusing = false;
    const afterFlush = () => {
      if (isRefusing) throw new Error('undo');
    };
    const shop = await openShop({
      database,
      mode,
      backoff: () => 0,
      onError() {},
      orm: { debug: false, subscribers: [{ afterFlush }] },
    });
    const { orm, events, Order, Note } = shop;
    const hasOutbox = mode !== 'in memory';
    let [steady, fragile, failures, runs] = [[], [], [], 0];
    events.on('paid', 'steady', ({ key, payload }) => steady.push([key, payload]));
    events.on('paid', 'fragile', async ({ key, payload }, { em }) => {
      if (payload % 2) await em.insert(Note, { text: String(payload) });
      if (hasOutbox && failures.includes(runs++)) throw new Error('flaky');
      fragile.push([key, payload]);
    });
    const totals = { committed: 0, lost: 0 };
    let raised = 0;

    async function play(given) {
      [steady, fragile, failures, runs] = [[], [], given.failures, 0];
      await orm.em.fork().nativeDelete(Note, {});
      const root = orm.em.fork();
      const orders = [0, 1, 2].map(() => root.create(Order, {}));
      await root.flush();
      /** The model: what is not flushed yet, and what the database and each open transaction hold. */
      let unflushed = [];
      const levels = [[]];
      const raise = (order) => {
        events.raise(order, 'paid', ++raised);
        unflushed.push([order, raised]);
      };
      const flushed = () =>
        levels.at(-1).push(...unflushed.splice(0).map(([order, payload]) => [order.id, payload]));
      const flush = (em) => em.flush().then(flushed);

      async function transaction(em, { steps, ending }) {
        await flush(em);
        levels.push([]);
        const body = async (inner) => {
          await take(inner, steps);
          if (ending === 'commit') return flush(inner);
          if (ending === 'throw') await flush(inner).then(() => Promise.reject(new Error('undo')));
          if (ending === 'failed flush') for (const text of ['twice', 'twice']) inner.create(Note, { text });
          isRefusing = ending === 'listener throws';
          await inner.flush().finally(() => {
            isRefusing = false;
          });
        };
        // Its own copies of the orders, so that MikroORM forgets the changes of a transaction that failed.
        const ended = await em.transactional(body, { clear: true }).then(
          () => 'commit',
          (error) => expect(error.message).toMatch(/undo|unique|duplicate/i) && 'rollback',
        );
        expect(ended === 'commit').toBe(ending === 'commit');
        const level = levels.pop();
        if (ending === 'commit') levels.at(-1).push(...level);
        else totals.lost += level.length + unflushed.length;
        unflushed = [];
      }

      async function take(em, steps) {
        const own = [];
        for (const step of steps) {
          const order =
            step.slot === undefined
              ? undefined
              : await em.findOneOrFail(Order, orders[step.slot].id, { flushMode: 'commit' });
          if (step.does === 'change and raise') order.status = `status ${raised}`;
          if (order) raise(order);
          else if (step.does === 'flush') await flush(em);
          else if (step.does === 'create') raise(own[own.push(em.create(Order, {})) - 1]);
          else if (step.does === 'remove' && own[0]?.id) raise(own[0], em.remove(own.shift()));
          else if (step.does === 'transaction') await transaction(em, step);
          else if (step.does === 'deliver' && hasOutbox && em === root)
            await events.deliver({ batchSize: given.batchSize });
          if (!hasOutbox) expect(steady).toEqual(levels[0]);
        }
      }

      await take(root, given.steps);
      await flush(root);
      while (hasOutbox && (await events.deliver({ batchSize: given.batchSize })).failed > 0);

      const [committed] = levels;
      const byEntity = (list) => list.toSorted(([a], [b]) => a - b);
      expect(byEntity(steady)).toEqual(byEntity(committed));
      expect(byEntity(fragile)).toEqual(byEntity(committed));
      const written = committed.map(([, payload]) => payload).filter((payload) => payload % 2);
      expect((await shop.notes()).sort()).toEqual(written.map(String).sort());
      if (hasOutbox) expect(await shop.rows()).toEqual([]);
      totals.committed += committed.length;
    }

    await fc.assert(fc.asyncProperty(scenario, play), {
      seed: Number(process.env.SEED ?? 20261221),
      numRuns: Number(process.env.RUNS ?? (database.url ? 25 : 120)),
    });
    expect(Math.min(totals.committed, totals.lost)).toBeGreaterThan(5);
  },
);
