import { BypassConstructorEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormMajor } from '@mikro-inject/testing';
import { EntitySchema, wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { factoryFor, flushed, id } from './library.ts';

const kinds = [
  ['single-table', { discriminatorColumn: 'type' }],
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

async function openPayments(kind, Payment, factory) {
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
  const { orm, sql } = await openOrm(withEntityFactory({ entities, entityFactory }));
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
