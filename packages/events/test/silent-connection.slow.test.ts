import { databases, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HandlerRun } from '../src/handling/handler-run.ts';
import { openShop } from './shop.ts';
import { startProxy } from './tcp-proxy.ts';

// Before 7.2, MikroORM 7 does not show its pool.
test.runIf(ormMajor === 6 || ormAtLeast('7.2')).for(databases.filter(({ url }) => url))(
  'on $name, a timeout frees the pool of a connection that never answers a handler',
  async (database) => {
    const proxy = await startProxy(database.url);
    onTestFinished(proxy.close);
    const { events, pay, Note, notes } = await openShop({
      database: { ...database, url: proxy.url },
      mode: 'in memory',
      orm: { pool: { min: 0, max: 1 } },
    });
    const started = vi.spyOn(HandlerRun.prototype, 'start');
    onTestFinished(() => started.mockRestore());
    events.on('paid', 'write', async (_event, { em }) => {
      for (const text of ['answered', 'unanswered']) await em.insert(Note, { text });
    });
    const lost = proxy.at(/unanswered/, 'lose the answer');
    pay(1).catch(() => {});
    const link = await lost;
    await started.mock.contexts.at(-1).abort(new Error('time is up'));
    expect(await notes()).toEqual([]);
    link.cut();
  },
);
