import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { databases, openOrm, startOrm } from '@mikro-inject/testing';
import { EntityCaseNamingStrategy, EntitySchema } from '@mikro-orm/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { code, gate, id, openShop } from './shop.ts';

const rows = () => new EntitySchema({ name: 'Row', properties: { id } });

function warnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([warning]) => warning);
}

test.each(databases)(
  'on $name, a renamed outbox works under any naming strategy, and leaves no schema diff',
  async (database) => {
    const events = new DomainEvents();
    const schema = database.name === 'PostgreSQL' ? 'Infra' : undefined;
    const [Row, outbox] = [rows(), defineOutbox({ tableName: 'Order-Events', schema })];
    const extensions = [publishing(events, { outbox })];
    const { orm } = await openOrm(
      { entities: [Row, outbox], extensions, namingStrategy: EntityCaseNamingStrategy },
      database,
    );
    expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
    const em = orm.em.fork();
    events.raise(em.create(Row, { id: 1 }), 'made');
    await em.flush();
    expect(await em.find(outbox, {})).toMatchObject([{ type: 'made', entityTable: 'Row', entityKey: '1' }]);
    expect(await events.on('made', 'nothing', () => {}).deliver()).toMatchObject({ delivered: 1 });
  },
);

test.each(
  [
    [{ outbox: rows() }, /'outbox' must be what defineOutbox\(\) returned/],
    [{ scope: {} }, /'scope' must be a function/],
    [{ filters: 'tenant' }, /'filters' must be a list/],
    [{ maxAttempts: 3 }, /'maxAttempts' is unknown/],
    [{ attempts: 0 }, /'attempts' must be a whole number from 1/],
    [{ timeout: Number.POSITIVE_INFINITY }, /'timeout'.* but is Infinity/],
    [{ batchSize: '50' }, /'batchSize'.* to 1000, but is a string/],
    [{ backoff: 1000 }, /'backoff' must be a function/],
  ].map(([options, message]) => ({ options, message })),
)('publishing() refuses: $message', ({ options, message }) => {
  expect(() => publishing(new DomainEvents(), options)).toThrow(code('INVALID_PUBLISHING', message));
});

test('mistakes in the set-up fail at start-up', async () => {
  const events = new DomainEvents();
  expect(() => publishing({})).toThrow(code('INVALID_PUBLISHING', /needs a DomainEvents/));
  expect(() => defineOutbox({ schema: '*' })).toThrow(code('INVALID_PUBLISHING', /wildcard/));
  expect(() => events.startRelay()).toThrow(code('NO_OUTBOX'));
  const start = (...extensions) => startOrm({ entities: [rows()], extensions });
  await expect(start(publishing(events, { outbox: defineOutbox() }))).rejects.toEqual(
    code('INVALID_PUBLISHING', /not among/),
  );
  await expect(start(publishing(events), publishing(events))).rejects.toEqual(
    code('INVALID_PUBLISHING', /only once/),
  );
  await expect(events.backlog()).rejects.toEqual(code('NO_OUTBOX'));
});

test('on() refuses a handler without a name, and a name twice for one type', () => {
  const events = new DomainEvents().on('paid', 'mail', () => {}).on('shipped', 'mail', () => {});
  expect(() => events.on('paid', () => {})).toThrow(code('INVALID_HANDLER', /name of a handler of 'paid'/));
  expect(() => events.on('paid', 'log', {})).toThrow(code('INVALID_HANDLER', /must be a function/));
  expect(() => events.on('paid', 'mail', () => {})).toThrow(code('DUPLICATE_HANDLER'));
});

test('two sets of events share an ORM and its outbox', async () => {
  const [Row, outbox, first, second] = [rows(), defineOutbox(), new DomainEvents(), new DomainEvents()];
  const extensions = [first, second].map((events) => publishing(events, { outbox }));
  const em = (await openOrm({ entities: [Row, outbox], extensions })).orm.em.fork();
  const row = em.create(Row, { id: 1 });
  first.on('one', 'write', (_event, { em }) => em.insert(Row, { id: 2 })).raise(row, 'one');
  second.on('two', 'write', (_event, { em }) => em.create(Row, { id: 3 })).raise(row, 'two');
  await em.flush();
  expect([
    (await first.deliver()).delivered,
    (await second.deliver()).delivered,
    await em.count(Row),
  ]).toEqual([1, 1, 3]);
});

test('with two ORMs, each has its own outbox, and closing one stops its relay', async () => {
  const [events, started, finish] = [new DomainEvents(), gate(), gate()];
  const start = () => {
    const [Row, outbox] = [rows(), defineOutbox()];
    return startOrm({ entities: [Row, outbox], extensions: [publishing(events, { outbox })] });
  };
  const [first, second] = [await start(), await start()];
  onTestFinished(second.close);
  const log = [];
  events.on('made', 'slow', async () => {
    started.open();
    log.push(await finish.opened);
  });
  const em = first.orm.em.fork();
  events.raise(em.create('Row', { id: 1 }), 'made');
  await em.flush();
  await expect(events.deliver()).rejects.toEqual(code('AMBIGUOUS_OUTBOX'));
  expect(await events.deliver({ orm: second.orm })).toMatchObject({ delivered: 0 });
  events.startRelay({ orm: first.orm });
  await started.opened;
  setTimeout(finish.open, 20, 'finished');
  await first.close();
  expect(log).toEqual(['finished']);
  expect(await events.backlog()).toMatchObject({ waiting: 0 });
});

test('without a transaction, an outbox refuses the flush', async () => {
  const { orm, pay, Order, rows } = await openShop({ orm: { implicitTransactions: false } });
  await expect(pay(1)).rejects.toEqual(code('TRANSACTION_REQUIRED'));
  expect(await orm.em.fork().count(Order)).toBe(0);
  await orm.em.fork().transactional((em) => em.create(Order, {}).pay());
  expect(await rows()).toHaveLength(1);
});

test('inside a transaction on SQLite, deliver fails rather than wait for ever, and backlog joins it', async () => {
  const { orm, events, pay } = await openShop();
  await pay(1);
  await orm.em.fork().transactional(async () => {
    await expect(events.deliver()).rejects.toEqual(code('DELIVERY_IN_TRANSACTION'));
    expect(await events.backlog()).toMatchObject({ waiting: 1 });
  });
});

test('by default, a parked event is a warning and an attempt that will be repeated is not', async () => {
  const emitted = warnings();
  const { events, pay } = await openShop({ attempts: 2, backoff: () => 0 });
  events.on('paid', 'mail', () => Promise.reject(new Error('bounce')));
  await pay(1);
  await events.deliver();
  expect(emitted()).toEqual([]);
  await events.deliver();
  expect(emitted()).toEqual([code('EVENT_PARKED', /'mail' failed 2 times: bounce/)]);
});

test('a back-off and an onError that are broken lose nothing', async () => {
  const emitted = warnings();
  const { events, pay, rows } = await openShop({
    backoff: () => 'soon',
    onError: (error) => Promise.reject(error),
  });
  events.on('paid', 'mail', () => Promise.reject(new Error('bounce')));
  await pay(1);
  const before = Date.now();
  expect(await events.deliver()).toMatchObject({ failed: 1 });
  expect((await rows())[0].due_at).toBeGreaterThan(before + 500);
  expect(emitted()).toEqual([code('RELAY_FAILED', /'backoff' must return/), code('RELAY_FAILED', /bounce/)]);
});

test('a handler that keeps SQLite locked is named in a warning', async () => {
  const emitted = warnings();
  const { events, pay, Note } = await openShop();
  events.on('paid', 'hog', async (_event, { em }) => {
    await em.insert(Note, { text: 'a' });
    await new Promise((resolve) => setTimeout(resolve, 1050));
  });
  await pay(1);
  await events.deliver();
  expect(emitted()).toEqual([code('SLOW_HANDLER_TRANSACTION', /'hog'/)]);
});
