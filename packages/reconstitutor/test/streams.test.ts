import { allDatabases, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Doc, fail, rejection, Tag, useWorld } from './fixture.ts';

describe.runIf(ormMajor > 6).each(allDatabases)('a stream on $name', (database) => {
  const world = useWorld(database);
  const isSql = database.family !== 'mongodb';
  const ids = [1, 2, 3, 4, 5];
  const options = { orderBy: { id: 'asc' }, chunkSize: 2 };
  const streams = [
    ['em.stream', (em) => em.stream(Doc, { ...options })],
    ...(isSql
      ? [['a query builder', (em) => em.qb(Doc).orderBy({ id: 'asc' }).stream({ chunkSize: 2 })]]
      : []),
  ];

  async function start(onLoad) {
    await world.insertDocs(ids.slice(1));
    world.hooks.onLoad = onLoad;
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warnings.mockRestore());
    return () => warnings.mock.calls.map(([warning]) => warning.code);
  }

  async function collect(stream) {
    const docs = [];
    for await (const doc of stream) docs.push(doc);
    return docs;
  }

  const count = async (doc, { em }) => Object.assign(doc, { tagCount: await em.count(Tag) });
  const counted = ids.map((id) => ({ id, tagCount: 0 }));

  test('is read into memory only for a hook that needs its connection, with one warning', async () => {
    const warnings = await start(() => new Promise(setImmediate));
    await world.em.transactional((em) => collect(em.stream(Doc)));
    expect(warnings()).toEqual([]);
    world.hooks.onLoad = count;
    await collect(world.em.stream(Doc));
    expect(warnings()).toEqual(database.family === 'sqlite' ? ['STREAM_BUFFERED'] : []);
    await world.em.transactional((em) => collect(em.stream(Doc)));
    expect(warnings()).toEqual(isSql ? ['STREAM_BUFFERED'] : []);
  });

  describe.each(streams)('from %s', (_, stream) => {
    test('ends although onLoad queries', async () => {
      await start(count);
      expect(await collect(stream(world.em))).toMatchObject(counted);
    });

    test('does so in a transaction', async () => {
      await start(count);
      expect(await world.em.transactional((em) => collect(stream(em)))).toMatchObject(counted);
    });
  });

  test.runIf(isSql).each([
    ['a savepoint', (em) => em.transactional((inner) => inner.count(Tag), { clear: true })],
    ['another stream', (em) => collect(em.stream(Tag))],
    // In MikroORM 7.0, Kysely does not join the transaction, and so waits for it with or without a stream.
    ...(ormAtLeast('7.2')
      ? [['Kysely', (em) => em.getKysely().selectFrom('tag').selectAll().execute()]]
      : []),
  ])('ends when a later row makes onLoad use %s', async (_, query) => {
    await start(({ id }, { em }) => id === 3 && query(em));
    const docs = await world.em.transactional((em) => collect(em.stream(Doc, { ...options })));
    expect(docs.map(({ id }) => id)).toEqual(ids);
  });

  test('frees its connection when it is given up, or a hook throws', async () => {
    await start(count);
    await world.em.transactional(async (em) => {
      for await (const _ of em.stream(Doc)) break;
      world.hooks.onLoad = (doc, context) => count(doc, context).then(fail);
      expect((await rejection(collect(em.stream(Doc)))).code).toBe('LOAD_HOOK_FAILED');
      expect(await em.count(Doc)).toBe(5);
    });
  });
});
