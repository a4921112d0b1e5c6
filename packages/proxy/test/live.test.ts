import { inspect } from 'node:util';
import { entityOf, pendingChanges, syncToEntity } from '@mikro-inject/proxy';
import { allDatabases } from '@mikro-inject/testing';
import { ref, serialize, wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { ids, openBlog } from './model.ts';

describe.each(allDatabases)('on $name', (database) => {
  test('reads and writes reach the entity at once, and are flushed', async () => {
    const { load, ArticleActions } = await openBlog(database);
    const { em, article, proxy } = await load();
    expect(proxy).toBeInstanceOf(ArticleActions);
    article.title = 'direct';
    expect(proxy.shout()).toBe('DIRECT!');
    expect(proxy.setTitle('through')).toBe(proxy);
    proxy.extra.list.push(2);
    proxy.stops.pop();
    proxy.attachment = 'not mapped';
    expect([article.title, article.attachment, pendingChanges(proxy)]).toEqual(['through', 'not mapped', {}]);
    syncToEntity(proxy);
    await em.flush();
    expect((await load()).article).toMatchObject({ title: 'through', extra: { list: [1, 2] }, stops: [] });
  });

  test('loaded relations come back as proxies, round cycles, with no query', async () => {
    const { load, sql, AuthorActions, TagActions } = await openBlog(database);
    const { proxy } = await load(['author.articles', 'editor', 'tags.articles']);
    const { author, editor, tags } = proxy;
    for (const person of [author, editor.$, editor.get(), editor.unwrap(), editor.getEntity()]) {
      expect(person).toBeInstanceOf(AuthorActions);
    }
    expect(author.articles[0]).toBe(proxy);
    expect(tags[0].articles.getItems()[0]).toBe(proxy);
    expect([tags === proxy.tags, tags.$ === tags, tags.owner === proxy]).toEqual([true, true, true]);
    const isProxy = (tag) => tag instanceof TagActions;
    const lists = [
      [...tags],
      tags.getItems(),
      tags.slice(),
      tags.filter(isProxy),
      Object.values(tags.indexBy('id')),
    ];
    expect(lists.map((list) => list.filter(isProxy).length)).toEqual([2, 2, 2, 2, 2]);
    expect(tags.map(isProxy)).toEqual([true, true]);
    expect(tags.map(entityOf).some(isProxy)).toBe(false);
    expect(tags.reduce((all, tag) => all.concat(tag.id), [])).toEqual(tags.getIdentifiers());
    expect([tags.contains(tags[0]), tags.length, sql]).toEqual([true, 2, []]);
  });

  test('unloaded relations are proxies too, and load only when asked', async () => {
    const { load, sql, AuthorActions, TagActions } = await openBlog(database);
    const { proxy } = await load([]);
    const { author, editor, tags } = proxy;
    expect(author).toBeInstanceOf(AuthorActions);
    expect([author.id, author.name, editor.id, editor.isInitialized(), tags.isInitialized(), sql]).toEqual([
      1,
      undefined,
      2,
      false,
      // The document holds the keys of the tags.
      database.family === 'mongodb',
      [],
    ]);
    await wrap(author).init();
    expect(author.name).toBe('Ann');
    expect(await editor.load()).toBe(editor.unwrap());
    expect(await tags.load()).toBe(tags);
    expect((await tags.loadItems())[1]).toBeInstanceOf(TagActions);
  });

  test('a proxy given to a relation or collection is stored as its entity', async () => {
    const { load, proxies, Tag, Author } = await openBlog(database);
    const { em, article, proxy } = await load();
    const [ann, bob, third] = [
      em.getReference(Author, 1),
      em.getReference(Author, 2),
      em.getReference(Tag, 3),
    ];
    const ways = [
      (author) => Object.assign(proxy, { author }),
      (author) => proxy.handTo(author),
      (author) => wrap(proxy).assign({ author }),
      (author) => em.assign(proxy, { author }),
    ];
    for (const assign of ways) {
      article.author = ann;
      assign(proxies.transform(bob));
      expect(article.author).toBe(bob);
    }
    for (const editor of [proxies.transform(ann), ref(proxies.transform(ann)), proxies.transform(ref(ann))]) {
      proxy.editor = editor;
      expect(article.editor.unwrap()).toBe(ann);
    }
    proxy.tags.add(proxies.transform(third));
    proxy.tags.remove(proxy.tags[0]);
    article.reading.add(proxies.transform(third));
    expect([article.tags[1] === third, article.reading[2] === third]).toEqual([true, true]);
    proxy.reading.set(proxy.tags);
    await em.flush();
    const stored = (await load()).article;
    expect([stored.author.id, stored.editor.id, ids(stored.tags).sort(), ids(stored.reading)]).toEqual([
      2,
      1,
      [2, 3],
      [2, 3],
    ]);
  });

  test.each(['live', 'copy'])('em.persist and em.remove act on the entity of a %s proxy', async (mode) => {
    const { load, proxies, Article } = await openBlog(database, { mode });
    const { em, proxy } = await load();
    const fresh = Object.assign(new Article(), { title: 'second' });
    em.persist([proxy, proxies.transform(fresh), fresh]).persist(proxies.transform(fresh));
    await em.flush();
    expect([await em.count(Article), fresh.id, proxies.transform(fresh).id]).toEqual([2, 2, 2]);
    await em.remove(proxies.transform(fresh)).flush();
    expect(await em.count(Article)).toBe(1);
  });
});

test("MikroORM's queries and em.create take a proxy for its entity", async () => {
  const { load, Article } = await openBlog();
  const { em, article, proxy } = await load();
  expect(await em.find(Article, { author: proxy.author })).toHaveLength(1);
  const other = em.create(Article, { title: 'b', author: proxy.author, tags: [proxy.tags[0]] });
  expect([other.author === article.author, other.tags[0] === article.tags[0]]).toEqual([true, true]);
});

test('a proxy forced on a bare entity is flushed as its entity', async () => {
  const { load, proxies, Author } = await openBlog();
  const { em, article } = await load();
  const cy = Object.assign(new Author(), { name: 'Cy' });
  article.author = proxies.transform(cy);
  await em.persist(cy).flush();
  expect([await em.count(Author), (await load()).article.author.name]).toEqual([3, 'Cy']);
});

test('a transformed Ref given to em.persist makes no second row', async () => {
  const { load, orm, Author } = await openBlog();
  const { em, proxy } = await load();
  await expect(async () => em.persist(proxy.editor).flush()).rejects.toThrow(/AuthorActions/);
  expect(await orm.em.fork().count(Author)).toBe(2);
});

test.each([
  ['live', []],
  ['live', ['author', 'editor', 'reading']],
  ['copy', []],
  ['copy', ['author', 'editor', 'reading']],
])('a %s proxy serialises as its entity, without services (populate %j)', async (mode, populate) => {
  const { load } = await openBlog(undefined, { mode });
  const { article, proxy } = await load(populate);
  expect(JSON.parse(JSON.stringify([proxy]))).toEqual(JSON.parse(JSON.stringify([article])));
  expect(wrap(proxy).toObject()).toEqual(wrap(article).toObject());
  expect(serialize(proxy, { populate })).toEqual(serialize(article, { populate }));
  expect(JSON.stringify(proxy)).not.toMatch(/secret|hidden/);
  expect(inspect(proxy, { depth: 4 })).toMatch(/title: 'first'/);
  expect(inspect([proxy, { ...proxy }], { depth: 4 })).not.toMatch(/secret/);
  expect(proxy.mailer.apiKey).toBe('secret');
});

test('a live proxy in a cycle serialises as its entity', async () => {
  const { load } = await openBlog();
  const populate = ['author.articles', 'tags.articles'];
  const { article, proxy } = await load(populate);
  expect(JSON.stringify(proxy)).toBe(JSON.stringify(article));
  expect(JSON.stringify(proxy.tags)).toBe(JSON.stringify(article.tags));
  expect(wrap(proxy).serialize({ populate })).toEqual(serialize(article, { populate }));
});
