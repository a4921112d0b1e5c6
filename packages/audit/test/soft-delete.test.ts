import { auditing } from '@mikro-inject/audit';
import { allDatabases, openOrm, ormAtLeast } from '@mikro-inject/testing';
import { ChangeSetType } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, openWithDays, schema, text, time } from './model.ts';

const markers = {
  'a time': [time, day(9), null],
  'a flag': [{ type: 'boolean', default: false }, true, false],
  'a number': [{ type: 'bigint', default: 0 }, 9n, 0n],
};

async function openBin(database, gone = time, options = {}) {
  const Doc = schema('Doc', { title: text, gone, deletedBy: text, updatedBy: text });
  const opened = await openWithDays([Doc], { softDelete: 'gone', ...options }, database);
  const docs = [1, 2].map(() => opened.em.create(Doc, {}));
  await opened.em.flush();
  opened.next();
  const stored = () => opened.orm.em.fork().findAll(Doc, { orderBy: { id: 'asc' } });
  return {
    ...opened,
    Doc,
    docs,
    stored,
    deleters: async () => (await stored()).map((doc) => doc.deletedBy ?? null),
  };
}

describe.each(allDatabases)('on $name', (database) => {
  describe.each(Object.keys(markers))('marked by %s', (name) => {
    const [marker, deleted, restored] = markers[name];
    const loads = {
      loaded: (em, Doc, id) => em.findOne(Doc, id),
      'a reference': (em, Doc, id) => em.getReference(Doc, id),
      // MikroORM 6.4 does not write a null to a property that it has not loaded.
      ...(ormAtLeast('6.6') && {
        'partly loaded': (em, Doc, id) => em.findOne(Doc, id, { fields: ['title'] }),
      }),
    };

    test.each(database.url ? ['loaded'] : Object.keys(loads))(
      'deletedBy follows the marker of an entity that is %s',
      async (load) => {
        const { orm, Doc, deleters, next } = await openBin(database, marker);
        async function change(...edits) {
          const em = orm.em.fork();
          const docs = [await loads[load](em, Doc, 1), await loads[load](em, Doc, 2)];
          for (const [index, doc] of docs.entries()) Object.assign(doc, edits[index]);
          await em.flush();
          next();
          return deleters();
        }
        expect(await change({ gone: deleted }, { title: 'a' })).toEqual(['user 2', null]);
        expect(await change({ title: 'b' })).toEqual(['user 2', null]);
        expect(await change({ gone: restored }, { gone: deleted })).toEqual([null, 'user 4']);
      },
    );
  });

  test('moving the time of a deletion keeps who deleted', async () => {
    const { em, docs, deleters, next } = await openBin(database);
    for (const n of [8, 9]) {
      docs[0].gone = day(n);
      await em.flush();
      next();
    }
    expect(await deleters()).toEqual(['user 2', null]);
  });

  test('unique markers, which MikroORM puts off to later statements', async () => {
    const { em, docs, deleters } = await openBin(database, { ...time, unique: true });
    for (const doc of docs) doc.gone = day(doc.id);
    await em.flush();
    expect(await deleters()).toEqual(['user 2', 'user 2']);
  });

  test('a row that is inserted as deleted gets the actor, unless it names one', async () => {
    const { em, Doc, deleters } = await openBin(database);
    for (const deletedBy of [undefined, 'import']) em.create(Doc, { gone: day(9), deletedBy });
    await em.flush();
    expect(await deleters()).toEqual([null, null, 'user 2', 'import']);
  });

  test('an upsert writes deletedBy exactly when it writes the marker', async () => {
    const { orm, Doc, deleters, next } = await openBin(database);
    const steps = [
      [{ gone: day(9) }, {}, 'user 2'],
      [{ title: 'a' }, {}, 'user 2'],
      [{ title: 'a', gone: null }, { onConflictMergeFields: ['title'] }, 'user 2'],
      [{ title: 'a', gone: null }, { onConflictExcludeFields: ['gone'] }, 'user 2'],
      [{ gone: null }, {}, null],
      [{ gone: day(9) }, { onConflictMergeFields: ['gone'] }, 'user 7'],
    ];
    for (const [data, options, deleter] of steps) {
      await orm.em.fork().upsert(Doc, { id: 1, ...data }, options);
      expect(await deleters()).toEqual([deleter, null]);
      next();
    }
  });

  test('a clone keeps the deletion of its original, unless it overrides the marker', async ({ skip }) => {
    const { em, docs, deleters, next } = await openBin(database);
    if (!em.clone) skip();
    docs[0].gone = day(9);
    await em.flush();
    next();
    for (const overrides of [{}, { gone: null }]) await em.clone(docs[0], overrides);
    await em.clone(docs[1], { gone: day(9) });
    expect(await deleters()).toEqual(['user 2', null, 'user 2', null, 'user 3']);
  });
});

test.each([
  [[], 'user 2'],
  [['gone'], 'user 1'],
])('with ignore: %j, a deletion leaves updatedBy as %s', async (ignore, updatedBy) => {
  const { em, docs, stored } = await openBin(undefined, time, { ignore });
  docs[0].gone = day(9);
  await em.flush();
  expect((await stored())[0]).toMatchObject({ deletedBy: 'user 2', updatedBy });
});

test('without the option, a deletedBy property is left alone', async () => {
  const { em, docs, deleters } = await openBin(undefined, time, { softDelete: undefined });
  docs[0].gone = day(9);
  await em.flush();
  expect(await deleters()).toEqual([null, null]);
});

test('a subscriber that turns em.remove into an update fills a renamed deletedBy', async () => {
  const Doc = schema('Doc', { gone: time, remover: text });
  const softRemove = {
    onFlush({ uow }) {
      for (const changeSet of uow.getChangeSets().filter(({ type }) => type === ChangeSetType.DELETE)) {
        changeSet.type = ChangeSetType.UPDATE;
        changeSet.entity.gone = day(9);
        uow.recomputeSingleChangeSet(changeSet.entity);
      }
    },
  };
  const audit = auditing({
    entities: [Doc],
    actor: () => 'Ann',
    softDelete: 'gone',
    fields: { deletedBy: 'remover' },
  });
  const { orm } = await openOrm({ entities: [Doc], subscribers: [softRemove], extensions: [audit] });
  const em = orm.em.fork();
  const doc = em.create(Doc, {});
  await em.flush();
  await em.remove(doc).flush();
  expect(await orm.em.fork().findOne(Doc, 1)).toMatchObject({ gone: day(9), remover: 'Ann' });
});
