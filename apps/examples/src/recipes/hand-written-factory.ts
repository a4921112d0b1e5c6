// A factory of your own injects a validator, and announces new entities but not loaded ones.
import { EventEmitter } from 'node:events';
import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import type { ClassFactory, Creation } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';

type Validator = (cents: number) => boolean;

class Payout {
  id!: number;
  cents!: number;
  readonly #isAllowed: Validator;

  constructor(isAllowed: Validator) {
    this.#isAllowed = isAllowed;
  }

  changeAmount(cents: number): boolean {
    if (!this.#isAllowed(cents)) return false;
    this.cents = cents;
    return true;
  }
}

class PayoutFactory implements ClassFactory<Payout> {
  readonly #validator: Validator;
  readonly #events: EventEmitter;

  constructor({ validator, events }: { validator: Validator; events: EventEmitter }) {
    this.#validator = validator;
    this.#events = events;
  }

  create({ reason, data }: Creation): Payout {
    // The instance has no data yet; MikroORM writes it after this returns.
    if (reason === 'create') this.#events.emit('created', data);
    return new Payout(this.#validator);
  }
}

const payouts = new EntitySchema({
  class: Payout,
  properties: { id: { type: 'number', primary: true }, cents: { type: 'number' } },
});

const events = new EventEmitter().on('created', ({ cents }) => console.log(`Event: created, ${cents} cents`));
const container = createContainer().register({
  events: asValue(events),
  validator: asValue((cents: number) => cents > 0 && cents <= 100_000),
  payoutFactory: asEntityFactory(Payout, PayoutFactory).singleton(),
});
const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(
  withEntityFactory({ entities: [payouts], dbName: ':memory:', entityFactory }),
);
await orm.schema.create();

const em = orm.em.fork();
em.create(Payout, { cents: 2500 });
await em.flush();

const loaded = await orm.em.fork().findOneOrFail(Payout, 1);
console.log(`Loaded ${loaded.cents} cents`);
console.log(`Change to 9000 allowed: ${loaded.changeAmount(9000)}`);
console.log(`Change to -1 allowed: ${loaded.changeAmount(-1)}`);
await orm.close();
