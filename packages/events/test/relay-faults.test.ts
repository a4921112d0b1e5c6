import { setTimeout } from 'node:timers/promises';
import { databases, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { LockMode } from '@mikro-orm/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { code, eventually, gate, openShop } from './shop.ts';

const never = 2 ** 30;
const range = (length) => Array.from({ length }, (_, index) => index);
const drained = (events) =>
  eventually(async () => expect(await events.backlog()).toMatchObject({ waiting: 0, parked: 0 }));

describe.each(databases)('$name', (database) => {
  async function open(options) {
    const errors = [];
    const shop = await openShop({ database, onError: (error) => errors.push(error), ...options });
    return { ...shop, errors };
  }

  /** Raises an event in a transaction that stays open. */
  async function raiseEarly({ orm, events, Order }, id, payload) {
    const em = orm.em.fork();
    await em.begin();
    onTestFinished(() => em.isInTransaction() && em.rollback());
    events.raise(em.getReference(Order, id), 'paid', payload);
    await em.flush();
    return em;
  }

  test('forty calls of one handler that hang leave a place for the others', async () => {
    const { orm, events, pay, Order, listen, seen } = await open({ batchSize: 10, timeout: never });
    const service = gate();
    let calls = 0;
    events.on('paid', 'hangs', () => ++calls && service.opened);
    listen('shipped');
    await pay(...range(40));
    events.startRelay();
    onTestFinished(service.open);
    for (const number of [1, 2]) {
      await eventually(() => expect(calls).toBe(3));
      const em = orm.em.fork();
      events.raise(em.getReference(Order, 1), 'shipped', number);
      await em.flush();
      await eventually(() => expect(seen).toContain(number));
    }
    // It has not hoarded the rows that it stepped over, which another relay could work on.
    const free = await orm.em.fork().execute('select seq from outbox where lease is null');
    expect(free).toHaveLength(30);
    service.open();
    await drained(events);
    expect(calls).toBe(40);
  });

  test('with one place, handlers take turns', async () => {
    const { orm, events, pay, Order } = await open({ concurrency: 1, batchSize: 5, backoff: () => never });
    const calls = [];
    const shipped = gate();
    events.on('paid', 'hangs', () => calls.push('hangs') && shipped.opened);
    events.on('shipped', 'quick', () => shipped.open(calls.push('quick')));
    await pay(...range(40));
    const em = orm.em.fork();
    events.raise(em.getReference(Order, 1), 'shipped');
    await em.flush();
    events.startRelay({ timeout: 300 });
    await shipped.opened;
    expect(calls.indexOf('quick')).toBeLessThan(20);
  });

  test("the word 'returning' in a payload or an error is only a word", async () => {
    const { events, pay, errors } = await open({ attempts: 1 });
    events.on('paid', 'fails', ({ payload }) => Promise.reject(payload));
    await pay('a returning customer');
    expect(await events.deliver()).toEqual({ delivered: 0, failed: 0, parked: 1 });
    expect(errors).toEqual(['a returning customer']);
  });

  test('a handler that is removed while its rows are taken loses none of them', async () => {
    const { events, pay, seen, rows } = await open();
    const remove = events.on('paid', 'once', ({ payload }) => seen.push(payload) && remove());
    await pay([1, 2, 3]);
    expect(await events.deliver()).toEqual({ delivered: 1, failed: 0, parked: 0 });
    expect(await rows()).toMatchObject(Array(2).fill({ lease: null, attempts: 0, error: null }));
    events.on('paid', 'once', ({ payload }) => seen.push(payload));
    await events.deliver();
    expect(seen).toEqual([1, 2, 3]);
  });

  test('a commit does not make the relay step over the events that nobody handles again', async () => {
    const { orm, events, pay, Order, listen, seen, sql } = await open({ pollInterval: never });
    listen();
    const em = orm.em.fork();
    for (const id of range(20)) events.raise(em.getReference(Order, 100 + id), 'unknown');
    await em.flush();
    await setTimeout(5);
    const since = Date.now();
    await pay(1);
    const relay = events.startRelay();
    await eventually(async () => expect((await events.backlog()).waiting).toBe(20));
    sql.length = 0;
    await pay(2);
    await eventually(() => expect(seen).toEqual([1, 2]));
    await relay.stop();
    const starts = sql
      .filter((line) => line.includes('as was_due'))
      .map((line) => /> \(?(\d{13})/.exec(line.split('case')[0]));
    expect(starts.length).toBeGreaterThan(0);
    for (const start of starts) expect(Number(start?.[1])).toBeGreaterThanOrEqual(since);

    events.startRelay();
    await pay(3);
    await eventually(() => expect(seen).toHaveLength(3));
    listen('unknown');
    await drained(events);
  });

  test.runIf(database.url)(
    'a relay that has gone past the time of a flush finds it at the commit',
    async () => {
      const shop = await open({ pollInterval: never });
      shop.listen();
      shop.events.startRelay();
      const early = await raiseEarly(shop, 100, 'early');
      await shop.pay('first');
      await drained(shop.events);
      await early.commit();
      await eventually(() => expect(shop.seen).toEqual(['first', 'early']));
    },
  );

  test.runIf(database.url).each(['one relay', 'two relays'])(
    'an event that commits late waits for the later one that is running, with %s',
    async (relays) => {
      const shop = await open();
      const { events, seen, rows } = shop;
      const finish = gate();
      events.on('paid', 'add', async ({ payload }) => {
        seen.push(`start ${payload}`);
        if (payload === 2) await finish.opened;
        seen.push(`end ${payload}`);
      });
      events.startRelay();
      onTestFinished(finish.open);
      const first = await raiseEarly(shop, 7, 1);
      await (await raiseEarly(shop, 7, 2)).commit();
      await eventually(() => expect(seen).toEqual(['start 2']));
      if (relays === 'two relays') events.startRelay();
      await first.commit();
      await (await raiseEarly(shop, 7, 3)).commit();
      await eventually(async () => {
        const isDue = (await rows()).map(({ due_at }) => due_at !== null);
        expect(isDue).toEqual([false, true, false]);
      });
      expect(seen).toEqual(['start 2']);
      finish.open();
      await drained(events);
      expect(seen).toEqual([2, 1, 3].flatMap((number) => [`start ${number}`, `end ${number}`]));
    },
  );

  test.runIf(database.url)('an event that commits late goes on when the later one fails', async () => {
    const shop = await open({ backoff: () => never });
    const { events, seen } = shop;
    const finish = gate();
    events.on(
      'paid',
      'add',
      ({ payload }) => seen.push(payload) === 1 && finish.opened.then(() => Promise.reject()),
    );
    const first = await raiseEarly(shop, 7, 1);
    await (await raiseEarly(shop, 7, 2)).commit();
    const delivery = events.deliver();
    await eventually(() => expect(seen).toEqual([2]));
    await first.commit();
    expect(await events.deliver()).toMatchObject({ delivered: 0 });
    finish.open();
    expect(await delivery).toMatchObject({ delivered: 1, failed: 1 });
    expect(seen).toEqual([2, 1]);
  });

  test.runIf(database.url)(
    'racing writers and relays never run a lane twice at once, nor out of order',
    async () => {
      const shop = await open({ batchSize: 3, pollInterval: 20, orm: { pool: { max: 16 } } });
      const { events, errors } = shop;
      const [running, committed, delivered, faults] = [new Set(), [[], []], new Set(), []];
      events.on('paid', 'check', async ({ key, payload: { name, after } }) => {
        if (running.has(key)) faults.push(`${name} overlaps`);
        if (!after.every((earlier) => delivered.has(earlier))) faults.push(`${name} is early`);
        running.add(key);
        await setTimeout(delivered.size % 4);
        running.delete(key);
        delivered.add(name);
      });
      for (const _ of range(3)) events.startRelay();
      const write = async (writer) => {
        for (const step of range(12)) {
          const [key, name] = [step % 2, `${writer}.${step}`];
          const em = await raiseEarly(shop, key + 1, { name, after: committed[key] });
          await setTimeout((writer * 13 + step * 7) % 40);
          await em.commit();
          committed[key].push(name);
        }
      };
      await Promise.all(range(4).map(write));
      await drained(events);
      expect([faults, errors, delivered.size]).toEqual([[], [], 48]);
    },
  );

  describe.runIf(database.url && database.family === 'postgresql').each(['repeatable read', 'serializable'])(
    'where the default is %s',
    (level) => {
      async function openAtLevel(options) {
        const shop = await open(options);
        const name = shop.orm.config.get('dbName');
        await shop.orm.em
          .fork()
          .execute(`alter database ${name} set default_transaction_isolation = '${level}'`);
        await shop.orm.reconnect();
        return shop;
      }

      test('a handler outlasts its lease, keeps its event, and is delivered', async () => {
        const { events, pay, Note, notes, rows, errors } = await openAtLevel({ lease: 600, attempts: 1 });
        const [started, finish] = [gate(), gate()];
        events.on('paid', 'slow', async (_event, { em }) => {
          await em.insert(Note, {
            text: (await em.execute('show transaction_isolation'))[0].transaction_isolation,
          });
          started.open();
          await finish.opened;
        });
        await pay(1);
        const delivery = events.deliver();
        onTestFinished(finish.open);
        await started.opened;
        // Once the row's own lease is over, and its extension has most of a lease to run.
        await eventually(async () => {
          const [row, ...extensions] = await rows();
          expect(Number(row.due_at)).toBeLessThan(Date.now());
          expect(Number(extensions.at(-1)?.raised_at)).toBeGreaterThan(Date.now() + 500);
        });
        const other = events.startRelay();
        expect(await events.backlog()).toMatchObject({ waiting: 1, unhandled: 0 });
        await other.stop();
        finish.open();
        expect(await delivery).toEqual({ delivered: 1, failed: 0, parked: 0 });
        expect([errors, await notes(), await rows()]).toEqual([[], [level], []]);
      });

      test("the relay's own statements make no attempt fail", async () => {
        const { orm, events, pay, Note, errors } = await openAtLevel({ batchSize: 3, attempts: 1 });
        events.on('paid', 'write', ({ payload }, { em }) => em.insert(Note, { text: String(payload) }));
        await pay(...range(60));
        await orm.em.fork().execute('analyze outbox');
        await Promise.all([events.deliver(), events.deliver()]);
        expect([errors.map(String), await orm.em.fork().count(Note)]).toEqual([[], 60]);
      });
    },
  );

  test('an extension holds off other relays only while it lasts, and is then cleared away', async () => {
    const { orm, pay, listen, delivered, rows } = await open();
    listen();
    await pay(1);
    const em = orm.em.fork();
    await em.execute("update outbox set lease = 'other', due_at = 1");
    await em.execute(
      'insert into outbox (version, event_id, type, payload, raised_at, entity_table, entity_key, handler, lane, origin, lease) ' +
        `values (0, '', '', '', ${Date.now() + never}, '', '', '', 'lease', ${(await rows())[0].seq}, 'other')`,
    );
    expect(await delivered()).toEqual([]);
    await em.execute('update outbox set raised_at = 2 where version = 0');
    expect([await delivered(), await rows()]).toEqual([[1], []]);
  });

  test.runIf(database.url)(
    'a relay that has frozen just before its commit holds up only that entity',
    async () => {
      const { orm, events, pay, listen, delivered, rows } = await open({ batchSize: 2 });
      listen();
      await pay(['a1', 'a2'], ['b'], ['c'], ['d']);
      const [{ seq }] = await rows();
      const frozen = orm.em.fork();
      await frozen.execute(
        `update outbox set lease = 'frozen', due_at = 1, waits_for = -seq where seq = ${seq}`,
      );
      await frozen.begin();
      try {
        await frozen.execute(`delete from outbox where seq = ${seq}`);
        expect((await delivered()).sort()).toEqual(['b', 'c', 'd']);
      } finally {
        await frozen.commit();
      }
      expect(await events.deliver()).toMatchObject({ delivered: 1 });
    },
  );

  test.runIf(database.url)(
    'a relay that has been taken over does not wait for the lock of its successor',
    async () => {
      const { orm, events, pay, rows, errors } = await open({ lease: 300, pollInterval: never });
      const [started, finish] = [gate(), gate()];
      events.on('paid', 'slow', () => started.open() ?? finish.opened);
      await pay(1);
      const delivery = events.deliver();
      await started.opened;
      const successor = orm.em.fork();
      const [{ seq }] = await rows();
      await successor.execute(`update outbox set lease = 'successor', due_at = ${Date.now() + never}`);
      await setTimeout(350);
      await successor.begin();
      try {
        await successor.execute(`delete from outbox where seq = ${seq}`);
        finish.open();
        await delivery;
      } finally {
        await successor.commit();
      }
      expect(errors).toEqual([]);
    },
  );

  test.runIf(database.url)(
    'a handler that times out at a row lock takes no further connections',
    async () => {
      const options = { concurrency: 1, timeout: 100, backoff: () => 0, attempts: Number.POSITIVE_INFINITY };
      const { orm, events, pay, Order, errors } = await open({ ...options, orm: { pool: { max: 4 } } });
      events.on('paid', 'locks', ({ key }, { em }) => em.nativeUpdate(Order, key, { status: 'sent' }));
      const [{ id }] = await pay(1);
      const [holder, other] = [orm.em.fork(), orm.em.fork()];
      await holder.begin();
      try {
        await holder.findOne(Order, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
        events.startRelay();
        // Before 7.2, MikroORM 7 cannot cancel a statement, and the relay waits for it.
        if (ormMajor === 6 || ormAtLeast('7.2'))
          await eventually(() => expect(errors.length).toBeGreaterThan(4));
        else await setTimeout(600);
        await other.transactional(() => orm.em.fork().count(Order));
        for (const error of errors) expect(error).toEqual(code('HANDLER_TIMEOUT'));
      } finally {
        await holder.commit();
      }
      await relayWithTime(events);
      expect((await orm.em.fork().findOne(Order, id)).status).toBe('sent');
    },
  );

  async function relayWithTime(events) {
    events.startRelay({ timeout: 60_000, pollInterval: 20 });
    await drained(events);
  }

  test.runIf(database.url)(
    'after orm.reconnect(), a query that was waiting for the pool is reported, and repeated',
    async () => {
      const { orm, events, pay, listen, seen, errors } = await open({
        lease: never,
        pollInterval: never,
        orm: { pool: { min: 0, max: 1 } },
      });
      listen();
      await pay(1);
      const holder = orm.em.fork();
      await holder.begin();
      const relay = events.startRelay();
      await setTimeout(50);
      const reconnected = orm.reconnect();
      await setTimeout(50);
      // The pool may have ended the connection already.
      await holder.rollback().catch(() => {});
      await reconnected;
      await eventually(() => expect(seen).toEqual([1]));
      await relay.stop();
      expect(errors).not.toEqual([]);
    },
  );

  test.runIf(database.url)('orm.reconnect() just after a commit loses nothing', async () => {
    const { orm, events, pay, listen, seen } = await open({ lease: 500, pollInterval: 50 });
    listen();
    const relay = events.startRelay();
    for (const number of range(3)) {
      await pay(number);
      await orm.reconnect();
      await eventually(() => expect(seen).toContain(number));
    }
    await relay.stop();
  });
});

describe('the text of a parked error', () => {
  async function parkedWith(error) {
    const { events, pay } = await openShop({ attempts: 1, onError() {} });
    events.on('paid', 'fails', () => Promise.reject(error));
    await pay(1);
    await events.deliver();
    return (await events.parked())[0].error;
  }
  const refused = () =>
    new TypeError('fetch failed', {
      cause: new AggregateError([new Error('ECONNREFUSED ::1'), new Error('ECONNREFUSED 127.0.0.1')]),
    });

  test('shows its causes, and the errors that it gathers', async () => {
    expect(await parkedWith(refused())).toMatch(
      /^TypeError: fetch failed\n.*\nCaused by: AggregateError.*\nError 1 of 2: Error: ECONNREFUSED ::1\n.*\nError 2 of 2: Error: ECONNREFUSED 127/s,
    );
  });

  test('keeps the cause of a long message, and no other property', async () => {
    const cause = Object.assign(new Error('the root'), { headers: { authorization: 'secret' } });
    const text = await parkedWith(new Error('x'.repeat(10_000), { cause }));
    expect(text).toHaveLength(4000);
    expect(text).toContain('Caused by: Error: the root');
    expect(text).not.toContain('secret');
  });

  test('ends for a circle of causes, a long list and a getter that throws', async () => {
    const first = new AggregateError(
      range(1000).map((number) => new Error(`item ${number}`)),
      'first',
    );
    const hostile = Object.defineProperty(new Error('third'), 'cause', { get: () => expect.unreachable() });
    first.cause = new AggregateError([hostile, 'plain text'], 'second', { cause: first });
    const text = await parkedWith(first);
    for (const part of ['first', 'second', 'third', 'plain text', 'Error 1 of 1000'])
      expect(text).toContain(part);
  });

  test('is in the default warning too', async () => {
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => emitWarning.mockRestore());
    const { events, pay } = await openShop({ attempts: 1 });
    events.on('paid', 'fails', () => Promise.reject(refused()));
    await pay(1);
    await events.deliver();
    expect(emitWarning.mock.calls[0][0]).toEqual(code('EVENT_PARKED', /fetch failed: ECONNREFUSED ::1/));
  });
});
