import { allDatabases } from '@mikro-inject/testing';
import { RequestContext } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, openBlog } from './model.ts';

describe.each(allDatabases)('on $name', (database) => {
  const build = (Post, data) => Object.assign(new Post(), data);
  const ways = {
    data: async (em, Post, data) => em.upsert(Post, data),
    entity: async (em, Post, data) => em.upsert(build(Post, data)),
    repository: async (em, Post, data) => em.getRepository(Post).upsert(data),
    'many rows': async (em, Post, data) => (await em.upsertMany(Post, [data]))[0],
    'many entities': async (em, Post, data) => (await em.upsertMany([build(Post, data)]))[0],
    'merge fields': (em, Post, data) => em.upsert(Post, data, { onConflictMergeFields: ['title'] }),
    'merge *': (em, Post, data) => em.upsert(Post, { slug: null, ...data }, { onConflictMergeFields: ['*'] }),
    'exclude fields': (em, Post, data) => em.upsert(Post, data, { onConflictExcludeFields: ['slug'] }),
    'no identity map': (em, Post, data) => em.upsert(Post, data, { disableIdentityMap: true }),
  };

  test.each(Object.keys(ways))('%s: keeps the created pair of an existing row', async (way) => {
    const { orm, Post, stored, stampsOf, nextDayAsBob, world, sql } = await openBlog(database);
    const inserted = await ways[way](orm.em.fork(), Post, Object.freeze({ id: 1, title: 'a' }));
    expect([stampsOf(inserted), ...(await stored())]).toEqual(Array(2).fill([1, 1, 1, 1]));
    nextDayAsBob();
    const em = orm.em.fork();
    const updated = await ways[way](em, Post, { id: 1, title: 'b' });
    expect([stampsOf(updated), ...(await stored())]).toEqual(Array(2).fill([1, 1, 2, 2]));
    sql.splice(0);
    await em.flush();
    expect([sql, world.readings]).toEqual([[], 1]);
  });

  test('new and existing rows by a unique column, over several batches, take one reading', async () => {
    const { em, orm, Post, stored, stampsOf, nextDayAsBob, world } = await openBlog(database);
    world.actor = null;
    await orm.em.fork().upsert(Post, { slug: 'a', title: 'a' });
    nextDayAsBob();
    const rows = ['a', 'b', 'c'].map((slug) => ({ slug, title: 'new' }));
    const posts = await em.upsertMany(Post, rows, { batchSize: 2 });
    const expected = [
      [1, null, 2, 2],
      [2, 2, 2, 2],
      [2, 2, 2, 2],
    ];
    expect([posts.map(stampsOf), await stored()]).toEqual([expected, expected]);
    expect(world).toMatchObject({ readings: 1, asked: 1 });
  });

  test.each([true, false])('a loaded entity, with upsertManaged: %s', async (upsertManaged) => {
    const { em, Post, stored, nextDayAsBob } = await openBlog(database, { upsertManaged });
    const [post] = ['a', 'b'].map((title) => em.create(Post, { title }));
    await em.flush();
    nextDayAsBob();
    post.title = 'c';
    await em.upsert(post);
    await em.upsert(Post, { id: 2, title: 'd' });
    await em.flush();
    expect(await stored()).toEqual(Array(2).fill([1, 1, 2, 2]));
  });

  test('an ignored conflict changes nothing; given values are kept on insert', async () => {
    const { em, orm, Post, stored, stampsOf, nextDayAsBob } = await openBlog(database);
    await orm.em.fork().upsert(Post, { id: 1, title: 'a', createdAt: day(9) });
    nextDayAsBob();
    const post = await em.upsert(Post, { id: 1, title: 'b' }, { onConflictAction: 'ignore' });
    expect([stampsOf(post), ...(await stored())]).toEqual(Array(2).fill([9, 1, 1, 1]));
  });
});

test("the actor is asked with the request's entity manager", async () => {
  const seen = [];
  const { orm, Post } = await openBlog(undefined, { audit: { actor: (em) => void seen.push(em) } });
  await RequestContext.create(orm.em, async () => {
    await orm.em.upsert(Post, { id: 1, title: 'a' });
    expect(seen.at(-1)).toBe(RequestContext.getEntityManager());
  });
});

test('other classes and empty lists are left alone', async () => {
  const { em, Post, Note, world } = await openBlog();
  await em.insert(Post, { id: 1, title: 'a', createdAt: day(9), updatedAt: day(9) });
  expect(await em.upsertMany(Post, [])).toEqual([]);
  expect((await em.upsert(Note, { id: 1, post: 1 })).post.id).toBe(1);
  expect(world).toMatchObject({ readings: 0, asked: 0 });
});

test('what a failed upsert filled in does not outlive it', async () => {
  const { em, Post, stored, nextDayAsBob } = await openBlog();
  const post = Object.assign(new Post(), { id: 1, title: null });
  await expect(em.upsert(post)).rejects.toThrow(/title/);
  nextDayAsBob();
  await em.upsert(Object.assign(post, { title: 'a' }));
  expect(await stored()).toEqual([[2, 2, 2, 2]]);
});

test("the clock and the actor get the request's entity manager, whatever writes", async () => {
  const seen = [];
  const note = (em) => void seen.push(em === RequestContext.getEntityManager());
  const audit = { actor: note, clock: (em) => note(em) ?? { now: () => day(1) } };
  const { orm, Post } = await openBlog(undefined, { audit });
  seen.length = 0;
  await RequestContext.create(orm.em, async () => {
    await orm.em.persist(orm.em.create(Post, { title: 'a' })).flush();
    await orm.em.upsertMany(Post, [{ id: 2, title: 'a' }], { disableIdentityMap: true });
    await orm.em.clone?.(Post, { id: 1 });
  });
  expect(seen).toEqual(Array(orm.em.clone ? 6 : 4).fill(true));
});
