import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout } from 'node:timers/promises';
import { databases } from '@mikro-inject/testing';
import { RequestContext } from '@mikro-orm/core';
import { describe, expect, test, vi } from 'vitest';
import { code, eventually, gate, openShop } from './shop.ts';

const never = 2 ** 30;
const report = (delivered, failed = 0, parked = 0) => ({ delivered, failed, parked });
const range = (length) => Array.from({ length }, (_, index) => index);

describe.each(databases)('$name', (database) => {
  const open = (options) => openShop({ database, onError() {}, ...options });

  test('only deliver runs handlers, and it leaves no row behind', async () => {
    const { events, pay, listen, seen, rows } = await open();
    listen();
    await pay(1, 2);
    expect([seen, (await rows()).length]).toEqual([[], 2]);
    expect(await events.deliver()).toEqual(report(2));
    expect(await events.deliver()).toEqual(report(0));
    expect([seen, await rows()]).toEqual([[1, 2], []]);
  });

  test('the rows are in the transaction of the flush, even when no column changed', async () => {
    const { orm, events, pay, Order, sql } = await open();
    const [{ id }] = await pay(1);
    const em = orm.em.fork();
    events.raise(em.getReference(Order, id), 'paid');
    sql.length = 0;
    await em.flush();
    expect(sql.map((line) => line.split(' ')[0])).toEqual(['begin', 'insert', 'commit']);
  });

  test('a change does not commit without its row', async () => {
    const { orm, pay, Order } = await open();
    const em = orm.em.fork();
    await em.execute('drop table outbox');
    await expect(pay(1)).rejects.toThrow(/outbox/);
    const stubborn = em.transactional(async (inner) => {
      inner.create(Order, {}).pay(2);
      await inner.flush().catch(() => {});
    });
    await expect(stubborn).rejects.toThrow(/outbox|aborted/);
    expect(await orm.em.fork().count(Order)).toBe(0);
  });

  test('a failure holds up only its own entity and handler, until it is retried', async () => {
    const { events, pay, listen, seen } = await open({ backoff: () => 0, attempts: 3 });
    const tried = [];
    let isBroken = true;
    events.on('paid', 'fragile', ({ payload }, { attempt }) => {
      tried.push(`${payload}#${attempt}`);
      if (payload === 'a1' && isBroken) throw new Error('Mailbox ? is \0 full');
    });
    listen();
    const [order] = await pay(['a1', 'a2'], ['b1']);
    expect(await events.deliver()).toEqual(report(4, 1));
    expect(await events.deliver()).toEqual(report(0, 1));
    expect(await events.deliver()).toEqual(report(0, 0, 1));
    expect(await events.deliver()).toEqual(report(0));
    expect(seen.sort()).toEqual(['a1', 'a2', 'b1']);
    expect(tried.splice(0).sort()).toEqual(['a1#1', 'a1#2', 'a1#3', 'b1#1']);

    const parked = await events.parked();
    expect(parked).toEqual([
      {
        event: expect.objectContaining({ type: 'paid', payload: 'a1', key: order.id }),
        handler: 'fragile',
        attempts: 3,
        error: expect.stringMatching(/^Error: Mailbox \? is \uFFFD full\n\s+at /),
        parkedAt: expect.any(Date),
      },
    ]);
    expect(await events.parked({ offset: 1 })).toEqual([]);
    expect(await events.backlog()).toMatchObject({ waiting: 1, parked: 1, unhandled: 0 });
    isBroken = false;
    expect(await events.retry(parked[0].event.id, { handler: 'Fragile' })).toBe(0);
    expect(await events.retry(parked[0].event.id)).toBe(1);
    expect(await events.deliver()).toEqual(report(2));
    expect(tried).toEqual(['a1#1', 'a2#1']);
    expect(await events.backlog()).toEqual({
      waiting: 0,
      parked: 0,
      unhandled: 0,
      oldest: undefined,
      age: 0,
    });
  });

  test('discarding a parked event lets a long queue behind it go on, in order', async () => {
    const { events, pay, seen, rows } = await open({ attempts: 1, batchSize: 7 });
    events.on('paid', 'picky', ({ payload }) => (payload === 3 ? Promise.reject('no') : seen.push(payload)));
    await pay(range(60));
    expect(await events.deliver()).toEqual(report(3, 0, 1));
    expect((await rows()).filter(({ due_at }) => due_at !== null)).toEqual([]);
    const [{ event }] = await events.parked();
    expect(await events.discard(event.id, { handler: 'picky' })).toBe(1);
    expect(await events.discard(event.id)).toBe(0);
    await events.deliver();
    expect(seen).toEqual(range(60).filter((number) => number !== 3));
  });

  test('calls of deliver at the same time do not hand failures back and forth', async () => {
    const { events, pay } = await open({
      backoff: () => 0,
      attempts: Number.POSITIVE_INFINITY,
      batchSize: 2,
    });
    events.on('paid', 'fails', () => setTimeout(3).then(() => Promise.reject('no')));
    await pay(...range(6));
    const reports = await Promise.all(range(3).map(() => events.deliver()));
    expect(reports.reduce((sum, { failed }) => sum + failed, 0)).toBe(6);
  });

  test('a row that is deleted by hand holds up nothing', async () => {
    const { orm, events, pay, seen } = await open({ attempts: 1 });
    events.on('paid', 'picky', ({ payload }) => (payload === 1 ? Promise.reject('no') : seen.push(payload)));
    await pay([1, 2]);
    await events.deliver();
    await orm.em.fork().execute('delete from outbox where parked_at is not null');
    await events.deliver();
    expect(seen).toEqual([2]);
  });

  test('a retry waits for its back-off, and a relay does not wait for its poll', async () => {
    const failures = [];
    const onError = (error, { attempts, parkedAt }) => failures.push([error, attempts, !!parkedAt]);
    const { events, pay } = await open({
      backoff: (count) => count * 40,
      attempts: 3,
      pollInterval: never,
      onError,
    });
    const times = [];
    events.on('paid', 'fails', () => Promise.reject(times.push(Date.now())));
    await pay(1);
    events.startRelay();
    await eventually(() => expect(failures).toHaveLength(3));
    expect(failures).toEqual([1, 2, 3].map((count) => [count, count, count === 3]));
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(40);
    expect(times[2] - times[1]).toBeGreaterThanOrEqual(80);
  });

  test('the backlog has a size and an age', async () => {
    const { events, pay, listen } = await open();
    await pay(1);
    const [raised] = await pay(2).then(() => [Date.now()]);
    await setTimeout(20);
    const backlog = await events.backlog();
    expect(backlog).toMatchObject({ waiting: 2, parked: 0, unhandled: 2 });
    expect(backlog.oldest.getTime()).toBeLessThanOrEqual(raised);
    expect(backlog.age).toBeGreaterThanOrEqual(15);
    listen();
    expect(await events.backlog()).toMatchObject({ waiting: 2, unhandled: 0 });
  });

  test('an event that nobody handles yet waits, holds up nothing, and then keeps its place', async () => {
    const { orm, events, Order, listen, seen, delivered, rows } = await open({ batchSize: 2 });
    const em = orm.em.fork();
    const order = em.create(Order, {});
    const raise = (type, payload) => [events.raise(order, type, payload), em.flush()][1];
    listen();
    await raise('Paid', 1);
    await raise('paid', 2);
    await raise('Paid', 3);
    expect(await delivered()).toEqual([2]);
    expect(await rows()).toHaveLength(2);

    const second = [];
    listen('Paid').on('Paid', 'second', ({ payload }) => second.push(payload));
    await raise('paid', 4);
    await raise('Paid', 5);
    await events.deliver();
    expect([seen, second, await rows()]).toEqual([[1, 3, 4, 5], [1, 3, 5], []]);
  });

  test('a local commit wakes the relay, which sees nothing of the request that started or woke it', async () => {
    const { orm, events, Order } = await open({ pollInterval: never });
    const user = new AsyncLocalStorage();
    const got = [];
    events.on('paid', 'look', (_event, { em }) =>
      got.push([user.getStore(), em.isInTransaction(), em.getFilterParams('own')]),
    );
    const asRequest = (name, work) => user.run(name, () => RequestContext.create(orm.em, work));
    await asRequest('starter', () => {
      orm.em.setFilterParams('own', { name: 'starter' });
      return orm.em.transactional(() => void events.startRelay());
    });
    for (const count of [1, 2]) {
      await setTimeout(50);
      await asRequest('waker', () => orm.em.transactional((em) => em.create(Order, {}).pay()));
      await eventually(() => expect(got).toHaveLength(count));
    }
    expect(got).toEqual(Array(2).fill([undefined, true, undefined]));
  });

  test('stop waits for the running handler, and gives back the rest', async () => {
    const { events, pay, seen, notes, Note } = await open({ concurrency: 1 });
    const [started, finish] = [gate(), gate()];
    events.on('paid', 'slow', async ({ payload }, { em }) => {
      started.open();
      await finish.opened;
      em.create(Note, { text: String(seen.push(payload)) });
    });
    await pay([1, 2], [3]);
    const relay = events.startRelay();
    await started.opened;
    const stopped = vi.fn();
    const stopping = relay.stop().then(stopped);
    await setTimeout(50);
    expect(stopped).not.toHaveBeenCalled();
    finish.open();
    await stopping;
    await relay.stop();
    expect([seen, await notes()]).toEqual([[1], ['1']]);
    expect(await events.deliver()).toEqual(report(2));
  });

  test('a handler that waits for a slow service holds up neither the application nor other events', async () => {
    const { events, pay, Order, seen } = await open();
    const service = gate();
    events.on('paid', 'slow', async ({ key, payload }, { em }) => {
      const order = await em.findOne(Order, key);
      await em.execute('select 1');
      order.status = 'sent';
      seen.push(payload);
      if (payload === 'slow') await service.opened;
    });
    await pay('slow');
    events.startRelay();
    await eventually(() => expect(seen).toEqual(['slow']));
    await pay('quick');
    await eventually(async () =>
      expect([seen, (await events.backlog()).waiting]).toEqual([['slow', 'quick'], 1]),
    );
    service.open();
  });

  test('a hung handler runs out of time, and nothing that it wrote or writes commits', async () => {
    const errors = [];
    const { events, pay, Note, notes } = await open({
      backoff: () => 0,
      onError: (error) => errors.push(error),
    });
    const [wakeUp, late] = [gate(), gate()];
    events.on('paid', 'hangs', async (_event, { em, attempt, signal }) => {
      await em.insert(Note, { text: `attempt ${attempt}` }).catch(() => {});
      if (attempt > 1) return;
      await wakeUp.opened;
      late.open([signal.reason, await em.insert(Note, { text: 'late' }).catch((error) => error)]);
    });
    await pay(1);
    expect(await events.deliver({ timeout: 200 })).toEqual(report(0, 1));
    expect(await events.deliver()).toEqual(report(1));
    wakeUp.open();
    expect(await late.opened).toEqual([code('HANDLER_TIMEOUT'), code('HANDLER_ENDED')]);
    expect([errors, await notes()]).toEqual([[code('HANDLER_TIMEOUT', /'hangs'.*200 ms/)], ['attempt 2']]);
  });

  test('a relay renews its lease while a handler runs', async () => {
    const { events, pay, rows } = await open({ lease: 300 });
    const finish = gate();
    events.on('paid', 'slow', () => finish.opened);
    await pay(1);
    events.startRelay();
    const start = Date.now();
    await eventually(async () => expect(Number((await rows())[0].due_at)).toBeGreaterThan(start + 900));
    finish.open();
  });

  test('when another relay has taken over, the first commits nothing and leaves the rest of the lane', async () => {
    const { orm, events, pay, Note, notes } = await open();
    const [started, wakeUp] = [gate(), gate()];
    let runs = 0;
    events.on('paid', 'write', async ({ payload }, { em }) => {
      const run = ++runs;
      started.open();
      if (run === 1) await wakeUp.opened;
      em.create(Note, { text: `event ${payload} in run ${run}` });
    });
    await pay([1, 2]);
    const first = events.deliver({ concurrency: 1 });
    await started.opened;
    expect(await events.deliver()).toEqual(report(0));
    await orm.em.fork().execute('update outbox set due_at = 0');
    expect(await events.deliver()).toEqual(report(2));
    wakeUp.open();
    expect(await first).toEqual(report(0));
    expect([runs, await notes()]).toEqual([3, ['event 1 in run 2', 'event 2 in run 3']]);
  });

  test('several relays share the work, and keep the order for each entity', async () => {
    const { events, pay } = await open({ batchSize: 5, concurrency: 2 });
    const got = range(12).map(() => []);
    const allBusy = gate();
    let running = 0;
    events.on('paid', 'note', async ({ payload: { order, step } }) => {
      if (++running > 4) allBusy.open();
      await allBusy.opened;
      await setTimeout((order + step) % 3);
      got[order].push(step);
    });
    const orders = await pay(...range(12).map((order) => [{ order, step: 0 }]));
    const em = orders[0].__helper.__em;
    for (const step of range(10).slice(1))
      for (const [order, entity] of orders.entries()) entity.pay({ order, step });
    await em.flush();
    for (const _ of range(3)) events.startRelay({ pollInterval: 20 });
    await eventually(async () => expect((await events.backlog()).waiting).toBe(0));
    expect(got).toEqual(range(12).map(() => range(10)));
  });

  test('deliver rejects when the database fails, and a relay reports it and carries on', async () => {
    const errors = [];
    const { orm, events, pay, listen, seen } = await open({
      pollInterval: 20,
      onError: (error) => errors.push(error),
    });
    listen();
    await pay(1);
    await orm.em.fork().execute('alter table outbox rename to away');
    await expect(events.deliver()).rejects.toThrow(/outbox/);
    events.startRelay();
    await eventually(() => expect(errors.length).toBeGreaterThan(1));
    await orm.em.fork().execute('alter table away rename to outbox');
    await eventually(() => expect(seen).toEqual([1]));
  });

  test.runIf(database.url)("a writer's open transaction does not hold up the relay", async () => {
    const { orm, pay, listen, Order, delivered } = await open();
    listen();
    const em = orm.em.fork();
    await em.begin();
    em.create(Order, {}).pay('early, and committed late');
    await em.flush();
    await pay([1, 2, 3]);
    expect(await delivered()).toEqual([1, 2, 3]);
    await em.commit();
    expect(await delivered()).toEqual(['early, and committed late']);
  });
});
