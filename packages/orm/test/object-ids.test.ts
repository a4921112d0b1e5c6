import { mongoDatabases } from '@mikro-inject/testing';
import { Collection, EntitySchema, MongoNamingStrategy } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { serviced } from './library.ts';
import { expectSameAsPlain, save } from './twins.ts';

const [first, second, third] = ['1', '2', '3'].map((digit) => digit.repeat(24));

/** The keys are as MikroORM's manual has them. The declared `id` would hide the accessor that MikroORM gives it. */
function blog(injected) {
  class Writer extends serviced(injected) {
    _id;
    id;
    name = 'anonymous';
    posts = new Collection(this);
  }
  class Post extends serviced(injected) {
    _id;
    id;
    title = 'untitled';
    writer;
    readers = new Collection(this);
  }
  const keys = () => ({
    _id: { type: 'ObjectId', primary: true },
    id: { type: 'string', serializedPrimaryKey: true },
  });
  const entities = [
    new EntitySchema({
      class: Writer,
      properties: {
        ...keys(),
        name: { type: 'string' },
        posts: { kind: '1:m', entity: () => Post, mappedBy: 'writer' },
      },
    }),
    new EntitySchema({
      class: Post,
      properties: {
        ...keys(),
        title: { type: 'string' },
        writer: { kind: 'm:1', entity: () => Writer, inversedBy: 'posts' },
        readers: { kind: 'm:n', entity: () => Writer },
      },
    }),
  ];
  return { entities, classes: { Writer, Post } };
}

const ways = {
  'a document': ({ em, Post }) => em.findOne(Post, third),
  'a populated document': ({ em, Post }) =>
    em.findOne(Post, third, { populate: ['writer.posts', 'readers'] }),
  'a part of a document': ({ em, Post }) => em.findOne(Post, third, { fields: ['writer'] }),
  'a reference that is loaded later': async ({ em, Post }) => {
    expect(em.getReference(Post, third).id).toBe(third);
    return em.findOne(Post, third);
  },
  'a cached document': async ({ em, Post }) => {
    await em.fork().findOne(Post, third, { cache: 60_000 });
    return em.findOne(Post, third, { cache: 60_000 });
  },
};

describe.runIf(mongoDatabases.length > 0).each([false, true])(
  'with ObjectId keys and forceEntityConstructor %s',
  (forceEntityConstructor) => {
    test.each(Object.keys(ways))('%s is as in plain MikroORM', (way) =>
      expectSameAsPlain(
        blog,
        async (opened, injected) => {
          const { em, Writer, Post } = opened;
          const [ann, bob] = [first, second].map((id) => em.create(Writer, { id, name: id }));
          em.create(Post, { id: third, title: 'One', writer: ann, readers: [bob] });
          await save(em);
          const post = await ways[way](opened);
          if (injected) expect([post.id, post.writer.id, `${post._id}`]).toEqual([third, first, third]);
          post.writer = em.getReference(Writer, second);
          return [post, post.writer];
        },
        { on: mongoDatabases, namingStrategy: MongoNamingStrategy, forceEntityConstructor },
      ),
    );
  },
);
