import { AsyncLocalStorage } from 'node:async_hooks';
import { databases, ormAtLeast } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { code, id, openShop } from './shop.ts';

const filters = {
  tenant: { cond: ({ prefix }) => ({ code: { $like: `${prefix}%` } }), entity: ['Order'], default: true },
};
const postgres = databases.find(({ name }) => name === 'PostgreSQL');

describe.each(['in memory', 'with an outbox'])('%s', (mode) => {
  test("a handler has the filter parameters of the request that flushed, and not another's", async () => {
    const { orm, events, Order, seen, delivered } = await openShop({ mode, orm: { filters } });
    events.on('paid', 'list', async (_event, { em }) =>
      seen.push((await em.find(Order, {})).map(({ code }) => code)),
    );
    for (const prefix of ['a', 'b']) {
      const em = orm.em.fork();
      em.setFilterParams('tenant', { prefix, since: new Date(0) });
      await em.transactional((inner) => inner.create(Order, { code: `${prefix}1` }).pay());
    }
    expect((await delivered()).sort()).toEqual([['a1'], ['b1']]);
  });

  test('orm.em is the entity manager of the handler under a context option of the application', async () => {
    const storage = new AsyncLocalStorage();
    const { orm, events, Order, seen, delivered } = await openShop({
      mode,
      orm: { context: () => storage.getStore() },
    });
    events.on('paid', 'look', (_event, { em }) => seen.push(orm.em.getContext() === em && em !== request));
    const request = orm.em.fork({ useContext: true });
    await storage.run(request, () => orm.em.transactional((em) => em.create(Order, {}).pay()));
    expect(await delivered()).toEqual([true]);
  });

  describe.each(databases.filter(({ url }) => url))('$name', (database) => {
    test('one outbox serves all schemas, and a handler works in that of its entity', async () => {
      const properties = { id, text: { type: 'string' } };
      const Ticket = new EntitySchema({ name: 'Ticket', schema: '*', properties });
      const shop = await openShop({ database, mode, onError() {}, orm: { entities: [Ticket] } });
      const { orm, events, seen, delivered } = shop;
      const [north, south] = ['north', 'south'].map((name) => `${orm.config.get('dbName')}_${name}`);
      for (const schema of [north, south]) {
        const execute = (sql) => orm.em.fork().execute(sql);
        await execute(`create schema ${schema}`);
        if (database.family === 'mysql') onTestFinished(() => execute(`drop schema ${schema}`));
        await execute(`create table ${schema}.ticket (id int primary key, text varchar(99))`);
        await execute(`insert into ${schema}.ticket values (1, '${schema}')`);
      }
      events.on('opened', 'read', async ({ key, schema, payload }, { em }) => {
        if (payload === 'fails') throw new Error('no');
        seen.push([schema, (await em.findOne(Ticket, key)).text]);
      });
      const raise = async (em, schema, payload) => {
        events.raise(await em.findOne(Ticket, 1, { schema }), 'opened', payload);
        await em.flush().catch((error) => expect(error.cause.message).toBe('no'));
      };
      await raise(orm.em.fork({ schema: north }));
      await raise(orm.em.fork({ schema: north }), undefined, 'fails');
      expect(await delivered()).toEqual([[north, north]]);
      // The same table and key, which the failure in the other schema must not hold up.
      await raise(orm.em.fork({ schema: north }), south);
      expect(await delivered()).toEqual([[south, south]]);
    });
  });

  test.runIf(postgres && ormAtLeast('7.2'))(
    "a handler has the request's session for row-level security",
    async () => {
      const { orm, events, Order, seen, delivered } = await openShop({ database: postgres, mode });
      events.on('paid', 'look', async (_event, { em }) => {
        seen.push(...(await em.execute("select current_setting('app.tenant', true) as tenant")));
      });
      const em = orm.em.fork({ session: { variables: { 'app.tenant': 'north' } } });
      em.create(Order, {}).pay();
      await em.flush();
      expect(await delivered()).toEqual([{ tenant: 'north' }]);
    },
  );
});

const addFilter = (em, cond, entity) =>
  ormAtLeast('7.0') ? em.addFilter({ name: 'own', cond, entity }) : em.addFilter('own', cond, entity);

test.each([{ mode: 'in memory' }, {}, { filters: ['own'] }])(
  'a handler has the filter that its request added, with %j',
  async (options) => {
    const { orm, events, Order, Note, seen, delivered } = await openShop(options);
    events.on('paid', 'list', async (_event, { em }) => {
      seen.push([(await em.find(Order, {})).map(({ code }) => code), await em.count(Note)]);
    });
    for (const tenant of ['a', 'b']) {
      const em = orm.em.fork();
      addFilter(em, { code: tenant }, [Order]);
      await em.transactional((inner) => inner.create(Order, { code: tenant }).pay());
    }
    expect((await delivered()).sort()).toEqual([
      [['a'], 0],
      [['b'], 0],
    ]);
  },
);

test('an added filter is never left out of a handler that should have it', async () => {
  const { orm, events, Order, listen, delivered } = await openShop({
    filters: ['own'],
    attempts: 1,
    onError() {},
  });
  listen();
  const payWith = (cond, entity) => {
    const em = orm.em.fork();
    addFilter(em, cond, entity);
    em.create(Order, {}).pay();
    return em.flush();
  };
  await expect(payWith(() => ({ code: 'a' }))).rejects.toEqual(code('UNSTORABLE_FILTER', /with a function/));
  await payWith({ code: 'a' }, ['Renamed']);
  expect(await delivered()).toEqual([]);
  expect(await events.parked()).toMatchObject([{ error: expect.stringMatching(/'own' for Renamed/) }]);
});

test.each([
  [
    'is added to one entity manager as a function',
    (em) => addFilter(em, () => ({})),
    /'own' was added to this entity manager/,
  ],
  [
    'has an entity for a parameter',
    (em, order) => em.setFilterParams('own', { order }),
    /filters\.own\.order is an instance of Order/,
  ],
])('a filter that %s stops the flush, unless the filters are named', async (_name, setUp, message) => {
  for (const names of [undefined, ['tenant']]) {
    const { orm, events, Order, seen, delivered } = await openShop({ filters: names });
    events.on('paid', 'look', (_event, { em }) =>
      seen.push(['tenant', 'own'].map((name) => em.getFilterParams(name))),
    );
    const em = orm.em.fork();
    em.setFilterParams('tenant', { id: 1n });
    setUp(em, new Order());
    const committing = em.transactional((inner) => inner.create(Order, {}).pay());
    if (names) await committing;
    else await expect(committing).rejects.toEqual(code('UNSTORABLE_FILTER', message));
    expect(await delivered()).toEqual(names ? [[{ id: 1n }, undefined]] : []);
    expect(await orm.em.fork().count(Order)).toBe(names ? 1 : 0);
  }
});
