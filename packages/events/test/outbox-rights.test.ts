import { randomBytes } from 'node:crypto';
import { databases, ormAtLeast } from '@mikro-inject/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openShop } from './shop.ts';

/** As in docs/outbox.md. */
const rights = {
  insert: 'insert on outbox',
  sequence: 'usage on sequence outbox_seq_seq',
  delete: 'delete on outbox',
  select: 'select (seq, lease) on outbox',
};

const servers = databases.filter(({ name }) => name === 'PostgreSQL' && ormAtLeast('7.2'));

describe.runIf(servers.length > 0)('the role of a session for row-level security', () => {
  async function openWith(granted) {
    const errors = [];
    const shop = await openShop({
      database: servers[0],
      onError: (error) => errors.push(error.message),
    });
    const role = `tenant_${randomBytes(6).toString('hex')}`;
    const owner = shop.orm.em.fork();
    await owner.execute(`create role ${role}`);
    onTestFinished(() => owner.execute(`drop owned by ${role}; drop role ${role}`));
    for (const right of ['all on orders, note, orders_id_seq, note_id_seq', ...granted])
      await owner.execute(`grant ${right} to ${role}`);
    shop.events.on('paid', 'write', async ({ payload }, { em }) => {
      // The first stays in the table until the second is about to begin.
      if (payload === 1) return;
      const [{ current_user }] = await em.execute('select current_user');
      em.create(shop.Note, { text: `${payload} as ${current_user === role ? 'tenant' : current_user}` });
    });
    const asTenant = (work) => shop.orm.em.fork({ session: { role } }).transactional(work);
    const raise = () =>
      asTenant((em) => {
        const order = em.create(shop.Order, {});
        for (const number of [1, 2, 3]) order.pay(number);
      });
    return { ...shop, errors, raise, asTenant };
  }

  test('raises and handles events with four rights, and can read no payload', async () => {
    const { events, raise, asTenant, notes, errors } = await openWith(Object.values(rights));
    await raise();
    await expect(asTenant((em) => em.execute('select payload from outbox'))).rejects.toThrow(
      /permission denied/,
    );
    await events.deliver({ batchSize: 2 });
    expect([errors, await notes()]).toEqual([[], ['2 as tenant', '3 as tenant']]);
  });

  const without = (name) => Object.values({ ...rights, [name]: undefined }).filter(Boolean);

  test.each(['insert', 'sequence'])('cannot flush an event without the right to %s', async (name) => {
    const { raise } = await openWith(without(name));
    await expect(raise()).rejects.toThrow(/permission denied/);
  });

  test.each(['delete', 'select'])('commits no handler without the right to %s', async (name) => {
    const { events, raise, notes, errors } = await openWith(without(name));
    await raise();
    await events.deliver();
    expect([errors, await notes()]).toEqual([[expect.stringMatching(/permission denied/)], []]);
  });

  test('needs the right to read ctid as well, if its handler is serializable', async () => {
    const { orm, events, raise, notes, errors } = await openWith([
      ...Object.values(rights),
      'select (ctid) on outbox',
    ]);
    const name = orm.config.get('dbName');
    await orm.em.fork().execute(`alter database ${name} set default_transaction_isolation = 'serializable'`);
    await orm.reconnect();
    await raise();
    await events.deliver();
    expect([errors, await notes()]).toEqual([[], ['2 as tenant', '3 as tenant']]);
  });
});
