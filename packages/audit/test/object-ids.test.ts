import { auditing } from '@mikro-inject/audit';
import { mongoDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema, MongoNamingStrategy, ref } from '@mikro-orm/core';
import { expect, test } from 'vitest';

test.skipIf(mongoDatabases.length === 0)(
  'an entity or an ObjectId fills a relation, an ObjectId and a string',
  async () => {
    const { ObjectId } = await import('@mikro-orm/mongodb');
    const keys = () => ({
      _id: { type: 'ObjectId', primary: true },
      id: { type: 'string', serializedPrimaryKey: true },
    });
    const User = new EntitySchema({ name: 'User', properties: keys() });
    const mappings = {
      relation: { kind: 'm:1', entity: () => User },
      objectId: { type: 'ObjectId' },
      text: { type: 'string' },
      number: { type: 'number' },
    };
    const posts = Object.entries(mappings).map(
      ([name, createdBy]) =>
        new EntitySchema({
          name: `${name}Post`,
          properties: { ...keys(), title: { type: 'string' }, createdBy },
        }),
    );
    let actor;
    const extensions = [auditing({ entities: posts, actor: () => actor })];
    const options = { entities: [User, ...posts], extensions, namingStrategy: MongoNamingStrategy };
    const { orm } = await openOrm(options, mongoDatabases[0]);
    const user = orm.em.fork().create(User, {});
    await orm.em.fork().persist(user).flush();
    const writes = [
      (em, Post) => em.persist(em.create(Post, { title: 'a' })).flush(),
      (em, Post) => em.upsert(Post, { _id: new ObjectId(), title: 'a' }),
      (em, Post) =>
        em.upsertMany(Post, [{ _id: new ObjectId(), title: 'a' }], { onConflictAction: 'ignore' }),
    ];
    const Counter = posts.pop();
    for (actor of [user, ref(user), user._id]) {
      for (const Post of posts) for (const write of writes) await write(orm.em.fork(), Post);
    }
    const stored = async (Post) =>
      (
        await orm.em
          .getCollection(Post.meta.class ?? Post.name)
          .find()
          .toArray()
      ).map(({ createdBy }) => createdBy);
    expect(await Promise.all(posts.map(stored))).toStrictEqual(
      [user._id, user._id, user.id].map((value) => Array(9).fill(value)),
    );
    await expect(writes[0](orm.em.fork(), Counter)).rejects.toMatchObject({ code: 'INVALID_ACTOR' });
  },
);
