import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { EntitySchema, MikroORM } from '@mikro-orm/core';
import { connection } from '../model/subject.ts';

export interface Paid {
  readonly cents: number;
}

/** An ORM with orders and an outbox table, which it fills from events only if it `publishes`. */
export async function openShop(publishes: boolean, postgresUrl?: string) {
  class Order {
    id!: number;
    cents!: number;
  }
  const orders = new EntitySchema({
    class: Order,
    tableName: 'orders',
    properties: { id: { type: 'number', primary: true }, cents: { type: 'number' } },
  });
  const events = new DomainEvents<{ paid: Paid }>();
  const outbox = defineOutbox();
  const orm: MikroORM = await MikroORM.init({
    ...connection(postgresUrl),
    entities: [orders, outbox],
    extensions: publishes ? [publishing(events, { outbox })] : [],
  });
  await orm.schema.ensureDatabase();
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  return {
    orm,
    events,
    outbox,
    Order,
    /** Commits `count` events, 1,000 at a time, with the cents 1, 2, 3 and so on. */
    async fill(count: number, entities: number = count): Promise<void> {
      for (let start = 0; start < count; start += 1000) {
        const em = orm.em.fork();
        for (let index = start; index < Math.min(count, start + 1000); index++) {
          events.raise(em.getReference(Order, (index % entities) + 1), 'paid', { cents: index + 1 });
        }
        await em.flush();
      }
    },
    async close(): Promise<void> {
      if (postgresUrl) await orm.schema.dropDatabase(orm.config.get('dbName'));
      await orm.close();
    },
  };
}
