import { LockMode } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { openShop, setups } from './shop.ts';

describe.each(setups)("$name, a handler's transaction", ({ database, mode }) => {
  test('can begin while the handler reads', async () => {
    const { events, Order, Note, pay, delivered, notes } = await openShop({ database, mode });
    const programs = {
      'read first': (em, text) => [em.find(Order, {}), em.insert(Note, { text })],
      'write first': (em, text) => [em.insert(Note, { text }), em.count(Order), em.qb(Order).getResult()],
      'automatic flush': (em, text) => [em.create(Note, { text }), em.find(Note, {}), em.find(Order, {})],
    };
    for (const [name, start] of Object.entries(programs))
      events.on('paid', name, (_event, { em }) => Promise.all(start(em, name)));
    await pay(1);
    await delivered();
    expect((await notes()).sort()).toEqual(Object.keys(programs).sort());
  });

  test('covers a fork that keeps it, and a refresh that locks', async () => {
    const { events, Order, Note, pay, seen, delivered, notes } = await openShop({
      database,
      mode,
      onError() {},
    });
    events.on('paid', 'lock', async ({ key }, { em }) => {
      await em.refresh(await em.findOne(Order, key), { lockMode: LockMode.PESSIMISTIC_WRITE });
      em.create(Note, { text: 'locked' });
    });
    events.on('paid', 'fork', async (_event, { em }) => {
      const fork = em.fork({ keepTransactionContext: true });
      fork.create(Note, { text: 'rolled back' });
      await fork.flush();
      seen.push(await em.count(Note, { text: 'rolled back' }));
      throw new Error('no');
    });
    await pay(1).catch((error) => expect(error.cause.message).toBe('no'));
    expect(await delivered()).toEqual([1]);
    expect(await notes()).toEqual(['locked']);
  });
});
