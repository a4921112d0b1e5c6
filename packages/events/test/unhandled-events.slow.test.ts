import { databases } from '@mikro-inject/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eventually, openShop } from './shop.ts';

const count = 2 ** 16;

test.each(databases)(
  'on $name, polls seldom step over a crowd of events that nobody handles',
  async (database) => {
    const { orm, events, Order, listen, pay, seen, sql } = await openShop({ database, pollInterval: 10 });
    listen();
    const em = orm.em.fork();
    events.raise(em.getReference(Order, 1000), 'unknown');
    await em.flush();
    await em.execute('update outbox set due_at = due_at - 60000');
    const columns =
      'version, event_id, type, payload, raised_at, entity_table, entity_key, handler, lane, due_at';
    for (let rows = 1; rows < count; rows *= 2)
      await em.execute(`insert into outbox (${columns}) select ${columns} from outbox`);

    sql.length = 0;
    const polls = () =>
      sql.filter((line) => line.includes('as was_due')).map((line) => line.split('case')[0]);
    events.startRelay();
    await pay(1);
    await eventually(() => expect(seen.length > 0 && polls().length > 20).toBe(true));
    expect(polls().filter((line) => !line.includes('>')).length).toBeLessThan(polls().length / 4);

    // What another process has committed long after its flush is among the crowd.
    await em.execute("update outbox set type = 'paid', lane = 'other', payload = '2' where seq = 1");
    const { now } = Date;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + Math.ceil(count / 10));
    onTestFinished(() => clock.mockRestore());
    await eventually(() => expect(seen).toEqual([1, 2]));
  },
);
