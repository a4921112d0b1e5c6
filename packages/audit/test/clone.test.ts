import { allDatabases, ormMajor } from '@mikro-inject/testing';
import { EntityManager } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, id, open, openBlog, openWithDays, schema, text, time } from './model.ts';

const canClone = 'clone' in EntityManager.prototype;
const stamps = { createdAt: time, createdBy: text, updatedAt: time, updatedBy: text };
const stampedOn = (n) => ({
  createdAt: day(n),
  createdBy: `user ${n}`,
  updatedAt: day(n),
  updatedBy: `user ${n}`,
});

test('an entity manager has clone only where MikroORM gives it one', async () => {
  expect('clone' in (await openBlog()).em).toBe(canClone);
});

describe.each(allDatabases)('on $name', (database) => {
  const isSql = database.family !== 'mongodb';
  const ways = {
    'an entity': (em, post) => em.clone(post),
    'an entity with overrides': (em, post) => em.clone(post, Object.freeze({ title: 'b' })),
    'a condition': (em, post) => em.clone(post.constructor, { id: post.id }),
    'in a transaction': (em, post) => em.transactional((inner) => inner.clone(post)),
  };

  test.runIf(canClone).each(Object.keys(ways))('a clone is stamped as a new row: %s', async (way) => {
    const { em, Post, stored, stampsOf, nextDayAsBob, world } = await openBlog(database);
    const post = em.create(Post, { title: 'a' });
    await em.flush();
    nextDayAsBob();
    expect(stampsOf(await ways[way](em, post))).toEqual([2, 2, 2, 2]);
    await em.flush();
    expect(await stored()).toEqual([
      [1, 1, 1, 1],
      [2, 2, 2, 2],
    ]);
    expect(world).toMatchObject({ readings: 1, asked: 1 });
  });

  test.runIf(canClone)("a clone keeps given stamps, and with no actor loses the original's", async () => {
    const { em, Post, stampsOf, nextDayAsBob, world } = await openBlog(database);
    const post = em.create(Post, { title: 'a' });
    await em.flush();
    nextDayAsBob();
    world.actor = null;
    expect(stampsOf(await em.clone(post, { createdAt: day(9) }))).toEqual([9, null, 2, null]);
  });

  test.runIf(canClone && isSql)('a clone of a table-per-type entity is stamped in each table', async () => {
    class Doc {}
    class Memo extends Doc {}
    const base = schema('Doc', { createdAt: time, createdBy: text }, { class: Doc, inheritance: 'tpt' });
    const memo = schema('Memo', { updatedAt: time, updatedBy: text }, { class: Memo, extends: base });
    const { em, next } = await openWithDays([base, memo], {}, database);
    const original = em.create(Memo, {});
    await em.flush();
    next();
    expect(await em.clone(original)).toMatchObject(stampedOn(2));
  });

  test.runIf(canClone)(
    'a row of an audited subclass is stamped when it is written through its base class',
    async () => {
      class Doc {}
      class Memo extends Doc {}
      const options = { class: Doc, discriminatorColumn: 'kind' };
      const base = schema('Doc', { kind: { type: 'string' }, title: text }, options);
      const memo = schema('Memo', stamps, { class: Memo, extends: base });
      const { orm, em, next } = await openWithDays([base, memo], { entities: [Memo] }, database);
      const seed = orm.em.fork();
      seed.create(Memo, { id: 11 });
      seed.create(Doc, { id: 12 });
      await seed.flush();
      next();
      // MikroORM's own upsert through a base class is not valid SQL on MariaDB.
      if (database.family !== 'mysql') {
        const upserted = await orm.em.fork().upsert(Doc, { id: 11, kind: 'memo', title: 'a' });
        // On MongoDB, MikroORM reads back only the properties of the class that it was given.
        expect(isSql ? upserted : await orm.em.fork().findOne(Doc, 11)).toMatchObject({
          ...stampedOn(2),
          createdAt: day(1),
          createdBy: 'user 1',
        });
      }
      next();
      expect(await em.clone(Doc, { id: 11 })).toMatchObject(stampedOn(3));
      expect((await em.clone(Doc, { id: 12 })).createdBy ?? null).toBe(null);
    },
  );

  const relations = {
    'a ref': [{ id }, (User) => ({ entity: () => User, ref: true })],
    ...(isSql && {
      'a composite key': [
        { id: { ...id, autoincrement: false }, name: { type: 'string', primary: true } },
        (User) => ({ entity: () => User }),
      ],
    }),
    ...(ormMajor >= 7 && {
      'another column': [
        { name: { type: 'string', unique: true } },
        (User) => ({ entity: () => User, targetKey: 'name' }),
      ],
      'several classes': [{}, (User, Robot) => ({ entity: () => [Robot, User] })],
    }),
  };

  test.each(Object.keys(relations))(
    'an upsert and a clone record the actor in a relation by %s',
    async (name) => {
      const [own, relation] = relations[name];
      const [User, Robot] = [schema('User', { name: text, ...own }), schema('Robot', {})];
      const createdBy = { kind: 'm:1', nullable: true, ...relation(User.meta.class, Robot.meta.class) };
      const Doc = schema('Doc', { title: text, createdBy });
      let actor;
      const { orm } = await open([Doc, User, Robot], { entities: [Doc], actor: () => actor }, database);
      const em = orm.em.fork();
      const [ann, bob] = ['Ann', 'Bob'].map((name, index) => em.create(User, { id: index + 1, name }));
      await em.flush();
      actor = ann;
      const doc = await em.upsert(Doc, { id: 11, title: 'a' });
      actor = bob;
      if (canClone) await em.clone(doc);
      const docs = await orm.em.fork().findAll(Doc, { populate: ['createdBy'] });
      const names = docs.map(({ createdBy }) => (createdBy.$ ?? createdBy).name);
      expect(names.sort()).toEqual(canClone ? ['Ann', 'Bob'] : ['Ann']);
    },
  );
});
