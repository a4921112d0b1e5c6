import { databases } from '@mikro-inject/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { code, eventually, openShop } from './shop.ts';
import { startProxy, survivesCuts } from './tcp-proxy.ts';

const servers = databases.filter(({ url }) => url && survivesCuts);

// Vitest fails a file that has no tests.
if (servers.length === 0) test.skip('needs a server, and a MikroORM that survives a dropped connection');

describe.each(servers)('$name', (database) => {
  async function open(options) {
    const proxy = await startProxy(database.url);
    onTestFinished(proxy.close);
    const errors = [];
    const shop = await openShop({
      database: { ...database, url: proxy.url },
      lease: 500,
      pollInterval: 50,
      concurrency: 1,
      backoff: () => 0,
      onError: (error) => errors.push(error),
      orm: { pool: { min: 0, max: 2 } },
      ...options,
    });
    const drained = () => eventually(async () => expect((await shop.events.backlog()).waiting).toBe(0));
    /** Hangs if the pool has lost one of its two connections. */
    const usePool = () => shop.orm.em.fork().transactional(() => shop.orm.em.fork().count(shop.Order));
    return { ...shop, proxy, errors, drained, usePool };
  }

  test('a query that is never answered is reported, and costs no connection', async () => {
    const { events, pay, listen, seen, proxy, errors, drained, usePool } = await open();
    listen();
    await pay(1);
    proxy.at(/was_due/, 'lose the answer');
    events.startRelay();
    await drained();
    expect([seen, errors[0]]).toEqual([[1], code('DATABASE_UNRESPONSIVE', /no answer in 3000 ms/)]);
    await usePool();
  });

  test('stop() does not wait for ever for an answer', async () => {
    const { events, listen, proxy, errors } = await open();
    listen();
    const lost = proxy.at(/was_due/, 'lose the statement');
    const relay = events.startRelay();
    const link = await lost;
    await relay.stop();
    link.cut();
    expect(errors).toEqual([code('DATABASE_UNRESPONSIVE')]);
  });

  test('a connection that drops while rows are addressed goes back to the pool', async () => {
    const { events, pay, listen, seen, proxy, errors, drained, usePool } = await open();
    await pay([1, 2]);
    listen();
    proxy.at(/insert into \S*outbox/, 'cut');
    events.startRelay();
    await drained();
    expect([seen, errors.length > 0]).toEqual([[1, 2], true]);
    await usePool();
  });

  test.each(['cut', 'cut the answer', 'lose the answer'])(
    "at a handler's commit, '%s' repeats no write and costs no connection",
    async (how) => {
      const { events, pay, Note, notes, proxy, errors, drained, usePool } = await open({ timeout: 1000 });
      let runs = 0;
      events.on('paid', 'write', ({ payload }, { em }) =>
        em.insert(Note, { text: `${payload} in run ${++runs}` }),
      );
      await pay([1, 2]);
      proxy.at(/commit;?\0?$/i, how);
      events.startRelay();
      await drained();
      expect((await notes()).map((text) => text[0])).toEqual(['1', '2']);
      expect(errors).not.toEqual([]);
      await usePool();
    },
  );
});
