import { allDatabases } from '@mikro-inject/testing';
import { Reference, ref } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, openBlog } from './model.ts';

describe.each(allDatabases)('on $name', (database) => {
  test('inserts fill all four fields from one reading, cascaded ones too', async () => {
    const { em, Post, world, stored, stampsOf } = await openBlog(database);
    const first = em.create(Post, { title: 'a' });
    const second = Object.assign(new Post(), { title: 'b' });
    first.related.add(second);
    await em.flush();
    expect(await stored()).toEqual([
      [1, 1, 1, 1],
      [1, 1, 1, 1],
    ]);
    expect(stampsOf(second)).toEqual([1, 1, 1, 1]);
    expect(world).toMatchObject({ readings: 1, asked: 1 });
    expect(new Set([first.createdAt, first.updatedAt, second.createdAt]).size).toBe(3);
  });

  test('an insert keeps given values; an update sets the updated pair only', async () => {
    const { em, Post, stored, nextDayAsBob } = await openBlog(database);
    const post = em.create(Post, { title: 'a', createdAt: day(20), updatedBy: 2 });
    em.create(Post, { title: 'b' });
    await em.flush();
    expect((await stored())[0]).toEqual([20, 1, 1, 2]);
    nextDayAsBob();
    Object.assign(post, { title: 'c', updatedAt: day(25) });
    await em.flush();
    expect(await stored()).toEqual([
      [20, 1, 2, 2],
      [1, 1, 1, 1],
    ]);
  });

  test('loads, removals and flushes without a change ask and write nothing', async () => {
    const { em, Post, sql, world, nextDayAsBob } = await openBlog(database);
    em.create(Post, { title: 'a' });
    await em.flush();
    nextDayAsBob();
    sql.splice(0);
    await em.flush();
    expect(sql).toEqual([]);
    em.clear();
    const [post] = await em.find(Post, {});
    await em.flush();
    await em.remove(post).flush();
    expect(sql.filter((line) => line.startsWith('update'))).toEqual([]);
    expect(world).toMatchObject({ readings: 0, asked: 0 });
  });

  test('a change through a bare reference is an update, and nobody replaces the last actor', async () => {
    const { em, Post, world, stored } = await openBlog(database);
    em.create(Post, { title: 'a' });
    await em.flush();
    em.clear();
    Object.assign(world, { today: 2, actor: undefined });
    em.getReference(Post, 1).title = 'b';
    await em.flush();
    expect(await stored()).toEqual([[1, 1, 2, null]]);
  });

  test('swapping unique values, which MikroORM puts off to later statements, is an update', async () => {
    const { em, Post, stored, nextDayAsBob } = await openBlog(database);
    const [a, b] = ['a', 'b'].map((slug) => em.create(Post, { title: slug, slug }));
    await em.flush();
    nextDayAsBob();
    a.slug = 'c';
    b.slug = null;
    await em.flush();
    expect(await stored()).toEqual([
      [1, 1, 2, 2],
      [1, 1, 2, 2],
    ]);
  });

  test('a new user can be the actor of the flush that inserts them', async () => {
    const { em, orm, Post, User, world, stored } = await openBlog(database);
    world.actor = em.create(User, { name: 'Cy' });
    em.create(Post, { title: 'a' });
    await em.flush();
    expect(await stored()).toEqual([[1, 3, 1, 3]]);
    expect((await orm.em.fork().findOne(User, 3)).createdBy.id).toBe(3);
  });

  test('concurrent transactions each record their own actor', async () => {
    const actor = async (em) => em.getLoggerContext().user;
    const { orm, Post, stored } = await openBlog(database, { audit: { actor } });
    await Promise.all(
      [1, 2, 1, 2].map((user, index) =>
        orm.em.fork({ loggerContext: { user } }).transactional(async (em) => {
          em.create(Post, { id: index + 1, title: 'a' });
        }),
      ),
    );
    expect((await stored()).map(([, creator]) => creator)).toEqual([1, 2, 1, 2]);
  });

  describe('collections', () => {
    const changes = {
      'adding to an owning many-to-many': [({ post, spare }) => post.tags.add(spare), true],
      'adding from the inverse side': [({ post, spare }) => spare.posts.add(post), true],
      'removing from it': [({ post }) => post.tags.remove(post.tags[0]), true],
      'adding a new entity of the same class': [
        ({ em, post, Post }) => post.related.add(em.create(Post, { title: 'b' })),
        true,
      ],
      'adding with orphan removal': [({ post, Line }) => post.lines.add(new Line()), true],
      'removing with orphan removal': [({ post }) => post.lines.removeAll(), true],
      'adding to a plain one-to-many': [({ post, Note }) => post.notes.add(new Note()), false],
      'an add that is taken back': [
        ({ post, spare }) => {
          post.tags.add(spare);
          post.tags.remove(spare);
        },
        // There the collection is part of the document, which MikroORM writes again.
        database.family === 'mongodb',
      ],
      'loading the other side': [({ post }) => post.tags[0].posts.init(), false],
    };

    test.each(Object.keys(changes))('%s', async (name) => {
      const blog = await openBlog(database);
      const { em, orm, Post, Tag, Line, sql } = blog;
      em.create(Post, { title: 'a', tags: [em.create(Tag, {})], lines: [new Line()] });
      const spare = new Tag();
      await em.persist(spare).flush();
      em.clear();
      blog.nextDayAsBob();
      const post = await em.findOne(Post, 1, { populate: ['tags', 'lines', 'notes', 'related'] });
      const [change, counts] = changes[name];
      await change({ ...blog, post, spare: await em.findOne(Tag, spare.id) });
      await em.flush();
      expect((await blog.stored())[0]).toEqual(counts ? [1, 1, 2, 2] : [1, 1, 1, 1]);
      expect(await orm.em.fork().count(Tag, { updatedAt: day(1) })).toBe(2);
      blog.nextDayAsBob();
      sql.splice(0);
      await em.flush();
      expect(sql.filter((line) => line.startsWith('update'))).toEqual([]);
    });
  });
});

test('deleting an item does not make a later flush touch its owner', async () => {
  const { em, Post, stored, nextDayAsBob } = await openBlog();
  const [post, other] = ['a', 'b'].map((title) => em.create(Post, { title }));
  await em.flush();
  post.related.add(other);
  await em.flush();
  await em.remove(other).flush();
  nextDayAsBob();
  await em.flush();
  expect(await stored()).toEqual([[1, 1, 1, 1]]);
});

test('a fork with a fresh event manager is audited', async () => {
  const { orm, Post, stored } = await openBlog();
  const em = orm.em.fork({ freshEventManager: true });
  em.create(Post, { title: 'a' });
  await em.flush();
  expect(await stored()).toEqual([[1, 1, 1, 1]]);
});

test('what a failed flush filled in does not outlive it', async () => {
  const { em, Post, stored, nextDayAsBob } = await openBlog();
  const old = em.create(Post, { title: 'old', slug: 'taken' });
  await em.flush();
  nextDayAsBob();
  old.title = 'changed';
  const post = em.create(Post, { title: 'new', slug: 'taken' });
  await expect(em.flush()).rejects.toThrow(/unique/i);
  nextDayAsBob();
  old.title = 'old';
  post.slug = 'free';
  await em.persist(post).flush();
  expect(await stored()).toEqual([
    [1, 1, 1, 1],
    [3, 2, 3, 2],
  ]);
});

test('insert, nativeUpdate and the query builder pass it by', async () => {
  const { em, Post, stored, world } = await openBlog();
  await em.insert(Post, { title: 'a', createdAt: day(9), updatedAt: day(9) });
  await em.nativeUpdate(Post, 1, { title: 'b' });
  await em.createQueryBuilder(Post).update({ title: 'c' }).execute();
  expect(await stored()).toEqual([[9, null, 9, null]]);
  expect(world.readings).toBe(0);
});

describe('the actor', () => {
  const mappings = {
    relation: [{}, (value, User) => value instanceof User && value.id === 2],
    ref: [{ ref: true }, (value) => Reference.isReference(value) && value.id === 2],
    mapToPk: [{ mapToPk: true }, (value) => value === 2],
    number: [{ kind: 'scalar', entity: undefined, type: 'number' }, (value) => value === 2],
    string: [{ kind: 'scalar', entity: undefined, type: 'string' }, (value) => value === '2'],
  };

  test.each(Object.keys(mappings))('an entity, a Ref or a key fills a %s', async (name) => {
    const [mapping, isBob] = mappings[name];
    const { em, orm, Post, User, world, bob } = await openBlog(undefined, {
      overrides: { createdBy: mapping },
    });
    for (const actor of [bob, ref(bob), 2]) {
      world.actor = actor;
      const post = em.create(Post, { title: 'a' });
      await em.flush();
      expect(isBob(post.createdBy, User)).toBe(true);
      expect(isBob((await orm.em.fork().findOne(Post, post.id)).createdBy, User)).toBe(true);
    }
  });

  test("unsaved changes to another entity manager's actor are not flushed", async () => {
    const { em, orm, Post, User, ann } = await openBlog();
    ann.name = 'unsaved';
    em.create(Post, { title: 'a' });
    await em.flush();
    await em.flush();
    expect((await orm.em.fork().findOne(User, 1)).name).toBe('Ann');
  });

  test('a required field with no actor fails before any SQL, and the flush can be repeated', async () => {
    const blog = await openBlog(undefined, { overrides: { createdBy: { nullable: false } } });
    const { em, Post, world, sql } = blog;
    world.actor = null;
    const post = em.create(Post, { title: 'a' });
    sql.splice(0);
    await expect(em.flush()).rejects.toMatchObject({
      code: 'ACTOR_REQUIRED',
      message: expect.stringContaining('Post.createdBy'),
    });
    expect([sql, post.createdAt]).toEqual([[], undefined]);
    post.createdBy = em.getReference(blog.User, 2);
    await em.persist(post).flush();
    expect(await blog.stored()).toEqual([[1, 2, 1, null]]);
  });

  test.each([
    ['INVALID_ACTOR', () => ({ id: 1, name: 'a session' })],
    ['INVALID_ACTOR', () => true],
    ['INVALID_ACTOR', ({ em, Tag }) => em.getReference(Tag, 1)],
    ['ACTOR_NOT_SAVED', ({ User }) => new User()],
  ])('%s', async (code, actor) => {
    const blog = await openBlog();
    blog.world.actor = actor(blog);
    blog.em.create(blog.Post, { title: 'a' });
    await expect(blog.em.flush()).rejects.toMatchObject({ code });
    expect(await blog.stored()).toEqual([]);
  });
});

describe('the clock', () => {
  test("is the system's by default", async () => {
    const { em, Post } = await openBlog(undefined, { audit: { clock: undefined } });
    const before = Date.now();
    const post = em.create(Post, { title: 'a' });
    await em.flush();
    expect(post.createdAt.getTime()).toBeGreaterThanOrEqual(before);
    expect(post.createdAt.getTime()).toBeLessThanOrEqual(Date.now());
  });

  test.each([[{ now: () => 5 }], [{ now: () => new Date(Number.NaN) }], [() => undefined]])(
    'must give a valid date',
    async (clock) => {
      const { em, Post } = await openBlog(undefined, { audit: { clock } });
      em.create(Post, { title: 'a' });
      await expect(em.flush()).rejects.toMatchObject({ code: 'INVALID_TIME' });
    },
  );
});

test.each([
  ['a column', (post) => Object.assign(post, { title: 'mine' })],
  ['a collection', (post, _other, tag) => post.tags.add(tag)],
  [
    'a unique column',
    (post, other) => [other, post].map((each) => Object.assign(each, { slug: `mine ${each.id}` })),
  ],
])("a change to %s records its actor over another's that it has not seen", async (_, change) => {
  const { em, orm, Post, Tag, stored, nextDayAsBob, world, ann } = await openBlog();
  const [other, post] = ['a', 'b'].map((title) => em.create(Post, { title }));
  const tag = em.create(Tag, {});
  await em.flush();
  nextDayAsBob();
  await orm.em.fork().upsert(Post, { id: post.id, title: 'theirs' });
  Object.assign(world, { today: 3, actor: ann });
  change(post, other, tag);
  await em.flush();
  expect((await stored())[1]).toEqual([1, 1, 3, 1]);
});

test.each([
  ['persisted', (em, post) => em.persist(post).flush()],
  ['upserted', (em, post) => em.upsert(post)],
])('an entity that is deleted and then %s again is updated', async (_, write) => {
  const { em, Post, stored, nextDayAsBob } = await openBlog();
  const post = em.create(Post, { title: 'a' });
  await em.flush();
  await em.remove(post).flush();
  nextDayAsBob();
  await write(em, post);
  expect(await stored()).toEqual([[1, 1, 2, 2]]);
});
