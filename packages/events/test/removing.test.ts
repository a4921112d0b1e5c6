import { DomainEvents, publishing } from '@mikro-inject/events';
import { asFunction, asValue, createContainer } from 'awilix';
import { expect, test, vi } from 'vitest';
import { code, openShop } from './shop.ts';

test.each(['in memory', 'with an outbox'])(
  '%s, on() returns what removes the handler and frees its name',
  async (mode) => {
    const { events, pay, seen, delivered } = await openShop({ mode });
    const note = (text) => () => seen.push(text);
    const remove = events.on('paid', 'mail', note('old'));
    events.on('paid', 'other', note('other'));
    remove();
    await pay(1);
    expect(await delivered()).toEqual(['other']);

    events.on('paid', 'mail', note('new'));
    remove();
    await pay(2);
    expect((await delivered()).sort()).toEqual(['new', 'other']);
  },
);

test('what on() returns still serves as the events, also of a subclass', () => {
  class ShopEvents extends DomainEvents {
    #name = 'shop';
    get shop() {
      return this.#name;
    }
  }
  const handler = () => {};
  const events = new ShopEvents().on('paid', 'mail', handler).on('shipped', 'mail', handler);
  expect([events instanceof ShopEvents, events.shop, events.pending({})]).toEqual([true, 'shop', []]);
  expect(publishing(events)).toHaveProperty('register');

  events.call(undefined);
  events.on('shipped', 'mail', handler);
  expect(() => events.on('paid', 'mail', handler)).toThrow(code('DUPLICATE_HANDLER'));
});

test('what on() returns can be awaited, registered, frozen and spied on', async () => {
  class ShopEvents extends DomainEvents {
    name = 'shop';
  }
  const make = () => new DomainEvents().on('paid', 'mail', () => {});
  const [events, order] = [await make(), {}];
  const { cradle } = createContainer().register({ given: asValue(events), made: asFunction(make) });
  for (const each of [cradle.given, cradle.made, Object.freeze(make())])
    expect(() => each.on('paid', 'mail', () => {})).toThrow(code('DUPLICATE_HANDLER'));
  expect({ ...new ShopEvents().on('paid', 'mail', () => {}) }).toEqual({ name: 'shop' });

  const spy = vi.spyOn(events, 'raise');
  events.raise(order, 'paid');
  expect(events.raise).toHaveBeenCalledWith(order, 'paid');
  spy.mockRestore();
  events.raise(order, 'paid');
  expect([vi.isMockFunction(events.raise), events.pending(order).length]).toEqual([false, 2]);
  expect(events.raise).toBe(events.raise);
});

test('on() refuses a wildcard', () => {
  expect(() => new DomainEvents().on('*', 'log', () => {})).toThrow(code('INVALID_HANDLER', /no wildcards/));
});
