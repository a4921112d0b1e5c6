import { BypassConstructorEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { mongoDatabases, openOrm, ormMajor } from '@mikro-inject/testing';
import { EntitySchema, wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { factoryFor, flushed, id } from './library.ts';

const kinds = [
  ['single-table', { discriminatorColumn: 'type' }],
  ...mongoDatabases.map((database) => [
    `on ${database.name}, single-table`,
    { discriminatorColumn: 'type', database },
  ]),
  ...(ormMajor > 6 ? [['table-per-type', { inheritance: 'tpt' }]] : []),
];

function privateBase() {
  return class Payment {
    #clock;
    note = 'none';
    constructor({ service }) {
      this.#clock = service;
    }
    get clock() {
      return this.#clock;
    }
  };
}

function publicBase() {
  return class Payment {
    note = 'none';
    constructor({ service }) {
      this.clock = service;
    }
  };
}

async function openPayments({ database, ...kind }, Payment, factory) {
  class Card extends Payment {
    #gateway;
    last4 = '0000';
    constructor(services) {
      super(services);
      this.#gateway = services.service;
      this.note = 'card';
    }
    get gateway() {
      return this.#gateway;
    }
  }
  class Corporate extends Card {
    #ledger;
    constructor(services) {
      super(services);
      this.#ledger = services.service;
    }
    get ledger() {
      return this.#ledger;
    }
  }
  class Order {}
  const entities = [
    new EntitySchema({ class: Payment, ...kind, properties: { id, note: { type: 'string' } } }),
    new EntitySchema({ class: Card, properties: { last4: { type: 'string' } } }),
    new EntitySchema({ class: Corporate, properties: {} }),
    new EntitySchema({ class: Order, properties: { id, payment: { kind: 'm:1', entity: () => Payment } } }),
  ];
  const entityFactory = factory({ Payment, Card, Corporate });
  const { orm, sql } = await openOrm(withEntityFactory({ entities, entityFactory }), database);
  const writer = orm.em.fork({ entityFactory: factoryFor([Payment, Card, Corporate], 'writer') });
  writer.create(Order, {
    id: 1,
    payment: writer.create(Corporate, { id: 1, note: 'stored', last4: '4242' }),
  });
  await writer.flush();
  sql.length = 0;
  return { em: orm.em.fork(), sql, Payment, Card, Corporate, Order };
}

const all = (classes) => factoryFor(Object.values(classes), 'S');
const subclassesOnly = ({ Card, Corporate }) => factoryFor([Card, Corporate], 'S');

describe.each(kinds)('%s inheritance', (_, kind) => {
  const loads = {
    findOne: ({ em, Payment }) => em.findOne(Payment, 1),
    populate: ({ em }, order) => em.populate(order, ['payment']),
    init: (_model, order) => wrap(order.payment).init(),
    'a finder of the subclass': ({ em, Corporate }) => em.findAll(Corporate),
  };

  describe.each([
    ['a registered base class with #private services', privateBase, all],
    ['an unregistered base class with public ones', publicBase, subclassesOnly],
  ])('a reference to %s', (_title, base, factory) => {
    test.each(Object.keys(loads))(
      'becomes its subclass through %s and stays the same object',
      async (load) => {
        const model = await openPayments(kind, base(), factory);
        const { em, sql, Card, Corporate, Payment, Order } = model;
        const order = em.merge(Order, { id: 1, payment: 1 });
        const reference = order.payment;
        expect(reference).not.toBeInstanceOf(Card);

        await loads[load](model, order);
        expect(await em.findOne(Payment, 1)).toBe(reference);
        expect(reference).toBeInstanceOf(Corporate);
        expect([reference.clock, reference.gateway, reference.ledger]).toEqual(['S', 'S', 'S']);
        expect([reference.note, reference.last4]).toEqual(['stored', '4242']);
        expect([Object.getPrototypeOf(Card), Object.getPrototypeOf(Corporate)]).toEqual([Payment, Card]);
        expect(await flushed(em, sql)).toEqual([]);
      },
    );
  });

  // Plain MikroORM 6 overwrites such a change.
  test.runIf(ormMajor > 6)('a change made to the reference survives', async () => {
    const { em, Payment } = await openPayments(kind, privateBase(), all);
    const reference = Object.assign(em.getReference(Payment, 1), { note: 'edited' });
    await em.findOne(Payment, 1, { flushMode: 'commit' });
    expect([reference.note, reference.last4, reference.ledger]).toEqual(['edited', '4242', 'S']);
  });

  test('a reference to a middle class gains only what is below it', async () => {
    const { em, Payment, Card } = await openPayments(kind, privateBase(), all);
    const reference = em.getReference(Card, 1);
    await em.findOne(Payment, 1);
    expect([reference.gateway, reference.ledger]).toEqual(['S', 'S']);
  });

  test('an unregistered base class with #private members is an error that names the fix', async () => {
    const { em, Payment, Card } = await openPayments(kind, privateBase(), subclassesOnly);
    const reference = em.getReference(Payment, 1);
    await expect(em.findOne(Payment, 1)).rejects.toMatchObject({
      code: 'BASE_CLASS_NOT_SUPPORTED',
      message: expect.stringContaining('Register a factory for Payment'),
    });
    expect([Object.getPrototypeOf(reference), Object.getPrototypeOf(Card)]).toEqual([
      Payment.prototype,
      Payment,
    ]);
  });

  describe('an unregistered base class that ties something to this', () => {
    const tying = (tie) =>
      class Payment {
        constructor() {
          tie(this);
        }
        pay() {
          this.note = 'paid';
        }
      };
    const secrets = new WeakMap();
    const brand = new WeakSet();
    const refused = { code: 'BASE_CLASS_NOT_SUPPORTED' };

    test.each([
      ['a bound method', () => tying((payment) => (payment.pay = payment.pay.bind(payment)))],
      ['one under another name', () => tying((payment) => (payment.onPaid = payment.pay.bind(payment)))],
      ['a #private field as compiled for ES2021', () => tying((payment) => secrets.set(payment, 1))],
      ['a #private method as compiled for ES2021', () => tying((payment) => brand.add(payment))],
      [
        'an arrow function',
        () =>
          class Payment {
            pay = () => this;
          },
      ],
    ])('is the same error, each time: %s', async (_, base) => {
      const { em, Payment } = await openPayments(kind, base(), subclassesOnly);
      for (const fork of [em, em.fork()]) {
        fork.getReference(Payment, 1);
        await expect(fork.findOne(Payment, 1)).rejects.toMatchObject(refused);
      }
    });

    test('is that error on use, if a helper hides the tie', async () => {
      const Base = tying((payment) => {
        payment.count = 0;
        payment.actions = { count: () => payment.count++, pay: () => payment.pay() };
      });
      const { em, Payment } = await openPayments(kind, Base, subclassesOnly);
      const reference = em.getReference(Payment, 1);
      await em.findOne(Payment, 1);
      reference.actions.count();
      expect(reference.count).toBe(1);
      expect(reference.actions.pay).toThrow(expect.objectContaining(refused));
    });

    test('works once it is registered', async () => {
      const Base = tying((payment) => (payment.pay = payment.pay.bind(payment)));
      const { em, Payment } = await openPayments(kind, Base, all);
      const reference = em.getReference(Payment, 1);
      await em.findOne(Payment, 1);
      reference.pay();
      await em.flush();
      expect((await em.fork().findOne(Payment, 1)).note).toBe('paid');
    });
  });

  test('an unregistered base class may hold a function of a service, and mention a.#private in text', async () => {
    const clock = { now: () => 7 };
    class Base {
      static #made = 0;
      hint = 'see this.#clock';
      constructor() {
        this.serial = ++Base.#made;
        this.now = clock.now.bind(clock);
      }
    }
    const { em, Payment } = await openPayments(kind, Base, subclassesOnly);
    const reference = em.getReference(Payment, 1);
    await em.findOne(Payment, 1);
    expect(reference.now()).toBe(7);
  });

  test('a factory that runs no constructor still gives its services', async () => {
    const { em, Payment } = await openPayments(kind, publicBase(), ({ Corporate }) =>
      new EntityFactoryRegistry(new BypassConstructorEntityFactory()).register(Corporate, () =>
        Object.assign(Object.create(Corporate.prototype), { audit: 'A' }),
      ),
    );
    const reference = em.getReference(Payment, 1);
    await em.findOne(Payment, 1);
    expect([reference.audit, reference.last4]).toEqual(['A', '4242']);
  });
});
