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

  test('lets the listeners of its start use the entity manager, as in plain MikroORM', async () => {
    const { orm, events, Order, Note, pay, seen, delivered, notes } = await openShop({ database, mode });
    let isListening = false;
    orm.em.getEventManager().registerSubscriber({
      async beforeTransactionStart({ em }) {
        if (!isListening) return;
        seen.push(await em.count(Order), (await em.execute('select id from orders')).length);
        await em.insert(Note, { text: 'before' });
      },
      async afterTransactionStart({ em, transaction }) {
        if (!isListening) return;
        isListening = false;
        await em.insert(Note, { text: 'after' }, { ctx: transaction });
      },
    });
    events.on('paid', 'write', async (_event, { em }) => {
      isListening = true;
      await Promise.all([em.insert(Note, { text: 'handler' }), em.count(Order)]);
    });
    await pay(1);
    expect(await delivered()).toEqual([1, 1]);
    expect(await notes()).toEqual(['before', 'after', 'handler']);
  });

  test('lets the listeners of its commit read', async () => {
    const { orm, events, Note, pay, seen, delivered } = await openShop({ database, mode });
    let isListening = false;
    orm.em.getEventManager().registerSubscriber({
      async beforeTransactionCommit({ em }) {
        if (!isListening) return;
        isListening = false;
        seen.push(await em.count(Note), (await em.execute('select id from note')).length);
      },
    });
    events.on('paid', 'write', async (_event, { em }) => {
      await em.insert(Note, { text: 'handler' });
      isListening = true;
    });
    await pay(1);
    expect(await delivered()).toEqual([1, 1]);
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
