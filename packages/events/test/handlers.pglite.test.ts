import { pglite } from '@mikro-inject/testing';
import { LockMode } from '@mikro-orm/core';
import { expect, test } from 'vitest';
import { openShop } from './shop.ts';
import { assertTwins } from './twin.ts';

test('a handler sees and commits what em.transactional does', () =>
  assertTwins(pglite, 'with an outbox', 'one connection', 30));

test("a handler's transaction begins at its first write, lock or call of a function", async () => {
  const { orm, sql, Order, Note, notes, runOnce } = await openShop({ database: pglite });
  const errors = await runOnce(async (_event, { em }) => {
    await Promise.all([em.find(Order, { id: { $in: [1, 2] } }), em.count(Order)]);
    expect(await orm.em.fork().count(Order)).toBe(1);
    await Promise.all([em.findOne(Order, { status: 'paid' }), em.insert(Note, { text: 'a' })]);
  });
  expect([errors, await notes()]).toEqual([[], ['a']]);

  await orm.em
    .fork()
    .execute("create function scribble() returns void language sql as $$ update note set text = 'b' $$");
  for (const use of [
    (em) => em.execute('select scribble ()'),
    (em) => em.find(Order, {}, { lockMode: LockMode.PESSIMISTIC_READ }),
  ]) {
    await runOnce(async (_event, { em }) => {
      sql.length = 0;
      await use(em);
      throw new Error('no');
    });
    expect([sql[0], await notes()]).toEqual(['begin', ['a']]);
  }
});
