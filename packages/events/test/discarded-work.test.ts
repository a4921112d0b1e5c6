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

  test('em.rollback() drops what was raised since em.begin(), unless its change is still to be written', async () => {
    const { em, order, events, delivered } = await open();
    events.raise(order, 'paid', 'earlier');
    await em.begin();
    events.raise(order, 'paid', 'undone');
    await em.rollback();
    order.status = 'changed afterwards';
    await em.flush();
    await em.begin();
    order.pay('still changed');
    await em.rollback();
    await em.flush();
    expect(await delivered()).toEqual(['earlier', 'still changed']);
  });

  test('when a changed reference is loaded, its event goes out exactly if its change is stored', async () => {
    const { em, Order, delivered } = await open();
    em.clear();
    em.getReference(Order, 1).pay('paid');
    await em.findAll(Order, { flushMode: 'commit' });
    await em.flush();
    expect(await delivered()).toEqual((await em.fork().find(Order, { status: 'paid' })).map(() => 'paid'));
  });

  test('a setter that raises is ignored while a refresh calls it', async () => {
    class Lamp {
      #colour;
      get colour() {
        return this.#colour;
      }
      set colour(colour) {
        this.#colour = colour;
        shop?.events.raise(this, 'paid', colour);
      }
    }
    const colour = { type: 'string', getter: true, setter: true };
    let shop;
    shop = await open({
      entities: [new EntitySchema({ class: Lamp, properties: { id, colour } })],
      forceEntityConstructor: true,
      propagationOnPrototype: false,
    });
    const lamp = shop.em.create(Lamp, { colour: 'red' });
    await shop.em.flush();
    await shop.em.refresh(lamp);
    await shop.em.flush();
    expect(await shop.delivered()).toEqual(['red']);
  });

  test.each([
    ['its cart', (em, cart) => em.remove(cart)],
    ['remove()', (_em, cart, line) => cart.lines.remove(line)],
    ['both', (em, cart) => em.remove(cart.lines.removeAll() ?? cart)],
  ])('a line that is removed by %s keeps its whole key, also for a later event', async (_name, remove) => {
    class Cart {
      lines = new Collection(this);
    }
    class Line {}
    const lines = { kind: '1:m', entity: () => Line, mappedBy: 'cart', orphanRemoval: true };
    const owner = { kind: 'm:1', entity: () => Cart, primary: true, deleteRule: 'cascade' };
    const entities = [
      new EntitySchema({ class: Cart, properties: { id: { ...id, type: 'bigint' }, lines } }),
      new EntitySchema({ class: Line, properties: { cart: owner, n: { ...id } } }),
    ];
    const { em, events, delivered } = await open({ entities });
    const keys = [];
    events.on('removed', 'note', ({ key }) => keys.push(key));
    em.create(Line, { cart: em.create(Cart, { id: 7n }), n: 1 });
    await em.flush();
    em.clear();
    const cart = await em.findOne(Cart, 7n, { populate: ['lines'] });
    const [line] = cart.lines;
    events.raise(line, 'removed');
    remove(em, cart, line);
    events.raise(line, 'removed');
    await em.flush();
    await delivered();
    expect([keys, await em.count(Line)]).toEqual([Array(2).fill([7n, 1]), 0]);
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
