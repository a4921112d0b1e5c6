import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { DomainEvents, publishing } from '@mikro-inject/events';
import { MikroORM } from '@mikro-orm/core';
import { defineBank } from './bank.ts';

/** A writer or a relay that works until the kill test ends its process. */
export async function work(driver, { role, connection, log, relayOptions }) {
  process.on('disconnect', () => process.exit(1));

  const { Account, Entry, outbox, entities } = defineBank();
  const events = new DomainEvents();
  // Half of the writers have no handlers, and leave it to a relay to address their events.
  if (role !== 'writer without handlers') {
    events.on('counted', 'inside', async ({ key, payload }, { em }) => {
      await em.insert(Entry, { account: key, count: payload });
      await setTimeout(1);
    });
    events.on('counted', 'outside', async ({ key, payload }) => {
      if (payload === 'poison') process.kill(process.pid, 'SIGKILL');
      appendFileSync(log, `${JSON.stringify([key, payload])}\n`);
      await setTimeout(1);
    });
  }
  const orm = await MikroORM.init({
    ...connection,
    driver,
    entities,
    logger() {},
    // MikroORM 7 never gives back a writer's connection that was cut inside a transaction.
    ...(!connection.dbName && { pool: { min: 0, max: role === 'relay' ? 6 : 100 } }),
    extensions: [publishing(events, { outbox })],
  });
  await orm.em.fork().execute(connection.dbName ? 'pragma busy_timeout = 60000' : 'select 1');
  process.send('ready');

  async function write(em) {
    const id = 1 + Math.floor(Math.random() * 5);
    // Locks the row, or all of SQLite, before it is read.
    await em.execute('update account set count = count where id = ?', [id]);
    const account = await em.findOne(Account, id);
    const undo = async (inner) => {
      events.raise(account, 'counted', -1);
      await inner.flush();
      await setTimeout(1);
      throw new Error('undo');
    };
    events.raise(account, 'counted', ++account.count);
    await em.flush();
    await setTimeout(1);
    if (Math.random() < 0.2) await em.transactional(undo).catch(() => {});
    if (Math.random() < 0.2) await undo(em);
  }

  if (role === 'relay') events.startRelay({ ...relayOptions, backoff: () => 20, onError() {} });
  else {
    for (;;) {
      await orm.em
        .fork()
        .transactional(write)
        .catch((error) => {
          // On a server, the test cuts connections.
          if (error.message !== 'undo' && connection.dbName) throw error;
        });
      await setTimeout(10);
    }
  }
}
