import { DomainEvents, publishing } from '@mikro-inject/events';
import { expect, test } from 'vitest';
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

test('on() refuses a wildcard', () => {
  expect(() => new DomainEvents().on('*', 'log', () => {})).toThrow(code('INVALID_HANDLER', /no wildcards/));
});
