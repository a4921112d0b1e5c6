import { createHash, randomUUID } from 'node:crypto';
import type { Runner } from '../harness/comparison.ts';
import { openShop } from './shop.ts';

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Creates orders with one outbox row each, in one transaction: by raising events, or with `em.insertMany`. */
export async function startWriting(count: number, raises: boolean): Promise<Runner> {
  const { orm, events, outbox, Order, close } = await openShop(raises);
  events.on('paid', 'mail', () => {});

  async function write(): Promise<void> {
    const em = orm.em.fork();
    await em.begin();
    const orders = Array.from({ length: count }, (_, cents) => em.create(Order, { cents }));
    if (raises) for (const order of orders) events.raise(order, 'paid', { cents: order.cents });
    await em.flush();
    const [now, mail] = [Date.now(), digest('mail')];
    for (let start = 0; !raises && start < count; start += 500) {
      const rows = orders.slice(start, start + 500).map(({ id, cents }) => ({
        version: 1,
        eventId: randomUUID(),
        type: 'paid',
        payload: JSON.stringify({ cents }),
        raisedAt: now,
        entityTable: 'orders',
        entityKey: String(id),
        handler: 'mail',
        lane: digest(`["","orders","${id}"]`) + mail,
        dueAt: now,
      }));
      await em.insertMany(outbox, rows);
    }
    // em.commit() would flush again.
    await em.getConnection().commit(em.getTransactionContext());
  }

  return {
    async prepare() {
      for (const table of ['orders', 'outbox']) await orm.em.getConnection().execute(`delete from ${table}`);
      return write;
    },
    async evidence() {
      await write();
      const columns =
        'seq, version, type, payload, entity_table, entity_key, entity_schema, context, handler, lane';
      const rows = await orm.em.getConnection().execute(`select ${columns} from outbox order by seq`);
      return { count: rows.length, rows };
    },
    close,
  };
}
