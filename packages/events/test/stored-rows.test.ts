import { readFileSync } from 'node:fs';
import { databases } from '@mikro-inject/testing';
import { describe, expect, test } from 'vitest';
import { openShop } from './shop.ts';

// Users' databases hold such tables and rows. Never edit the fixtures: add others for a new version.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const storedRows = JSON.parse(fixture('rows-v1.json'));

const everyKind = {
  text: 'é ? 😀',
  at: new Date('2026-01-01T00:00:00Z'),
  cents: -12345678901234567890n,
  none: undefined,
  odd: [Number.NaN, -0, Number.POSITIVE_INFINITY, null, 1.5, true],
  buffer: Buffer.from([1, 2]),
  bytes: new Uint8Array([3, 4]),
  set: new Set(['a']),
  map: new Map([['a', 1n]]),
  own: { $type: 'date' },
};

describe.each(databases)('$name', (database) => {
  async function openStored(rows, options) {
    const shop = await openShop({ database, onError() {}, ...options });
    const em = shop.orm.em.fork();
    await em.execute('drop table outbox');
    await shop.orm.schema.execute(
      fixture(`table-v1.${database.family === 'mysql' ? 'mariadb' : database.family}.sql`),
    );
    for (const row of rows) {
      const columns = Object.keys(row);
      await em.execute(
        `insert into outbox (${columns}) values (${columns.map(() => '?')})`,
        Object.values(row),
      );
    }
    if (database.family === 'postgresql') await em.execute("select setval('outbox_seq_seq', 100)");
    return shop;
  }

  test('a table of version 1 needs no migration, and its rows are delivered whole and in order', async () => {
    const { orm, events, rows } = await openStored(storedRows);
    expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
    const got = [];
    events.on('paid', 'mail', (event, { em, attempt }) => {
      got.push({ ...event, attempt, inSchema: em.schema, tenant: em.getFilterParams('tenant') });
    });
    await events.deliver();
    const of = (key) => got.filter((event) => event.key === key);
    expect(of(1)).toStrictEqual([
      {
        id: '00000000-0000-4000-8000-000000000001',
        type: 'paid',
        payload: everyKind,
        raisedAt: new Date('2026-01-01T00:00:00.001Z'),
        table: 'orders',
        key: 1,
        schema: undefined,
        attempt: 1,
        inSchema: undefined,
        tenant: { id: 7n },
      },
    ]);
    expect(got.filter(({ schema }) => schema)).toMatchObject([
      { key: [2n, 'b'], schema: 'north', inSchema: 'north' },
    ]);
    expect(of(3).map(({ payload }) => payload)).toEqual([
      'addressed by a relay',
      'names no handler',
      'written after those two',
    ]);
    expect([of(4), of(5), of(6)]).toMatchObject([[], [{ attempt: 3 }], [{ attempt: 1 }]]);

    const parked = await events.parked();
    expect(parked).toMatchObject([
      { attempts: 10, error: 'Error: bounce', parkedAt: new Date('2026-01-01T01:00Z') },
    ]);
    await events.retry(parked[0].event.id);
    await events.deliver();
    expect(of(4).map(({ payload }) => payload)).toEqual(['parked', 'behind the parked one']);
    expect([got.length, await rows()]).toEqual([storedRows.length, []]);
  });

  test('a new row is written as version 1 was, in the same lane', async () => {
    const { orm, events, Order, rows } = await openStored([]);
    const em = orm.em.fork();
    em.setFilterParams('tenant', { id: 7n });
    events.on('paid', 'mail', () => {}).raise(em.getReference(Order, 1), 'paid', everyKind);
    await em.flush();
    const lasting = ({ seq, event_id, raised_at, due_at, origin, ...rest }) => ({
      ...rest,
      origin: Number(origin),
    });
    expect((await rows()).map(lasting)).toEqual([lasting(storedRows[0])]);
  });

  test('a row of a later version is left alone, and a damaged one is parked', async () => {
    const [first, second, , third] = storedRows;
    const { events, rows } = await openStored(
      [{ ...first, version: 2 }, { ...second, payload: '{"$type":"cat"}' }, third],
      { attempts: 1 },
    );
    expect(await events.on('paid', 'mail', () => {}).deliver()).toEqual({
      delivered: 1,
      failed: 0,
      parked: 1,
    });
    expect(await events.parked()).toMatchObject([
      { event: { payload: '{"$type":"cat"}' }, error: expect.stringMatching(/not a valid 'cat'/) },
    ]);
    expect(await events.backlog()).toMatchObject({ waiting: 1, unhandled: 1 });
    expect((await rows())[0]).toMatchObject({ version: 2, attempts: 0, lease: null });
  });
});
