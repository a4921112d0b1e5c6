// Subclasses share one table, and each has a gateway of its own.
import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';

type Gateway = (account: string, cents: number) => string;

abstract class PaymentMethod {
  id!: number;
  abstract charge(cents: number): string;
}

class Card extends PaymentMethod {
  token!: string;
  readonly #gateway: Gateway;

  constructor({ cardGateway }: { cardGateway: Gateway }) {
    super();
    this.#gateway = cardGateway;
  }

  charge(cents: number): string {
    return this.#gateway(this.token, cents);
  }
}

class BankAccount extends PaymentMethod {
  iban!: string;
  readonly #gateway: Gateway;

  constructor({ bankGateway }: { bankGateway: Gateway }) {
    super();
    this.#gateway = bankGateway;
  }

  charge(cents: number): string {
    return this.#gateway(this.iban, cents);
  }
}

const methods = new EntitySchema<PaymentMethod>({
  class: PaymentMethod,
  abstract: true,
  discriminatorColumn: 'type',
  properties: { id: { type: 'number', primary: true } },
});
const entities = [
  methods,
  new EntitySchema({ class: Card, extends: methods, properties: { token: { type: 'string' } } }),
  new EntitySchema({ class: BankAccount, extends: methods, properties: { iban: { type: 'string' } } }),
];

const container = createContainer().register({
  cardGateway: asValue<Gateway>((token, cents) => `card network: ${cents} cents from ${token}`),
  bankGateway: asValue<Gateway>((iban, cents) => `direct debit: ${cents} cents from ${iban}`),
  cardFactory: asEntityFactory(Card),
  bankAccountFactory: asEntityFactory(BankAccount),
});
const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(withEntityFactory({ entities, dbName: ':memory:', entityFactory }));
await orm.schema.create();

const writer = orm.em.fork();
writer.create(Card, { id: 1, token: 'tok_42' });
writer.create(BankAccount, { id: 2, iban: 'NO93 8601 1117 947' });
await writer.flush();

const em = orm.em.fork();
const reference = em.getReference(PaymentMethod, 1);
console.log(`Before loading, method 1 is a ${reference.constructor.name}`);
for (const method of await em.findAll(PaymentMethod, { orderBy: { id: 'asc' } }))
  console.log(method.charge(500));
console.log(`After loading, the same object is a ${reference.constructor.name}`);
await orm.close();
