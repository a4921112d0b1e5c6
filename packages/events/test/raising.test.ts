import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { DomainEvents, publishing } from '@mikro-inject/events';
import { databases, mongoDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema, MongoNamingStrategy } from '@mikro-orm/core';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { code, id, openShop } from './shop.ts';

function roundTrip(payload) {
  const [events, entity] = [new DomainEvents(), {}];
  events.raise(entity, 'paid', payload);
  return events.pending(entity)[0].payload;
}

test("an entity's events can be asserted with no database", () => {
  const events = new DomainEvents();
  class Order {
    pay(cents) {
      events.raise(this, 'paid', { cents });
    }
  }
  const [order, other] = [new Order(), new Order()];
  order.pay(5);
  events.raise(order, 'shipped');
  expect(events.pending(order)).toEqual([
    { id: expect.any(String), type: 'paid', payload: { cents: 5 }, raisedAt: expect.any(Date) },
    { id: expect.any(String), type: 'shipped', payload: undefined, raisedAt: expect.any(Date) },
  ]);
  expect([events.pending(other), Reflect.ownKeys(order)]).toEqual([[], []]);
});

test('a payload is what it was when it was raised', () => {
  const [events, entity, payload] = [new DomainEvents(), {}, { lines: [1] }];
  events.raise(entity, 'paid', payload);
  payload.lines.push(2);
  expect(events.pending(entity)[0].payload).toEqual({ lines: [1] });
});

test('any storable payload comes back as it went in', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('$type', 'value', '__proto__', 'toJSON', 'constructor'));
  const values = [
    fc.string({ unit: 'binary' }),
    fc.constantFrom('"$type"', 'date', '\ud800', null, undefined, true),
    fc.double(),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array(),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  ];
  fc.assert(
    fc.property(fc.anything({ key, values, withMap: true, withSet: true, maxDepth: 3 }), (payload) => {
      expect(isDeepStrictEqual(roundTrip(payload), payload)).toBe(true);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: 500 },
  );
});

test('values of another realm, as under Jest, are storable', () => {
  const payload = runInNewContext('({ at: new Date(5), tags: new Set([[1n]]) })');
  expect(roundTrip(payload)).toStrictEqual({ at: new Date(5), tags: new Set([[1n]]) });
});

describe.each(databases)('$name', (database) => {
  test('text stays text in payloads, types and names, up to the size limit', async () => {
    const { events, orm, Order } = await openShop({ database });
    const text = `' " \` \\ ? \\? ?? :name $1 %s -- ; é 😀`;
    const payloads = [
      { [text]: `${text}\0\n\ud800`, at: new Date(-1), big: -(2n ** 80n) },
      'é'.repeat(32_766).concat('x'),
    ];
    const got = [];
    const em = orm.em.fork();
    const order = em.create(Order, {});
    for (const addHandler of [() => events.on(text, text, ({ payload }) => got.push(payload)), () => {}]) {
      for (const payload of payloads) events.raise(order, text, payload);
      await em.flush();
      addHandler();
    }
    await events.deliver();
    expect(got).toStrictEqual([...payloads, ...payloads]);
  });
});

const cycle = { lines: [] };
cycle.lines.push(cycle);
class Money {}

test.each(
  [
    [{ lines: [{ price: new Money() }] }, /payload\.lines\[0\]\.price is an instance of Money/],
    [{ pay() {} }, /payload\.pay is the function pay/],
    [Symbol(), /payload is a symbol/],
    [{ [Symbol()]: 1 }, /symbol for a key/],
    [new Date('never'), /an invalid date/],
    [cycle, /payload\.lines\[0\] is an object that contains itself/],
    [new (class Lines extends Array {})(), /an instance of Lines/],
    [new Map([[1, /a/]]), /an instance of RegExp/],
    [Promise.resolve(), /an instance of Promise/],
    [Object.create({ inherited: 1 }), /payload is a plain object/],
    [Array.from({ length: 5000 }).reduce((inner) => [inner], []), /nested more than 100 levels/],
  ].map(([payload, message]) => ({ payload, message })),
)('raise refuses a payload with $message', ({ payload, message }) => {
  const [events, entity] = [new DomainEvents(), {}];
  expect(() => events.raise(entity, 'paid', payload)).toThrow(code('UNSTORABLE_PAYLOAD', message));
  expect(events.pending(entity)).toEqual([]);
});

test('raise refuses a payload that is one byte too large', () => {
  expect(() => roundTrip('é'.repeat(32_767))).toThrow(code('PAYLOAD_TOO_LARGE', /65536 bytes.* 65535/));
});

test.each([
  ['paid', { cents: 1 }],
  [undefined, 'paid'],
  [{}, ''],
  [{}, 'a\0'],
  [{}, 'a'.repeat(201)],
  [{}, 5],
])('raise refuses %j with the type %j', (entity, type) => {
  expect(() => new DomainEvents().raise(entity, type)).toThrow(code('INVALID_EVENT'));
});

test('raise refuses what no flush would find', async () => {
  class Address {}
  const properties = { city: { type: 'string' } };
  const entities = [
    new EntitySchema({ class: Address, embeddable: true, properties }),
    new EntitySchema({
      name: 'Site',
      properties: { id, address: { kind: 'embedded', entity: () => Address } },
    }),
  ];
  const { events, pay } = await openShop({ orm: { entities } });
  expect(() => events.raise(new Address(), 'moved')).toThrow(code('INVALID_EVENT', /no row of its own/));
  const [order] = await pay(1);
  expect(() => new DomainEvents().raise(order, 'paid')).toThrow(code('EVENTS_NOT_PUBLISHED', /Order/));
});

test('a new entity that an ORM without publishing stores is warned of, once for its class', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { orm, Order, pay, events } = await openShop();
  await pay(1);
  const [other, em] = [new DomainEvents(), orm.em.fork()];
  const orders = [1, 2].map(() => em.create(Order, {}));
  for (const order of orders) for (const each of [other, events]) each.raise(order, 'paid');
  expect(warn).not.toHaveBeenCalled();
  await em.flush();
  expect(warn.mock.calls).toEqual([[code('EVENTS_NOT_PUBLISHED', /Order has raised 'paid'/)]]);

  class Draft {}
  const plain = (
    await openOrm({ entities: [new EntitySchema({ class: Draft, properties: { id } })] })
  ).orm.em.fork();
  events.raise(plain.create(Draft, {}), 'written');
  await plain.flush();
  expect(warn).toHaveBeenLastCalledWith(code('EVENTS_NOT_PUBLISHED', /Draft/));
});

test('the outbox refuses an ObjectId, which a relay in another process could not make again', async () => {
  // The driver is not installed beside every release of MikroORM.
  class ObjectId {
    _bsontype = 'ObjectId';
    toHexString = () => 'ab'.repeat(12);
  }
  let carried;
  const { orm, Order, pay, listen, delivered } = await openShop({ carry: () => carried });
  listen();
  const refusal = code('UNSTORABLE_PAYLOAD', /toHexString/);
  await expect(pay({ ids: [new ObjectId()] })).rejects.toEqual(refusal);
  carried = new ObjectId();
  await expect(pay(1)).rejects.toEqual(refusal);
  expect(await orm.em.fork().count(Order)).toBe(0);

  carried = undefined;
  const alike = { $type: 'objectId', value: '{"$type":"objectId"' };
  await pay(alike);
  expect(await delivered()).toEqual([alike]);
});

describe.each(mongoDatabases)('$name', (database) => {
  async function open() {
    const Doc = new EntitySchema({
      name: 'Doc',
      properties: { _id: { type: 'ObjectId', primary: true }, slug: { type: 'string', unique: true } },
    });
    const [events, got] = [new DomainEvents(), []];
    const options = {
      entities: [Doc],
      namingStrategy: MongoNamingStrategy,
      extensions: [publishing(events)],
    };
    const { orm } = await openOrm(options, database);
    events.on('saved', 'note', ({ key, payload }) => got.push([key, payload]));
    return { em: orm.em.fork(), Doc, events, got };
  }

  test('an ObjectId in a payload comes back as one, and a key as its text', async () => {
    const { ObjectId } = await import('@mikro-orm/mongodb');
    const { em, Doc, events, got } = await open();
    const [doc, payload] = [em.create(Doc, { slug: 'a' }), { ids: [new ObjectId()] }];
    events.raise(doc, 'saved', payload);
    await em.flush();
    expect(got).toStrictEqual([[doc._id.toHexString(), payload]]);
  });

  test('when the second of three documents is a duplicate, exactly the stored ones announce it', async () => {
    const { em, Doc, events, got } = await open();
    await em.insert(Doc, { slug: 'taken' });
    const docs = ['a', 'taken', 'c'].map((slug) => em.create(Doc, { slug }));
    for (const doc of docs) events.raise(doc, 'saved', doc.slug);
    const stored = async () =>
      (await em.fork().find(Doc, { slug: { $ne: 'taken' } }, { orderBy: { slug: 1 } })).map(
        ({ _id, slug }) => [`${_id}`, slug],
      );
    await expect(em.flush()).rejects.toThrow(/duplicate/);
    expect([got, got.length]).toEqual([await stored(), database.hasAtomicFlush ? 0 : 1]);
    await em.persist([docs[0], docs[2]]).flush();
    expect([got, got.length]).toEqual([await stored(), 2]);
  });
});
