import { AfterCommitError, reconstitution } from '@mikro-inject/reconstitutor';
import { RequestContext } from '@mikro-orm/core';
import { expect, test } from 'vitest';
import { code, openShop } from './shop.ts';

const open = (orm) => openShop({ mode: 'in memory', orm });

test('it needs no table, and sends nothing for an event alone', async () => {
  const { orm, events, sql, Order, listen, seen } = await open();
  listen();
  const em = orm.em.fork();
  events.raise(em.getReference(Order, 1), 'paid', 1);
  await em.flush();
  expect([seen, sql]).toEqual([[1], []]);
  expect(await orm.schema.getCreateSchemaSQL()).not.toMatch(/outbox/);
  await expect(events.deliver()).rejects.toEqual(code('NO_OUTBOX'));
});

test.each([
  ['flush', (em, work) => [work(em), em.flush()][1]],
  ['transactional', (em, work) => em.transactional(work)],
  [
    'transactional, ignoring nested ones',
    (em, work) => em.transactional(work, { ignoreNestedTransactions: true }),
  ],
  ['commit', (em, work) => em.begin().then(() => [work(em), em.commit()][1])],
  [
    'orm.em in a request',
    (_em, work, orm) => RequestContext.create(orm.em, () => orm.em.transactional(work)),
  ],
])('handlers run after the commit, before %s returns', async (_name, commit) => {
  const { orm, events, sql, Order, Note, notes } = await open();
  events.on('paid', 'note', async (_event, { em }) => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    em.create(Note, { text: sql.at(-1) });
  });
  await commit(orm.em.fork(), (em) => em.create(Order, {}).pay(), orm);
  expect(await notes()).toEqual(['commit']);
});

test('a handler that throws stops no other, and one error reports it with those of reconstitutors', async () => {
  const onSave = () => Promise.reject(new Error('disk full'));
  const { orm, events, pay, Order, listen, seen } = await open({
    extensions: [reconstitution([{ appliesTo: Object, onSave }])],
  });
  events.on('paid', 'mail', ({ payload }) => Promise.reject(new Error(`bounce ${payload}`)));
  listen();
  const error = await pay([1, 2]).catch((error) => error);
  expect(error).toBeInstanceOf(AfterCommitError);
  expect(error.errors.map(({ message }) => message)).toEqual(['disk full', 'bounce 1', 'bounce 2']);
  expect(error.message).toMatch(
    /data is committed.*the handler 'mail' failed at 'paid' of orders 1: bounce 1/,
  );
  expect([seen, await orm.em.fork().count(Order)]).toEqual([[1, 2], 1]);
});

test.each([
  ['its own', (em) => em],
  ['another', (em) => em.fork()],
])(
  'a handler that raises its own event for ever, through %s entity manager, is stopped',
  async (_name, pick) => {
    const { events, pay, Order } = await open();
    let runs = 0;
    events.on('paid', 'again', async ({ key }, context) => {
      runs++;
      const em = pick(context.em);
      events.raise(em.getReference(Order, key), 'paid');
      await em.flush();
    });
    let error = await pay(1).catch((error) => error);
    expect(error.message.length).toBeLessThan(2000);
    while (error.cause) error = error.cause;
    expect([error, runs]).toEqual([code('EVENT_LOOP'), 100]);
  },
);

test.each([{ implicitTransactions: false }, { disableTransactions: true }])(
  'it works with %j',
  async (options) => {
    const { events, pay, Note, notes } = await open(options);
    events.on('paid', 'note', (_event, { em }) => em.create(Note, { text: 'a' }));
    await pay(1);
    expect(await notes()).toEqual(['a']);
  },
);

test('it refuses a transaction whose commit it would never see', async () => {
  const { orm, Order } = await open();
  const connection = orm.em.getConnection();
  const foreign = await Object.getPrototypeOf(connection).begin.call(connection);
  const em = orm.em.fork();
  em.setTransactionContext(foreign);
  em.create(Order, {}).pay(1);
  await expect(em.flush()).rejects.toEqual(code('UNKNOWN_TRANSACTION'));
  await connection.rollback(foreign);
});
