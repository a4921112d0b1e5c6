import { auditing } from '@mikro-inject/audit';
import { allDatabases, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, id, open, openWithDays, schema, text, time } from './model.ts';

describe.each(allDatabases)('on $name', (database) => {
  const layouts = {
    'an abstract base': { abstract: true },
    'a single table': { discriminatorColumn: 'kind' },
    ...(ormMajor >= 7 && database.family !== 'mongodb' && { 'a table per type': { inheritance: 'tpt' } }),
  };

  test.each(Object.keys(layouts))('subclasses are audited: %s', async (layout) => {
    class Doc {}
    class Memo extends Doc {}
    const base = schema('Doc', { createdAt: time, updatedAt: time }, { class: Doc, ...layouts[layout] });
    const own = { text: { type: 'string' }, updatedBy: { type: 'string', nullable: true } };
    let today = 1;
    const { orm } = await open(
      [base, schema('Memo', own, { class: Memo, extends: base })],
      { entities: [Doc], clock: () => ({ now: () => day(today) }), actor: () => `user ${today}` },
      database,
    );
    const em = orm.em.fork();
    const memo = em.create(Memo, { text: 'a' });
    await em.flush();
    today = 2;
    memo.text = 'b';
    await em.flush();
    expect(await orm.em.fork().findOne(Memo, memo.id)).toMatchObject({
      createdAt: day(1),
      updatedAt: day(2),
      updatedBy: 'user 2',
    });
  });

  // Elsewhere MikroORM itself fails at such an upsert.
  const upsertsThroughBase =
    database.family === 'mongodb' || (database.family !== 'mysql' && ormAtLeast('7.2'));
  test.runIf(upsertsThroughBase)(
    'an upsert through a base class returns the stored stamps of a subclass',
    async () => {
      class Doc {}
      class Memo extends Doc {}
      const base = schema('Doc', { text }, { class: Doc, discriminatorColumn: 'kind' });
      const memos = schema('Memo', { createdAt: time, updatedAt: time }, { class: Memo, extends: base });
      const { orm, next } = await openWithDays([base, memos], { entities: [Memo] }, database);
      const row = () => ({ id: 1, kind: 'memo', text: `day ${next()}` });
      await orm.em.fork().upsert(Doc, row());
      const returned = [
        await orm.em.fork().upsert(Doc, row()),
        ...(await orm.em.fork().upsertMany(Doc, [row()])),
        await orm.em.fork().upsert(Doc, row(), { onConflictAction: 'ignore' }),
      ];
      expect(returned.map(({ createdAt, updatedAt }) => [createdAt, updatedAt])).toEqual(
        [3, 4, 4].map((n) => [day(2), day(n)]),
      );
    },
  );

  test('renamed fields, as milliseconds and as text', async () => {
    const Doc = schema('Doc', { born: { type: 'bigint' }, seen: { type: 'string' } });
    const { orm } = await open([Doc], { fields: { createdAt: 'born', updatedAt: 'seen' } }, database);
    const em = orm.em.fork();
    em.create(Doc, {});
    await em.flush();
    const doc = await orm.em.fork().findOne(Doc, 1);
    expect([Number(doc.born), doc.seen]).toEqual([day(1).getTime(), day(1).toISOString()]);
  });
});

test('a schema with no class is audited', async () => {
  const Doc = new EntitySchema({ name: 'Doc', properties: { id: { ...id }, updatedAt: { ...time } } });
  const em = (await open([Doc])).orm.em.fork();
  const doc = em.create(Doc, {});
  await em.flush();
  expect(doc.updatedAt).toEqual(day(1));
});

test('a listed class may lack a renamed field that another has', async () => {
  const Tag = schema('Tag', { updatedAt: time });
  const { orm } = await open([schema('Doc', { born: time }), Tag], { fields: { createdAt: 'born' } });
  const em = orm.em.fork();
  const tag = em.create(Tag, {});
  await em.flush();
  expect(tag.updatedAt).toEqual(day(1));
});

test.each([
  ['NO_AUDIT_FIELDS', /Tag/, () => [[schema('Doc', { createdAt: time }), schema('Tag', {})]]],
  [
    'UNKNOWN_AUDIT_FIELD',
    /'born'.*Doc/,
    () => [[schema('Doc', { updatedAt: time })], { fields: { createdAt: 'born' } }],
  ],
  [
    'UNKNOWN_AUDIT_FIELD',
    /'born'.* of Tag\./,
    () => [
      [schema('Doc', { born: time }), schema('Tag', { createdAt: time })],
      { fields: { createdAt: 'born' } },
    ],
  ],
  [
    'UNFIT_AUDIT_FIELD',
    /Doc\.updatedAt/,
    () => [[schema('Doc', { updatedAt: { ...time, persist: false } })]],
  ],
  [
    'UNKNOWN_AUDIT_FIELD',
    /ignore.*'veiws'/,
    () => [[schema('Doc', { updatedAt: time })], { ignore: ['veiws'] }],
  ],
  [
    'UNKNOWN_AUDIT_FIELD',
    /softDelete.*'gone'/,
    () => [[schema('Doc', { deletedBy: text })], { softDelete: 'gone' }],
  ],
  [
    'UNKNOWN_AUDIT_FIELD',
    /softDelete.*'deletedBy'/,
    () => [[schema('Doc', { gone: time })], { softDelete: 'gone' }],
  ],
  [
    'UNFIT_AUDIT_FIELD',
    /Doc\.deletedBy.*nullable/,
    () => [[schema('Doc', { gone: time, deletedBy: { type: 'string' } })], { softDelete: 'gone' }],
  ],
  [
    'UNFIT_AUDIT_FIELD',
    /Tag\.deletedBy.*'gone'/,
    () => [
      [schema('Doc', { gone: time, deletedBy: text }), schema('Tag', { deletedBy: text })],
      { softDelete: 'gone' },
    ],
  ],
  ['AUDITED_CLASS_NOT_MAPPED', /Stray/, () => [[schema('Doc', {})], { entities: [class Stray {}] }]],
])('start-up fails with %s', async (code, message, setUp) => {
  await expect(open(...setUp())).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each([
  [undefined, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [undefined] }, 'NOT_A_CLASS'],
  [{ entities: [], clok: {} }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], clock: new Date(0) }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], actor: 'ann' }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], fields: { deletedAt: 'gone' } }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], fields: { createdAt: 5 } }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], fields: { createdAt: 'updatedAt' } }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], ignore: 'views' }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], softDelete: true }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], softDelete: 'updatedAt' }, 'INVALID_AUDIT_OPTIONS'],
  [{ entities: [], fields: { deletedBy: 'remover' } }, 'INVALID_AUDIT_OPTIONS'],
])('auditing(%j) throws %s', (options, code) => {
  expect(() => auditing(options)).toThrow(expect.objectContaining({ code }));
});
