import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { databases, mongoDatabases } from '@mikro-inject/testing';
import { Collection, EntitySchema, raw } from '@mikro-orm/core';
import { createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { code, id, openShop } from './shop.ts';

const setups = [
  ...[databases[0], ...mongoDatabases].map((database) => ({ database, mode: 'in memory' })),
  ...databases.map((database) => ({ database, mode: 'with an outbox' })),
];

async function open(options) {
  const shop = await openShop({ concurrency: 1, ...options });
  shop.listen();
  const paid = (key) => {
    const order = Object.assign(new shop.Order(), { id: key, code: `order ${key}` });
    order.pay(key);
    return order;
  };
  const stored = async () =>
    (await shop.orm.em.fork().find(shop.Order, { status: 'paid' }, { orderBy: { id: 1 } })).map(
      ({ id }) => id,
    );
  return { ...shop, em: shop.orm.em.fork(), paid, stored };
}

test.each(setups)("on $database.name $mode, an upsert's events share the fate of its row", async (setup) => {
  const { em, Order, Note, paid, stored, delivered, notes } = await open(setup);
  em.create(Note, { text: 'not flushed' });
  await em.upsert(paid(1));
  await em.upsertMany(Order, [paid(2), paid(3), paid(4)], { batchSize: 2 });
  await em.upsert(Order, paid(5), { disableIdentityMap: true });
  expect([await delivered(), await notes()]).toEqual([[1, 2, 3, 4, 5], []]);
  const undone = em
    .fork()
    .transactional((inner) => inner.upsert(paid(6)).then(() => Promise.reject(new Error('undo'))));
  await expect(undone).rejects.toThrow('undo');
  await em.transactional((inner) => inner.upsert(paid(7)).then(() => inner.clear()));
  await em.flush();
  expect([await delivered(), await stored()]).toEqual([[7], [1, 2, 3, 4, 5, 7]]);
});

describe.each(['in memory', 'with an outbox'])('%s', (mode) => {
  test('after a failed upsert, the event goes with the next one', async () => {
    const { em, paid, delivered } = await open({ mode });
    await em.upsert(Object.assign(paid(1), { code: 'taken' }));
    const order = Object.assign(paid(2), { code: 'taken' });
    await expect(em.upsert(order)).rejects.toThrow(/unique/i);
    expect(await delivered()).toEqual([1]);
    await em.upsert(Object.assign(order, { code: 'free' }));
    expect(await delivered()).toEqual([2]);
  });

  test('an upsert that may be turned away is refused, and the event stays', async () => {
    const { em, Order, paid, stored, delivered } = await open({ mode });
    const order = paid(1);
    for (const options of [{ onConflictAction: 'ignore' }, { onConflictWhere: { status: 'new' } }])
      await expect(em.upsert(Order, order, options)).rejects.toEqual(code('EVENTS_NEED_FLUSH', /'paid'/));
    expect(await stored()).toEqual([]);
    await em.persist(order).flush();
    expect(await delivered()).toEqual([1]);
  });

  test('plain data delivers the event of a change that it stores, and discards that of one that it undoes', async () => {
    const { em, Order, pay, stored, delivered } = await open({ mode });
    await pay([], []);
    for (const order of await em.findAll(Order)) order.pay(order.id);
    await em.upsert(Order, { id: 1, status: 'paid' });
    await em.upsert(Order, { id: 2, status: 'held' });
    expect(await delivered()).toEqual([1]);
    await em.flush();
    expect([await delivered(), await stored()]).toEqual([[], [1]]);
  });

  test('with upsertManaged: false, the event waits for the flush that writes the row', async () => {
    const { em, Order, pay, delivered } = await open({ mode, orm: { upsertManaged: false } });
    await pay([]);
    const order = await em.findOne(Order, 1);
    order.pay(1);
    await em.upsert(order);
    expect(await delivered()).toEqual([]);
    await em.flush();
    expect(await delivered()).toEqual([1]);
  });

  test("what an upsert's listener raises is delivered, and the listener can query", async () => {
    const subscriber = {
      async afterUpsert({ em, entity }) {
        shop.events.raise(entity, 'paid', `one of ${await em.count(shop.Order)}`);
      },
    };
    const shop = await open({ mode, orm: { subscribers: [subscriber] } });
    await shop.em.upsert(shop.paid(1));
    await shop.em.upsert(shop.Order, { id: 2, status: 'new' });
    expect(await shop.delivered()).toEqual([1, 'one of 1', 'one of 2']);
  });

  test("a handler's upsert and its event share the fate of the handler", async () => {
    const { em, events, paid, stored, delivered } = await open({ mode, attempts: 1, onError() {} });
    events.on('paid', 'next', async ({ payload }, context) => {
      await context.em.upsert(paid(payload + 1));
      if (payload === 2) throw new Error('undo');
    });
    await em.upsert(paid(1)).catch((error) => expect(error.errors).toEqual([new Error('undo')]));
    expect([await delivered(), await stored()]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  test("a scope's upsert and its unflushed event share the fate of the transaction around it", async () => {
    const container = createContainer();
    const options = withEntityFactory({ entityFactory: new AwilixEntityFactory(container) });
    const { orm, Order, events, paid, stored, delivered } = await open({ mode, orm: options });
    await runInScope(orm, container.createScope(), () => orm.em.upsert(paid(1)));
    let scoped;
    const undone = orm.em.fork().transactional(() =>
      runInScope(orm, container.createScope(), async () => {
        scoped = orm.em.getContext();
        await orm.em.upsert(paid(2));
        events.raise(await orm.em.findOne(Order, 1), 'paid', 'unflushed');
        throw new Error('undo');
      }),
    );
    await expect(undone).rejects.toThrow('undo');
    await scoped.flush();
    expect([await delivered(), await stored()]).toEqual([[1], [1]]);
  });

  test('a value that the database computes discards no event', async () => {
    const { em, Order, events, pay, delivered } = await open({ mode });
    await pay([]);
    const order = await em.findOne(Order, 1);
    order.status = raw("'pa' || 'id'");
    events.raise(order, 'paid', 'computed');
    await em.flush();
    expect([order.status, await delivered()]).toEqual(['paid', ['computed']]);
  });
});

test('with an outbox, the row is not stored without its event', async () => {
  const { em, paid, stored } = await open();
  await em.execute('drop table outbox');
  await expect(em.upsert(paid(1))).rejects.toThrow(/outbox/);
  em.config.set('implicitTransactions', false);
  await expect(em.upsert(paid(2))).rejects.toEqual(code('TRANSACTION_REQUIRED'));
  expect(await stored()).toEqual([]);
});

test('a handler that fails leaves an upserted entity its audit fields, and a changed collection keeps the event', async () => {
  class Cart {
    links = new Collection(this);
  }
  const properties = { id, updatedBy: { type: 'string' }, links: { kind: 'm:n', entity: () => Cart } };
  const orm = {
    entities: [new EntitySchema({ class: Cart, properties })],
    extensions: [auditing({ entities: [Cart], actor: () => 'ann' })],
  };
  const { em, events, delivered } = await open({ mode: 'in memory', orm });
  events.on('broken', 'fail', () => Promise.reject(new Error('no')));
  const [first, second] = [1, 2].map((key) => Object.assign(new Cart(), { id: key }));
  events.raise(first, 'broken');
  await expect(em.upsert(first)).rejects.toMatchObject({ committed: true });
  expect(first.updatedBy).toBe('ann');

  second.links.add(first);
  events.raise(second, 'paid', 'linked');
  await em.upsert(second);
  expect(await delivered()).toEqual([]);
  await em.flush();
  expect(await delivered()).toEqual(['linked']);
});
