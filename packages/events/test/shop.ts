import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { databases, openOrm, sqlite, startOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { expect, onTestFinished, vi } from 'vitest';

export const id = { type: 'number', primary: true };

/** The outbox on each database. In memory, a server adds only its transactions, which the property test covers. */
export const setups = [
  { name: 'SQLite, in memory', database: sqlite, mode: 'in memory' },
  ...databases.map((database) => ({
    name: `${database.name}, with an outbox`,
    database,
    mode: 'with an outbox',
  })),
];

/** An ORM whose orders raise events, and whose notes are for handlers to write. */
export async function openShop({
  database = sqlite,
  mode = 'with an outbox',
  orm: ormOptions = {},
  ...options
} = {}) {
  const events = new DomainEvents();

  class Order {
    status = 'new';
    code = null;

    pay(payload) {
      this.status = 'paid';
      events.raise(this, 'paid', payload);
    }
  }
  class Note {}

  const outbox = mode === 'in memory' ? undefined : defineOutbox();
  const { orm, sql } = await openOrm(
    {
      ...ormOptions,
      entities: [
        new EntitySchema({
          class: Order,
          tableName: 'orders',
          properties: {
            id,
            status: { type: 'string' },
            code: { type: 'string', nullable: true, unique: true },
          },
        }),
        new EntitySchema({ class: Note, properties: { id, text: { type: 'string', unique: true } } }),
        ...(outbox ? [outbox] : []),
        ...(ormOptions.entities ?? []),
      ],
      extensions: [publishing(events, { outbox, ...options }), ...(ormOptions.extensions ?? [])],
    },
    database,
  );
  const relays = [];
  const startRelay = events.startRelay.bind(events);
  events.startRelay = (options) => relays[relays.push(startRelay(options)) - 1];
  // Before the database is dropped.
  onTestFinished(() => Promise.all(relays.map((relay) => relay.stop())));
  const seen = [];
  const shop = {
    orm,
    sql,
    events,
    Order,
    Note,
    seen,
    /** Adds a handler that notes each payload in `seen`. */
    listen: (type = 'paid') => events.on(type, 'listen', ({ payload }) => seen.push(payload)),
    /** What has been delivered, once the outbox has had its turn. */
    async delivered() {
      if (outbox) await events.deliver();
      return seen.splice(0);
    },
    /** Commits one new order for each list of payloads. */
    async pay(...lists) {
      const em = orm.em.fork();
      const orders = lists.map(() => em.create(Order, {}));
      for (const [index, order] of orders.entries())
        for (const payload of [lists[index]].flat()) order.pay(payload);
      await em.flush();
      return orders;
    },
    notes: async () => (await orm.em.fork().find(Note, {}, { orderBy: { id: 1 } })).map(({ text }) => text),
    rows: () => orm.em.fork().execute('select * from outbox order by seq'),
    /** Gives `handler` one attempt at one new event, and returns what was reported. */
    async runOnce(handler, options = {}) {
      const errors = [];
      const remove = events.on('paid', 'under test', handler);
      await shop.pay(1).catch((error) => errors.push(...error.errors));
      if (outbox) await events.deliver({ attempts: 1, onError: (error) => errors.push(error), ...options });
      remove();
      return errors;
    },
  };
  return shop;
}

/** MikroORM's options for a replica that never gets a row. On a server it has the tables of `entities`. */
export async function laggingReplica(database, entities) {
  if (!database.url) return { replicas: [{ dbName: ':memory:' }] };
  // Made beforehand, since MikroORM forgets where its replicas are when it reconnects to create a database.
  const { orm } = await startOrm(
    { entities: [new EntitySchema({ name: 'Unused', properties: { id } })] },
    database,
  );
  await orm.close(true);
  const { config } = (await openOrm({ entities }, database)).orm;
  return { clientUrl: orm.config.get('clientUrl'), replicas: [{ clientUrl: config.get('clientUrl') }] };
}

export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export const code = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** Patient enough for a busy machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
