// An order announces that it is paid. The receipt goes out only after the commit, and survives a failure.
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

type ShopEvents = DomainEvents<{ paid: { cents: number } }>;

class Order {
  readonly #events: ShopEvents;
  id!: number;
  status = 'open';

  constructor(events: ShopEvents) {
    this.#events = events;
  }

  pay(cents: number): void {
    this.status = 'paid';
    this.#events.raise(this, 'paid', { cents });
  }
}

const events: ShopEvents = new DomainEvents();

// A unit test needs no database.
const sample = new Order(events);
sample.pay(100);
console.log(
  `raised: ${events.pending(sample).map(({ type, payload }) => `${type}, ${payload.cents} cents`)}`,
);

events.on('paid', 'send-receipt', ({ key, payload }, { attempt }) => {
  if (attempt === 1) throw new Error('The mail server is down.');
  console.log(`receipt for order ${key}: ${payload.cents} cents`);
});

const orders = new EntitySchema({
  class: Order,
  properties: { id: { type: 'number', primary: true }, status: { type: 'string' } },
});
const outbox = defineOutbox();
const orm = await MikroORM.init(
  withEntityFactory({
    dbName: ':memory:',
    entities: [orders, outbox],
    entityFactory: new EntityFactoryRegistry().register(Order, () => new Order(events)),
    extensions: [publishing(events, { outbox, backoff: () => 0 })],
  }),
);
await orm.schema.create();

for (const isDeclined of [true, false]) {
  const paying = orm.em.fork().transactional(async (em) => {
    em.create(Order, {}, { partial: true }).pay(2500);
    await em.flush();
    if (isDeclined) throw new Error('rolled back');
  });
  const ending = await paying.then(
    () => 'committed',
    (error: Error) => error.message,
  );
  console.log(`${ending}: ${(await events.backlog()).waiting} waiting`);
}

// A server would call events.startRelay() once instead.
console.log(`first attempt: ${(await events.deliver()).failed} failed`);
console.log(`second attempt: ${(await events.deliver()).delivered} delivered`);
await orm.close();
