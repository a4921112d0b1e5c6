import { mongoDatabases } from '@mikro-inject/testing';
import { RequestContext } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { code, openShop } from './shop.ts';

test.runIf(mongoDatabases.length > 0)('an outbox on MongoDB is refused', async () => {
  await expect(openShop({ database: mongoDatabases[0] })).rejects.toEqual(
    code('INVALID_PUBLISHING', /publish in memory/),
  );
});

describe.each(mongoDatabases)('$name', (database) => {
  const open = () => openShop({ database, mode: 'in memory' });

  test('a handler can call em.transactional, first or later, and its events follow', async () => {
    const { orm, events, Order, Note, notes, listen, seen, runOnce } = await open();
    listen('noted');
    const errors = await runOnce(async ({ key }, { em }) => {
      await em.transactional((inner) => inner.create(Note, { text: 'a' }));
      await RequestContext.create(orm.em, () => orm.em.insert(Note, { text: 'b' }));
      await orm.em.transactional(async (inner) =>
        events.raise(await inner.findOneOrFail(Order, key), 'noted', 1),
      );
      em.create(Note, { text: 'c' });
    });
    expect([errors, await notes(), seen]).toEqual([[], ['a', 'b', 'c'], [1]]);
  });

  test('the writes of a handler that fails are undone only with transactions', async () => {
    const { Note, notes, runOnce } = await open();
    const errors = await runOnce(async (_event, { em }) => {
      await em.transactional((inner) => inner.create(Note, { text: 'a' }));
      em.create(Note, { text: 'never flushed' });
      throw new Error('no');
    });
    expect([errors, await notes()]).toEqual([[new Error('no')], database.hasAtomicFlush ? [] : ['a']]);
  });

  test('what a failed em.transactional wrote never commits, even if the handler catches the error', async () => {
    const { Note, notes, runOnce } = await open();
    const errors = await runOnce((_event, { em }) =>
      em
        .transactional(async (inner) => {
          await inner.insert(Note, { text: 'a' });
          throw new Error('no');
        })
        .catch(() => {}),
    );
    expect([errors, await notes()]).toEqual([
      database.hasAtomicFlush ? [code('HANDLER_ROLLED_BACK', /: no$/)] : [],
      [],
    ]);
  });
});
