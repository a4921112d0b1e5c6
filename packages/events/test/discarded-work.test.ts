import { Collection, EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { id, openShop } from './shop.ts';

describe.each(['in memory', 'with an outbox'])('%s', (mode) => {
  async function open(options) {
    const shop = await openShop({ mode, orm: options });
    shop.listen();
    await shop.pay([]);
    const em = shop.orm.em.fork();
    return { ...shop, em, order: await em.findOne(shop.Order, 1) };
  }

  test('a rolled-back removal announces nothing, and an earlier event stays', async () => {
    const { em, order, events, Order, delivered } = await open();
    events.raise(order, 'paid', 'earlier');
    const removing = em.transactional((inner) => {
      events.raise(order, 'paid', 'removed');
      inner.remove(order);
      throw new Error('no');
    });
    await expect(removing).rejects.toThrow('no');
    await em.flush();
    expect(await em.count(Order)).toBe(1);
    expect(await delivered()).toEqual(['earlier']);
  });

  test.each([
    ['a query builder', (em, Order) => em.qb(Order).getResult()],
    [
      'the merge after a transaction',
      (em, Order) => em.transactional((inner) => inner.findOne(Order, 1), { clear: true }),
    ],
    ['a failed transaction', (em) => em.transactional(() => Promise.reject(new Error('no'))).catch(() => {})],
  ])('after %s, an event goes out exactly if its change is stored', async (_name, disturb) => {
    const { em, order, Order, delivered } = await open();
    order.pay('paid');
    await disturb(em, Order);
    await em.flush();
    expect(await delivered()).toEqual((await em.fork().find(Order, { status: 'paid' })).map(() => 'paid'));
  });

  test.each([undefined, 7])(
    'an orphan that never had a row announces nothing, with the key %s',
    async (key) => {
      class Cart {
        items = new Collection(this);
      }
      class Item {}
      const items = { kind: '1:m', entity: () => Item, mappedBy: 'cart', orphanRemoval: true };
      const entities = [
        new EntitySchema({ class: Cart, properties: { id, items } }),
        new EntitySchema({ class: Item, properties: { id, cart: { kind: 'm:1', entity: () => Cart } } }),
      ];
      const { em, events, delivered } = await open({ entities });
      const cart = em.create(Cart, { id: 1 });
      await em.flush();
      const item = Object.assign(new Item(), { id: key });
      events.raise(item, 'paid');
      cart.items.add(item);
      cart.items.remove(item);
      await em.flush();
      expect(await delivered()).toEqual([]);
    },
  );
});
