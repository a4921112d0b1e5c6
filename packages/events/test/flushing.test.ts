import { mongoDatabases, ormAtLeast } from '@mikro-inject/testing';
import { EntitySchema, Type } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { code, id, openShop, setups } from './shop.ts';

const onMongo = mongoDatabases.map((database) => ({
  name: `${database.name}, in memory`,
  database,
  mode: 'in memory',
}));

describe.each([...setups, ...onMongo])('$name', ({ database, mode }) => {
  const isSql = database.family !== 'mongodb';

  async function open(orm = {}) {
    const shop = await openShop({ database, mode, orm, concurrency: 1 });
    shop.listen();
    if (!isSql) {
      // As in SQL, any number of orders may have no code.
      const orders = shop.orm.em.getCollection(shop.Order);
      await orders.dropIndexes();
      await orders.createIndex(
        { code: 1 },
        { unique: true, partialFilterExpression: { code: { $type: 'string' } } },
      );
    }
    const em = shop.orm.em.fork();
    const order = em.create(shop.Order, {});
    await em.flush();
    return { ...shop, em, order };
  }

  test('an event has an id, a time, and the table and generated key of its entity', async () => {
    const { events, pay, delivered } = await open();
    const got = [];
    events.on('paid', 'whole', (event) => got.push(event));
    const before = Date.now();
    const [order] = await pay({ cents: 5n });
    await delivered();
    expect(got).toEqual([
      {
        id: expect.stringMatching(/^[0-9a-f-]{36}$/),
        type: 'paid',
        payload: { cents: 5n },
        raisedAt: expect.any(Date),
        table: 'orders',
        key: order.id,
        schema: undefined,
      },
    ]);
    expect(got[0].raisedAt.getTime()).toBeGreaterThanOrEqual(before);
    expect(got[0].raisedAt.getTime()).toBeLessThanOrEqual(Date.now());
  });

  test('it waits for the flush, and goes out once, in the order raised', async () => {
    const { em, order, Order, events, delivered } = await open();
    const other = em.create(Order, {});
    order.pay(1);
    other.pay(2);
    expect(await delivered()).toEqual([]);
    await em.flush();
    await em.flush();
    expect(await delivered()).toEqual([1, 2]);
    expect(events.pending(order)).toEqual([]);
  });

  test('it goes out when no column changed, from a reference, and when the entity is removed', async () => {
    const { orm, em, order, Order, events, delivered } = await open();
    events.raise(order, 'paid', 'unchanged');
    await em.flush();
    const other = orm.em.fork();
    events.raise(other.getReference(Order, order.id, { wrapped: true }), 'paid', 'reference');
    await other.flush();
    events.raise(order, 'paid', 'removed');
    await em.remove(order).flush();
    expect(await delivered()).toEqual(['unchanged', 'reference', 'removed']);
  });

  test.runIf(isSql)('a flush without events sends the statements of plain MikroORM', async () => {
    const { em, order, sql } = await open();
    sql.length = 0;
    await em.flush();
    order.status = 'held';
    await em.flush();
    expect(sql.map((line) => line.split(' ')[0])).toEqual(['begin', 'update', 'commit']);
  });

  test('an entity that is removed before its first flush announces nothing', async () => {
    const { em, Order, delivered } = await open();
    const order = em.create(Order, {});
    order.pay(1);
    await em.remove(order).flush();
    expect(await delivered()).toEqual([]);
  });

  test.runIf(isSql)('it shares the fate of its savepoint and of the transaction around that', async () => {
    const { em, order, events, seen, delivered } = await open();
    const nested = (outer, payload, fails) =>
      outer
        .transactional(async (inner) => {
          events.raise(order, 'paid', payload);
          await inner.flush();
          if (fails) throw new Error('undo');
        })
        .catch(() => {});
    await em.transactional(async (outer) => {
      await nested(outer, 'kept', false);
      await nested(outer, 'undone', true);
      events.raise(order, 'paid', 'last');
      await outer.flush();
      expect(seen).toEqual([]);
    });
    await em.begin();
    await nested(em, 'released, then undone', false);
    await em.rollback();
    await em.flush();
    expect(await delivered()).toEqual(['kept', 'last']);
  });

  test.runIf(database.hasAtomicFlush)(
    'after a failed flush, an event stays exactly where MikroORM will still write its change',
    async () => {
      const { em, order, Order, events, delivered } = await open();
      const [taken, unchanged, removed] = [
        em.create(Order, { code: 'a' }),
        em.create(Order, {}),
        em.create(Order, {}),
      ];
      await em.flush();
      em.create(Order, {}).pay('inserted, and rolled back');
      order.code = taken.code;
      order.pay('retried');
      events.raise(unchanged, 'paid', 'unchanged');
      removed.pay('removal is forgotten');
      removed.status = 'new';
      await expect(em.remove(removed).flush()).rejects.toThrow(/unique|duplicate/i);
      expect(await delivered()).toEqual([]);
      order.code = 'b';
      await em.flush();
      expect(await delivered()).toEqual(['retried']);
    },
  );

  test('what a flush wrote before a hook stopped it keeps its events, if the transaction commits', async () => {
    let isRefusing = false;
    const beforeUpdate = () => {
      if (isRefusing) throw new Error('refused');
    };
    const { em, order, Order, delivered } = await open({ subscribers: [{ beforeUpdate }] });
    for (const ending of ['commit', 'rollback']) {
      await em.begin();
      em.create(Order, {}).pay(ending);
      order.status = ending;
      isRefusing = true;
      await expect(em.flush()).rejects.toThrow('refused');
      isRefusing = false;
      await em[ending]();
    }
    await em.flush();
    expect(await delivered()).toEqual(['commit']);
  });

  test.each([
    ['em.refresh', (em, order) => em.refresh(order)],
    [
      'findOne',
      (em, order) => em.findOne(order.constructor, order.id, { refresh: true, flushMode: 'commit' }),
    ],
    ['findAll', (em, order) => em.findAll(order.constructor, { refresh: true, flushMode: 'commit' })],
  ])('%s discards the events of the changes that it discards, and no others', async (_name, refresh) => {
    const { em, order, events, delivered } = await open();
    order.pay('discarded');
    await refresh(em, order);
    expect(order.status).toBe('new');
    events.raise(order, 'paid', 'kept');
    await refresh(em, order);
    await em.flush();
    expect(await delivered()).toEqual(['kept']);
  });

  test("what a hook raises goes with the flush that writes the hook's entity", async () => {
    const subscriber = {};
    for (const hook of ['beforeCreate', 'afterCreate', 'beforeUpdate', 'afterDelete']) {
      subscriber[hook] = ({ entity }) => raise?.(entity, hook);
    }
    let raise;
    const { em, Order, events, delivered } = await open({ subscribers: [subscriber] });
    raise = (entity, hook) => events.raise(entity, 'paid', hook);
    const order = em.create(Order, {});
    await em.flush();
    order.status = 'held';
    await em.flush();
    await em.remove(order).flush();
    expect(await delivered()).toEqual(['beforeCreate', 'afterCreate', 'beforeUpdate', 'afterDelete']);
  });

  test('em.insert refuses an entity whose events it would lose', async () => {
    const { em, Order, orm } = await open();
    const order = new Order();
    order.pay(1);
    await expect(em.insert(order)).rejects.toEqual(code('EVENTS_NEED_FLUSH', /'paid'/));
    await expect(em.insertMany(Order, [order])).rejects.toEqual(code('EVENTS_NEED_FLUSH'));
    await em.insert(new Order());
    expect(await orm.em.fork().count(Order)).toBe(2);
  });

  test.runIf(isSql)(
    'composite keys, keys that are relations, and keys of a custom type find the row again',
    async () => {
      class Sku {
        constructor(text) {
          this.text = text;
        }
      }
      class SkuType extends Type {
        convertToDatabaseValue = (value) => (value instanceof Sku ? value.text : value);
        convertToJSValue = (value) => (value instanceof Sku ? value : new Sku(value));
        getColumnType = () => 'varchar(20)';
      }
      const Basket = new EntitySchema({ name: 'Basket', properties: { id: { ...id, type: 'bigint' } } });
      const Product = new EntitySchema({
        name: 'Product',
        properties: { sku: { type: SkuType, primary: true } },
      });
      const Line = new EntitySchema({
        name: 'Line',
        properties: {
          basket: { kind: 'm:1', entity: () => Basket, primary: true },
          place: { type: 'number', primary: true },
        },
      });
      const { em, events, delivered } = await open({ entities: [Basket, Product, Line] });
      const keys = [];
      const schemas = { basket: Basket, product: Product, line: Line };
      events.on('made', 'find', async ({ table, key }, { em }) =>
        keys.push([key, !!(await em.findOne(schemas[table], key))]),
      );
      const basket = em.create(Basket, {});
      const line = em.create(Line, { basket, place: 3 });
      for (const entity of [basket, em.create(Product, { sku: new Sku('tea') }), line])
        events.raise(entity, 'made');
      await em.flush();
      await delivered();
      events.raise(line, 'made');
      await em.remove([line, basket]).flush();
      await delivered();
      expect(keys).toEqual([
        [1n, true],
        ['tea', true],
        [[1n, 3], true],
        [[1n, 3], false],
      ]);
    },
  );

  test.runIf(database.url && ormAtLeast('6.5'))(
    'a transaction of its own commits its events alone',
    async () => {
      const { em, Order, delivered } = await open();
      const failing = em.transactional(async (outer) => {
        outer.create(Order, {}).pay('outer');
        await outer.flush();
        const options = { propagation: 'requires_new', clear: true };
        await outer.transactional((inner) => inner.create(Order, {}).pay('inner'), options);
        throw new Error('undo');
      });
      await expect(failing).rejects.toThrow('undo');
      expect(await delivered()).toEqual(['inner']);
    },
  );
});
