import type { EntityManager } from '@mikro-orm/core';
import type { Runner } from '../harness/comparison.ts';
import { type Drain, openQueue, postgresUrl } from './draining.ts';
import { openShop, type Paid } from './shop.ts';

type Shop = Awaited<ReturnType<typeof openShop>>;

/** The work of both sides. Each event has an order of its own, whose key is its cents. */
async function addToOrder({ Order }: Shop, em: EntityManager, { cents }: Paid): Promise<void> {
  const order = await em.findOneOrFail(Order, cents);
  order.cents += cents;
}

/** A runner whose evidence is that each order was added to once, and that `left` counts nothing afterwards. */
function updater(
  { orm }: Shop,
  count: number,
  { refill, drain, left }: { refill(): Promise<void>; drain(): Promise<unknown>; left: string },
): Runner {
  const connection = orm.em.getConnection();
  async function prepare(): Promise<() => Promise<unknown>> {
    await connection.execute('truncate orders');
    await connection.execute(`insert into orders (id, cents) select generate_series(1, ${count}), 0`);
    await refill();
    return drain;
  }
  async function evidence(): Promise<Record<string, unknown>> {
    await (await prepare())();
    const [row] = await connection.execute(
      `select count(*)::int as updated, (select count(*)::int from ${left}) as waiting from orders where cents = id`,
    );
    if (row?.updated !== count || row.waiting !== 0)
      throw new Error('Not every event was handled exactly once.');
    return row;
  }
  return { prepare, evidence };
}

export async function startUpdatingRelay({ count, batchSize, concurrency }: Drain): Promise<Runner> {
  const shop = await openShop(true, postgresUrl());
  const { orm, events, fill, close } = shop;
  events.on('paid', 'add', ({ payload }, { em }) => addToOrder(shop, em, payload));
  async function refill(): Promise<void> {
    await orm.em.getConnection().execute('truncate outbox');
    await fill(count);
  }
  const drain = () => events.deliver({ batchSize, concurrency });
  return { ...updater(shop, count, { refill, drain, left: 'outbox' }), close };
}

/** Each job is completed in the transaction of its work, so that this too happens exactly once. */
export async function startUpdatingPgBoss({ count, batchSize, concurrency }: Drain): Promise<Runner> {
  const { fromKysely } = await import('pg-boss');
  const shop = await openShop(false, postgresUrl());
  const { boss, refill } = await openQueue(shop.orm, count);
  async function work(): Promise<void> {
    for (;;) {
      const jobs = await boss.fetch<Paid>('paid', { batchSize });
      if (jobs.length === 0) return;
      for (const { id, data } of jobs) {
        await shop.orm.em.fork().transactional(async (em) => {
          await addToOrder(shop, em, data);
          const db = fromKysely(em.getTransactionContext() as Parameters<typeof fromKysely>[0]);
          await boss.complete('paid', id, null, { db });
        });
      }
    }
  }
  const drain = () => Promise.all(Array.from({ length: concurrency }, work));
  return {
    ...updater(shop, count, { refill, drain, left: "pgboss.job where state <> 'completed'" }),
    close: () => boss.stop().then(shop.close),
  };
}
