import { entityOf, ProxyManager, pendingChanges } from '@mikro-inject/proxy';
import { assign, LockMode, wrap } from '@mikro-orm/core';
import { expect, test } from 'vitest';
import { failure, ids, openBlog } from './model.ts';

test.each([
  ['em.assign', (em, article, data) => em.assign(article, data)],
  ['assign', (_em, article, data) => assign(article, data)],
  ['wrap().assign', (_em, article, data) => wrap(article).assign(data)],
])('%s stores the entities of proxies in collections and relations', async (_name, write) => {
  const { load, proxies, Tag, Author } = await openBlog();
  const { em, article, proxy } = await load();
  const third = em.getReference(Tag, 3);
  const data = { tags: [proxy.tags[0], proxies.transform(third)], author: proxy.editor.unwrap() };
  write(em, article, Object.freeze(data));
  write(em, article, { reading: proxies.transform(third) });
  expect([article.tags[1] === third, article.author === em.getReference(Author, 2)]).toEqual([true, true]);
  await em.flush();
  const stored = (await load()).article;
  expect([ids(stored.tags).sort(), ids(stored.reading), stored.author.id]).toEqual([[1, 3], [1, 2, 3], 2]);
});

test.each(['live', 'copy'])('em.assign takes the %s proxy of a new entity', async (mode) => {
  const { orm, proxies, Article } = await openBlog(undefined, { mode });
  const proxy = proxies.transform(new Article());
  expect(orm.em.fork().assign(proxy, { title: 'new', author: 1 })).toBe(proxy);
  expect([proxy.title, proxy.author.id, entityOf(proxy).title]).toEqual([
    'new',
    1,
    mode === 'live' ? 'new' : undefined,
  ]);
});

test.each(['live', 'copy'])(
  "a %s proxy is a filter's parameter, in forks and transactions too",
  async (mode) => {
    const { load, Article, Author, AuthorActions } = await openBlog();
    const { em } = await load();
    const proxies = new ProxyManager().register(Author, AuthorActions, { mode });
    const [ann, bob] = proxies.transform(await em.find(Author, {}, { orderBy: { id: 1 } }));
    const cond = ({ author }) => ({ author });
    if (em.addFilter.length > 1) em.addFilter('own', cond, [Article]);
    else em.addFilter({ name: 'own', cond, entity: [Article] });
    for (const [author, count] of [
      [ann, 1],
      [bob, 0],
      [[ann, bob], 1],
    ]) {
      em.setFilterParams('own', { author });
      expect([
        await em.count(Article),
        (await em.fork().find(Article, {}, { populate: ['author'] })).length,
        await em.transactional((inner) => inner.count(Article)),
        (await em.find(Article, {}, { filters: { own: { author } }, populate: ['tags.articles'] })).length,
      ]).toEqual(Array(4).fill(count));
    }
  },
);

test.each(['live', 'copy'])(
  'populate, refresh, lock and merge act on the entity of a %s proxy',
  async (mode) => {
    const { load, Article, orm } = await openBlog(undefined, { mode });
    const { em, article, proxy } = await load([]);
    expect((await em.populate([proxy], ['tags']))[0]).toBe(proxy);
    expect([ids(proxy.tags), ids(article.tags)]).toEqual([
      [1, 2],
      [1, 2],
    ]);
    proxy.cents = 5;
    await em.nativeUpdate(Article, 1, { title: 'theirs' });
    expect(await em.refreshOrFail(proxy)).toBe(proxy);
    expect([proxy.title, proxy.cents, article.title, pendingChanges(proxy)]).toEqual([
      'theirs',
      100,
      'theirs',
      {},
    ]);
    await em.transactional((inner) => inner.lock(proxy, LockMode.PESSIMISTIC_WRITE));
    const other = orm.em.fork();
    expect(other.merge(proxy)).toBe(proxy);
    expect(other.getReference(Article, 1)).toBe(article);
  },
);

test.each([
  ['insert', (em, proxy) => em.insert(proxy)],
  ['insertMany', (em, proxy, Author) => em.insertMany(Author, [proxy])],
  ['upsert', (em, proxy, Author) => em.getRepository(Author).upsert(proxy)],
  ['upsertMany', (em, proxy) => em.upsertMany([proxy])],
])('%s stores the entity of a live proxy, and refuses a draft', async (name, write) => {
  const { orm, Author, AuthorActions } = await openBlog();
  const proxyOf = (mode) =>
    new ProxyManager()
      .register(Author, AuthorActions, { mode })
      .transform(Object.assign(new Author(), { id: 9, name: mode }));
  await expect(write(orm.em.fork(), proxyOf('copy'), Author)).rejects.toMatchObject(
    failure('PROXY_GIVEN_TO_ORM', name),
  );
  await write(orm.em.fork(), proxyOf('live'), Author);
  expect((await orm.em.fork().findOne(Author, 9)).name).toBe('live');
});

test("a repository takes a proxy of its own class, and refuses another's", async () => {
  const { load, Article, Author } = await openBlog();
  const { em, article, proxy } = await load([]);
  await em.getRepository(Article).populate([proxy], ['tags']);
  em.getRepository(Article).assign(proxy, { title: 'new' });
  expect([ids(article.tags), article.title]).toEqual([[1, 2], 'new']);
  expect(() => em.getRepository(Author).assign(proxy, {})).toThrow("with 'Article' entity");
});
