import type { RelayOptions } from '@mikro-inject/events';
import type { MikroORM } from '@mikro-orm/core';
import type { Runner } from '../harness/comparison.ts';
import { openShop, type Paid } from './shop.ts';

export interface Drain {
  readonly count: number;
  /** How many entities the events belong to. The default is one each. */
  readonly entities?: number;
  readonly batchSize: number;
  readonly concurrency: number;
}

export const postgresUrl = (): string | undefined => process.env.POSTGRES_URL;

/** A runner whose evidence is that its handler has seen each of the cents from 1 to `count` once. */
function drainer(
  count: number,
  fill: () => Promise<void>,
  drain: () => Promise<unknown>,
  tally: { cents: number },
) {
  async function prepare(): Promise<() => Promise<unknown>> {
    await fill();
    tally.cents = 0;
    return drain;
  }
  async function evidence(): Promise<Record<string, unknown>> {
    await (await prepare())();
    if (tally.cents !== (count * (count + 1)) / 2)
      throw new Error('Not every event was handled exactly once.');
    return { isDrained: true };
  }
  return { prepare, evidence };
}

export async function startRelay({ count, entities, ...options }: Drain): Promise<Runner> {
  const { orm, events, fill, close } = await openShop(true, postgresUrl());
  const tally = { cents: 0 };
  events.on('paid', 'count', async ({ payload }) => {
    tally.cents += payload.cents;
  });
  async function refill(): Promise<void> {
    await orm.em.getConnection().execute('truncate outbox');
    await fill(count, entities);
  }
  return { ...drainer(count, refill, () => events.deliver(options), tally), close };
}

/** A queue in the database of `orm`, which `refill` gives `count` jobs with the cents 1, 2, 3 and so on. */
export async function openQueue(orm: MikroORM, count: number) {
  const { PgBoss } = await import('pg-boss');
  const boss = new PgBoss({
    connectionString: orm.config.get('clientUrl'),
    supervise: false,
    schedule: false,
  });
  await boss.start();
  await boss.createQueue('paid');
  async function refill(): Promise<void> {
    await orm.em.getConnection().execute('truncate pgboss.job');
    for (let start = 0; start < count; start += 1000) {
      const length = Math.min(1000, count - start);
      await boss.insert(
        'paid',
        Array.from({ length }, (_, index) => ({ data: { cents: start + index + 1 } })),
      );
    }
  }
  return { boss, refill };
}

/** Its workers fetch and complete in a loop. `boss.work` would wait between batches. */
export async function startPgBoss({ count, batchSize, concurrency }: Drain): Promise<Runner> {
  const { orm, close } = await openShop(false, postgresUrl());
  const { boss, refill } = await openQueue(orm, count);
  const tally = { cents: 0 };
  async function work(): Promise<void> {
    for (;;) {
      const jobs = await boss.fetch<Paid>('paid', { batchSize });
      if (jobs.length === 0) return;
      for (const { data } of jobs) tally.cents += data.cents;
      await boss.complete(
        'paid',
        jobs.map(({ id }) => id),
      );
    }
  }
  return {
    ...drainer(count, refill, () => Promise.all(Array.from({ length: concurrency }, work)), tally),
    close: () => boss.stop().then(close),
  };
}

/** Delivers `count` of the `waiting` events, and leaves the relay in the next handler, so that its heap can be measured. */
export async function startInterruptedRelay(
  waiting: number,
  count: number,
  options: RelayOptions,
): Promise<Runner> {
  const { events, fill, close } = await openShop(true, postgresUrl());
  let handled = 0;
  let pause = (): unknown => undefined;
  let stop = async (): Promise<void> => {};
  events.on('paid', 'count', () => ++handled > count && pause());

  async function prepare(): Promise<() => Promise<unknown>> {
    await stop();
    await fill(waiting - (await events.backlog()).waiting);
    handled = 0;
    return () =>
      new Promise((reached) => {
        const relay = events.startRelay({ ...options, concurrency: 1 });
        pause = () =>
          new Promise<void>((resume) => {
            stop = async () => void (await Promise.all([relay.stop(), resume()]));
            reached(relay);
          });
      });
  }
  return {
    prepare,
    evidence: async () => (await prepare())().then(() => ({ handled })),
    close: () => stop().then(close),
  };
}
