import { AsyncLocalStorage } from 'node:async_hooks';
import { AwilixEntityFactory, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { databases, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { EntitySchema, IsolationLevel, LockMode, RequestContext } from '@mikro-orm/core';
import { createContainer } from 'awilix';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HandlerRun } from '../src/handling/handler-run.ts';
import { code, eventually, gate, id, laggingReplica, openShop } from './shop.ts';

const poolOfOne = { pool: { min: 0, max: 1 } };
// New each time, since MikroORM writes the transaction into the options that it is given.
const serializable = () => ({ isolationLevel: IsolationLevel.SERIALIZABLE });

/** Returns a function that does to the latest handler what a relay does when its time is up. */
function timer() {
  const started = vi.spyOn(HandlerRun.prototype, 'start');
  onTestFinished(() => started.mockRestore());
  return () => started.mock.contexts.at(-1).abort(new Error('time is up'));
}

test('a handler has the filters that the ORM gained after an earlier handler, which used no entity manager', async () => {
  const { orm, Order, seen, runOnce } = await openShop();
  await runOnce(() => {});
  const filter = { name: 'none', cond: { id: 0 }, default: true };
  if (ormMajor > 6) orm.em.addFilter(filter);
  else orm.em.addFilter(filter.name, filter.cond);
  await runOnce(async (_event, { em }) => seen.push(await em.count(Order)));
  expect(seen).toEqual([0]);
});

describe('after a handler that used no entity manager, the next one', () => {
  async function inTurn(shop, ...handlers) {
    shop.events.on('paid', 'in turn', ({ payload }, context) => handlers[payload](context));
    await shop.pay([...handlers.keys()]);
    expect((await shop.events.deliver({ concurrency: 1 })).delivered).toBe(handlers.length);
  }

  test('has what the global entity manager has gained meanwhile', async () => {
    const shop = await openShop({ orm: { allowGlobalContext: true } });
    const { orm, seen } = shop;
    const subscriber = { afterCreate: () => void seen.push('heard') };
    const outside = AsyncLocalStorage.snapshot();
    await inTurn(
      shop,
      () => orm.em.getEventManager().registerSubscriber(subscriber),
      ({ em }) => em.create(shop.Note, { text: 'a' }),
      () => outside(() => orm.em.setFilterParams('tenant', { id: 7 })),
      ({ em }) => seen.push(em.getFilterParams('tenant')),
    );
    expect(seen).toEqual(['heard', { id: 7 }]);
  });

  test('shares no context with it', async () => {
    const [shop, user, contexts, forks] = [await openShop(), new AsyncLocalStorage(), new Set(), new Set()];
    const noteContext = () => {
      contexts.add(RequestContext.currentRequestContext());
      shop.seen.push(user.getStore());
      user.enterWith('ada');
    };
    const noteFork = () => forks.add(RequestContext.getEntityManager());
    await inTurn(shop, noteContext, noteContext, noteFork, noteFork);
    expect([contexts.size, forks.size, shop.seen]).toEqual([2, 2, [undefined, undefined]]);
  });

  test('is not needed to finish a transaction that it committed on the connection', async () => {
    const saved = [];
    const extensions = [
      reconstitution([{ appliesTo: Object, onSave: ({ text }) => void (text && saved.push(text)) }]),
    ];
    const shop = await openShop({ orm: { extensions } });
    const kept = shop.orm.em.fork();
    const write = async (transaction) => {
      kept.setTransactionContext(transaction);
      await kept.persist(kept.create(shop.Note, { text: 'a' })).flush();
    };
    await inTurn(shop, () => kept.getConnection().transactional(write));
    expect(saved).toEqual(['a']);
  });

  test('gets no write of a scope that it left running', async () => {
    const container = createContainer();
    const options = withEntityFactory({ entityFactory: new AwilixEntityFactory(container) });
    const [shop, resumed, late] = [await openShop({ orm: options }), gate(), []];
    const { orm, Note, notes } = shop;
    const leave = (text) => {
      const write = () => runInScope(orm, container.createScope(), () => orm.em.insert(Note, { text }));
      late.push(resumed.opened.then(write).catch((error) => error));
    };
    await inTurn(
      shop,
      () => leave('unused'),
      ({ em }) => em.count(Note).then(() => leave('used')),
    );
    resumed.open();
    expect([await Promise.all(late), await notes()]).toEqual([Array(2).fill(code('HANDLER_ENDED')), []]);
  });
});

describe.each(databases)('$name', (database) => {
  const { family, url } = database;
  const open = (options) => openShop({ database, ...options });

  test("a handler that goes on after its timeout, inside em.transactional, leaves the next user's transaction alone", async () => {
    const { orm, Note, notes, runOnce } = await open({ orm: poolOfOne });
    const [entered, resumed, ended] = [gate(), gate(), gate()];
    const timeOut = timer();
    const reported = runOnce(async (_event, { em }) => {
      const late = em.transactional(async (inner) => {
        await inner.insert(Note, { text: 'early' });
        entered.open();
        await resumed.opened;
        await inner.insert(Note, { text: 'late' }).catch(() => {});
      });
      ended.open(await late.catch((error) => error));
    });
    await entered.opened;
    await timeOut();
    await orm.em.fork().transactional(async (em) => {
      await em.insert(Note, { text: 'request' });
      resumed.open();
      expect(await ended.opened).toEqual(code('HANDLER_ENDED'));
    });
    expect([await reported, await notes()]).toEqual([[code('HANDLER_ENDED')], ['request']]);
  });

  test.runIf(ormAtLeast('6.5'))(
    'a timeout ends a requires_new transaction that is under way, and frees its connection',
    async () => {
      const { Note, notes, runOnce } = await open({ orm: poolOfOne });
      const [entered, resumed, timeOut] = [gate(), gate(), timer()];
      const separately = (em, work) => em.transactional(work, { propagation: 'requires_new' });
      const reported = runOnce(async (_event, { em }) => {
        await separately(em, (inner) => inner.insert(Note, { text: 'done' }));
        await separately(em, async (inner) => {
          await inner.insert(Note, { text: 'early' });
          entered.open();
          await resumed.opened;
          await inner.insert(Note, { text: 'late' });
        });
      });
      await entered.opened;
      await timeOut();
      expect(await notes()).toEqual(['done']);
      resumed.open();
      expect([await reported, await notes()]).toEqual([[code('HANDLER_ENDED')], ['done']]);
    },
  );

  test.runIf(url && ormAtLeast('6.5'))(
    'a requires_new transaction has an isolation level of its own',
    async () => {
      const { Note, runOnce, sql } = await open({ mode: 'in memory' });
      const errors = await runOnce(async (_event, { em }) => {
        await em.count(Note);
        await em.transactional((inner) => inner.count(Note), {
          ...serializable(),
          propagation: 'requires_new',
        });
      });
      expect([errors, sql.filter((text) => /isolation level serializable/i.test(text)).length]).toEqual([
        [],
        1,
      ]);
    },
  );

  test('a write in a request context is made once, however often the handler is tried', async () => {
    const { orm, events, Order, pay } = await open({ backoff: () => 0, onError() {} });
    events.on('paid', 'write', async (_event, { attempt }) => {
      await RequestContext.create(orm.em, () => orm.em.insert(Order, { status: 'copy' }));
      if (attempt === 1) throw new Error('no');
    });
    await pay(1);
    await eventually(async () => expect((await events.deliver()).delivered).toBe(1));
    expect(await orm.em.fork().count(Order, { status: 'copy' })).toBe(1);
  });

  test('a handler holds no connection before its first statement, and can read and write at once on one', async () => {
    const { orm, Order, Note, notes, runOnce } = await open({ orm: poolOfOne });
    const errors = await runOnce(async (event, { em }) => {
      // With one connection for good, not before its first write.
      if (!url) await em.findOneOrFail(Order, event.key);
      expect(await orm.em.fork().count(Order)).toBe(1);
      await Promise.all([em.findOne(Order, { status: 'paid' }), em.insert(Note, { text: 'a' })]);
    });
    expect([errors, await notes()]).toEqual([[], ['a']]);
  });

  test('handlers that run side by side and lock a shared row lose no update', async () => {
    const { orm, events, Note, pay, notes } = await open();
    await orm.em.fork().insert(Note, { id: 1, text: '' });
    const locks = [
      (em) => em.findOne(Note, 1, { lockMode: LockMode.PESSIMISTIC_WRITE }),
      (em) => em.qb(Note).where({ id: 1 }).clone().setLockMode(LockMode.PESSIMISTIC_WRITE).getSingleResult(),
    ];
    const allStarted = gate();
    let started = 0;
    events.on('paid', 'add', async ({ payload }, { em }) => {
      if (++started === 4) allStarted.open();
      await allStarted.opened;
      (await locks[payload](em)).text += 'x';
    });
    await pay(0, 0, 1, 1);
    expect([(await events.deliver()).delivered, await notes()]).toEqual([4, ['xxxx']]);
  });

  test('the isolation level is chosen at the first use of the database, and cannot change later', async () => {
    const { Note, runOnce, sql } = await open();
    const weaker = { isolationLevel: IsolationLevel.READ_UNCOMMITTED };
    const errors = await runOnce(async (_event, { em }) => {
      await em.transactional((inner) => inner.insert(Note, { text: 'a' }), serializable());
      await em.transactional(() => {}, serializable());
      await expect(em.transactional(() => {}, weaker)).rejects.toEqual(
        code('HANDLER_ISOLATION', /has 'serializable'/),
      );
    });
    expect(errors).toEqual([]);
    if (url) expect(sql.join()).toMatch(/isolation level serializable/i);

    const isolationLevel = { postgresql: 'read committed', mysql: 'repeatable read', sqlite: 'serializable' }[
      family
    ];
    const later = await runOnce(async (_event, { em }) => {
      await em.insert(Note, { text: 'b' });
      await em.transactional(() => {}, { isolationLevel });
      await em.transactional(() => {}, { ...weaker, propagation: 'required' });
    });
    expect(later).toEqual([code('HANDLER_ISOLATION', new RegExp(isolationLevel))]);
  });

  test('work that a handler leaves running reaches neither its transaction nor a later one', async () => {
    const { orm, events, Order, Note, pay, notes } = await open({ concurrency: 1 });
    const [resumed, late] = [gate(), []];
    events.on('paid', 'leave', async ({ payload }, context) => {
      if (payload === 'last') {
        await context.em.insert(Note, { text: 'last' });
        resumed.open();
        return void (await Promise.all(late));
      }
      if (payload === 'used') await context.em.count(Order);
      for (const em of [() => context.em, () => orm.em])
        late.push(resumed.opened.then(() => em().insert(Note, { text: 'late' })).catch((error) => error));
    });
    await pay(['used', 'unused', 'last']);
    await events.deliver();
    expect([await Promise.all(late), await notes()]).toEqual([
      Array(4).fill(code('HANDLER_ENDED')),
      ['last'],
    ]);
  });

  test('listeners hear of the transaction as of any other, and not of a handler that needs none', async () => {
    const { orm, Note, runOnce } = await open({ mode: 'in memory' });
    const names = ['Start', 'Commit', 'Rollback'].flatMap((end) => [
      `beforeTransaction${end}`,
      `afterTransaction${end}`,
    ]);
    let [heard, own] = [[], undefined];
    const listener = (name) => (args) =>
      void (args.em === own && heard.push([name, args.transaction === own.getTransactionContext()]));
    orm.em
      .getEventManager()
      .registerSubscriber(Object.fromEntries(names.map((name) => [name, listener(name)])));
    const hear = async (work) => {
      heard = [];
      await runOnce((_event, { em }) => {
        own = em;
        return work(em);
      });
      return heard;
    };
    const expected = (...indexes) => indexes.map((index) => [names[index], index > 0]);
    expect(await hear(() => {})).toEqual([]);
    expect(await hear((em) => em.insert(Note, { text: 'a' }))).toEqual(expected(0, 1, 2, 3));
    expect(await hear((em) => em.insert(Note, { text: 'a' }))).toEqual(expected(0, 1, 4, 5));
  });

  test.each([
    'beforeTransactionStart',
    'afterTransactionStart',
    'beforeTransactionCommit',
    'beforeTransactionRollback',
  ])('a %s listener that throws fails the handler, and frees its connection', async (name) => {
    const { orm, Note, notes, runOnce } = await open({ orm: poolOfOne });
    let own;
    orm.em
      .getEventManager()
      .registerSubscriber({ [name]: ({ em }) => (em === own ? Promise.reject(new Error('no')) : undefined) });
    const errors = await runOnce(async (_event, { em }) => {
      own = em;
      await em.insert(Note, { text: 'a' }).catch(() => {});
      if (name.endsWith('Rollback')) throw new Error('no');
    });
    expect([errors, await notes()]).toEqual([
      [expect.objectContaining({ message: expect.stringMatching(/no$/) })],
      [],
    ]);
  });

  test('a timeout tells reconstitutors of the rollback at once, and ends a stream', async () => {
    const [entered, undone, resumed] = [gate(), gate(), gate()];
    const extensions = [
      reconstitution([{ appliesTo: Object, beforeSave() {}, onRollback: () => undone.open() }]),
    ];
    const { Note, notes, runOnce } = await open({ orm: { ...poolOfOne, extensions } });
    const timeOut = timer();
    const reported = runOnce(async (_event, { em }) => {
      await em.persist(['a', 'b', 'c'].map((text) => em.create(Note, { text }))).flush();
      const rows = ormMajor > 6 ? em.qb(Note).stream({ rawResults: true, chunkSize: 1 }) : [1];
      for await (const _row of rows) {
        entered.open();
        await resumed.opened;
      }
    });
    await entered.opened;
    await timeOut();
    await undone.opened;
    expect(await notes()).toEqual([]);
    resumed.open();
    expect(await reported).toEqual([code('HANDLER_ENDED')]);
  });

  test.runIf(ormAtLeast('7.2'))(
    "Kysely's plugins and introspection work in the handler's transaction",
    async () => {
      const { Note, notes, seen, runOnce } = await open({ orm: poolOfOne });
      const errors = await runOnce(async (_event, { em }) => {
        const kysely = em.getKysely({ tableNamingStrategy: 'entity' });
        await kysely.insertInto('Note').values({ text: 'a' }).execute();
        seen.push(
          await em.count(Note),
          (await em.getKysely().introspection.getTables()).some(({ name }) => name === 'note'),
        );
        throw new Error('no');
      });
      expect([errors, seen, await notes()]).toEqual([[new Error('no')], [1, true], []]);
    },
  );

  // Knex needs a further package to stream from PostgreSQL, and cannot from the MariaDB driver.
  test.runIf(ormMajor > 6 || ['SQLite', 'MySQL'].includes(database.name))(
    'a stream reads what the handler wrote',
    async () => {
      const { Note, notes, seen, runOnce } = await open({ orm: poolOfOne });
      const errors = await runOnce(async (_event, { em }) => {
        await em.insert(Note, { text: 'a' });
        const builder = em.qb(Note).select('*');
        for await (const { text } of (ormMajor > 6 ? builder : builder.getKnexQuery()).stream())
          seen.push(text);
      });
      expect([errors, seen, await notes()]).toEqual([[], ['a'], ['a']]);
    },
  );

  test('a scope that opens a transaction itself decides whether the handler commits', async () => {
    let fails = true;
    const scope = (run, { orm }) =>
      orm.em.transactional(async () => {
        await run();
        if (fails) throw new Error('no');
      });
    const { Note, notes, runOnce, rows } = await open({ scope, orm: poolOfOne });
    const write = (_event, { em }) => em.create(Note, { text: 'a' });
    expect([await runOnce(write), await notes(), (await rows()).length]).toEqual([[new Error('no')], [], 1]);
    fails = false;
    expect([await runOnce(write), await notes(), (await rows()).length]).toEqual([[], ['a'], 1]);
  });

  test.runIf(family !== 'mysql')(
    'an error that costs the transaction fails the handler that caught it',
    async () => {
      const { Note, notes, runOnce } = await open({ mode: 'in memory' });
      const errors = await runOnce(async (_event, { em }) => {
        await em.insert(Note, { text: 'a' });
        await em.execute(`insert ${url ? '' : 'or rollback'} into note (text) values ('a')`).catch(() => {});
        await em.insert(Note, { text: 'b' }).catch(() => {});
      });
      expect([errors, await notes()]).toEqual([[code('HANDLER_ROLLED_BACK')], []]);
    },
  );

  describe.runIf(url)('on a server', () => {
    test('a handler reads the commit that raised its event, not a replica that lags', async () => {
      const orders = new EntitySchema({ name: 'Stale', tableName: 'orders', properties: { id } });
      const { orm, Order, seen, runOnce } = await open({ orm: await laggingReplica(database, [orders]) });
      await runOnce(async (_event, { em }) =>
        seen.push(await em.count(Order), await orm.em.fork().count(Order)),
      );
      expect(seen).toEqual([1, 0]);
    });

    test('two serializable handlers lose no update', async () => {
      const { orm, events, Note, pay, notes } = await open({ backoff: () => 0, onError() {} });
      await orm.em.fork().insert(Note, { id: 1, text: '' });
      const bothRead = gate();
      let reads = 0;
      events.on('paid', 'add', (_event, { em }) =>
        em.transactional(async (inner) => {
          const note = await inner.findOne(Note, 1);
          if (++reads === 2) bothRead.open();
          await bothRead.opened;
          note.text += 'x';
        }, serializable()),
      );
      await pay(1, 2);
      await eventually(async () =>
        expect([await events.deliver(), await events.backlog()][1].waiting).toBe(0),
      );
      expect(await notes()).toEqual(['xx']);
    });

    test.runIf(family === 'mysql').each(['in memory', 'with an outbox'])(
      '%s, a handler that catches a deadlock and tries again commits nothing',
      async (mode) => {
        const { orm, Note, notes, runOnce } = await open({ mode });
        await orm.em.fork().insertMany(Note, [
          { id: 1, text: 'one' },
          { id: 2, text: 'two' },
        ]);
        const lock = (em, key) => em.execute(`select * from note where id = ${key} for update`);
        const [rivalHasTwo, handlerHasOne, caught] = [gate(), gate(), []];
        const rival = orm.em.fork().transactional(async (em) => {
          // The database gives up the transaction that has written less.
          await em.insertMany(
            Note,
            Array.from({ length: 20 }, (_, index) => ({ id: 10 + index, text: `rival ${index}` })),
          );
          await lock(em, 2);
          rivalHasTwo.open();
          await handlerHasOne.opened;
          await lock(em, 1);
        });
        await rivalHasTwo.opened;
        const errors = await runOnce(async (_event, { em }) => {
          await em.insert(Note, { id: 3, text: 'earlier' });
          const work = async (inner) => {
            await lock(inner, 1);
            handlerHasOne.open();
            await Promise.all([lock(inner, 2), inner.insert(Note, { id: 4, text: 'later' })]);
          };
          for (let tries = 0; tries < 2; tries++)
            await em.transactional(work).catch((error) => caught.push(error));
        });
        await rival;
        expect(caught).toEqual([expect.objectContaining({ errno: 1213 }), code('HANDLER_ROLLED_BACK')]);
        expect(errors).toEqual([code('HANDLER_ROLLED_BACK', /deadlock/i)]);
        expect((await notes()).filter((text) => !text.startsWith('rival'))).toEqual(['one', 'two']);
      },
    );

    /** A second ORM on the same database. */
    async function observerOf(orm) {
      const other = await orm.constructor.init({
        driver: orm.config.get('driver'),
        clientUrl: orm.config.get('clientUrl'),
        entities: [new EntitySchema({ name: 'Unused', properties: { id } })],
      });
      onTestFinished(() => other.close(true));
      return other.em.fork();
    }

    test.runIf(ormMajor === 6 || ormAtLeast('7.2'))(
      'a timeout frees a connection that waits for a row lock',
      async () => {
        const { orm, Note, notes, runOnce } = await open({ orm: poolOfOne });
        await orm.em.fork().insert(Note, { id: 1, text: 'locked' });
        const [timeOut, sent] = [timer(), gate()];
        const holder = await observerOf(orm);
        await holder.begin();
        onTestFinished(() => holder.rollback());
        await holder.execute('select * from note for update');
        const reported = runOnce(async (_event, { em }) => {
          await em.count(Note);
          setImmediate(sent.open);
          await em.nativeUpdate(Note, 1, { text: 'changed' });
        });
        await sent.opened;
        await timeOut();
        expect([await reported, await notes()]).toEqual([[code('HANDLER_ENDED')], ['locked']]);
      },
    );

    // Before that, a dropped connection to PostgreSQL is an uncaught exception in plain MikroORM 7.
    test.runIf(ormMajor === 6 || ormAtLeast('7.2'))(
      'a connection that drops is reported, and its place in the pool freed',
      async () => {
        const { orm, Note, notes, runOnce } = await open({ orm: poolOfOne });
        const observer = await observerOf(orm);
        const [ask, kill] =
          family === 'mysql'
            ? ['connection_id()', (pid) => `kill ${pid}`]
            : ['pg_backend_pid()', (pid) => `select pg_terminate_backend(${pid}, 10000)`];
        for (const afterwards of [(em) => em.count(Note), () => {}]) {
          const errors = await runOnce(async (_event, { em }) => {
            await em.insert(Note, { text: 'a' });
            const [{ pid }] = await em.execute(`select ${ask} as pid`);
            await observer.execute(kill(pid));
            await afterwards(em);
          });
          expect([errors, await notes()]).toEqual([
            [
              expect.objectContaining({
                message: expect.stringMatching(/connection|socket|closed|EPIPE|ECONNRESET/i),
              }),
            ],
            [],
          ]);
        }
      },
    );
  });
});
