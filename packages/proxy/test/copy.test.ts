import { ProxyManager, pendingChanges, syncFromEntity, syncToEntity } from '@mikro-inject/proxy';
import { allDatabases } from '@mikro-inject/testing';
import { wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { bytesOf, day, failure, ids, openBlog } from './model.ts';

const copy = { mode: 'copy' };

function editEverything(draft, { em, Author, Tag }) {
  draft.due.setUTCDate(2);
  draft.extra.list.push(2);
  bytesOf(draft)[0] = 0;
  draft.bytes = Buffer.from(bytesOf(draft));
  draft.price.add(1);
  draft.place.since.setUTCDate(2);
  draft.stops[0].city = 'Bern';
  draft.body.set('short');
  draft.author = em.getReference(Author, 2);
  draft.tags.add(em.getReference(Tag, 3));
  draft.reading.set(draft.reading.getItems().reverse());
}

const summary = (a) => [
  ...[
    a.due,
    a.extra.list,
    bytesOf(a)[0],
    a.price.cents,
    a.place.since,
    a.stops[0].describe(),
    a.body.unwrap(),
  ],
  ...[a.author.id, ids(a.tags).sort(), ids(a.reading)],
];
const original = [day(1), [1], 97, 7, day(1), 'in Rome', 'long', 1, [1, 2], [1, 2]];
const edited = [day(2), [1, 2], 0, 8, day(2), 'in Bern', 'short', 2, [1, 2, 3], [2, 1]];

describe.each(allDatabases)('on $name', (database) => {
  test('a copy shares nothing with its entity, before or after a sync', async () => {
    const blog = await openBlog(database, copy);
    const { em, article, proxy } = await blog.load();
    expect(pendingChanges(proxy)).toEqual({});
    editEverything(proxy, { ...blog, em });
    await em.flush();
    expect([summary(proxy), summary(article), blog.sql]).toEqual([edited, original, []]);
    expect(Object.keys(pendingChanges(proxy))).toHaveLength(10);

    syncToEntity(proxy);
    expect(pendingChanges(proxy)).toEqual({});
    proxy.extra.list.push(3);
    proxy.place.since.setUTCDate(3);
    await em.flush();
    expect([summary(article), summary((await blog.load()).article)]).toEqual([edited, edited]);
  });

  test('changes to the entity do not show until syncFromEntity', async () => {
    const blog = await openBlog(database, copy);
    const { em, article, proxy } = await blog.load();
    editEverything(article, { ...blog, em });
    proxy.title = 'dropped';
    expect(summary(proxy)).toEqual(original);
    syncFromEntity(proxy, ['due']);
    expect([proxy.due, proxy.title]).toEqual([day(2), 'dropped']);
    syncFromEntity(proxy);
    expect([summary(proxy), proxy.title, pendingChanges(proxy)]).toEqual([edited, 'first', {}]);
  });

  test('a sync never undoes a newer change to another property or item', async () => {
    const { load, Tag } = await openBlog(database, copy);
    const { em, article, proxy } = await load();
    proxy.title = 'draft';
    proxy.due = day(1);
    proxy.tags.remove((tag) => tag.id === 1);
    Object.assign(article, { cents: 200, due: day(5) });
    article.tags.add(em.getReference(Tag, 3));
    syncToEntity(proxy);
    article.title = 'newer';
    syncToEntity(proxy);
    await em.flush();
    const stored = (await load()).article;
    expect([stored.title, stored.cents, stored.due, ids(stored.tags).sort()]).toEqual([
      'newer',
      200,
      day(5),
      [2, 3],
    ]);
  });

  // MongoDB keeps the items of a many-to-many in the document, so they are always known.
  test.skipIf(database.family === 'mongodb')(
    'what is loaded later joins the copy, and copying loads nothing',
    async () => {
      const { load, sql, proxies, Tag, TagActions } = await openBlog(database, copy);
      const { em, article, proxy } = await load([]);
      expect(proxy.tags.add(em.getReference(Tag, 3))).toBe(1);
      expect(() => proxy.tags.getItems()).toThrow(/not initialized/);
      expect(() => proxy.tags.removeAll()).toThrow(
        expect.objectContaining(failure('PROPERTY_NOT_LOADED', 'tags')),
      );
      expect([proxy.tags.isInitialized(), proxy.body.isInitialized(), sql]).toEqual([false, false, []]);
      expect(proxies.transform(await proxy.tags.load())).toBe(proxy.tags);
      expect(await proxy.body.load()).toBe('long');
      expect(proxy.tags[2]).toBeInstanceOf(TagActions);
      expect([proxy.tags.getIdentifiers().sort(), ids(article.tags).sort()]).toEqual([
        [1, 2, 3],
        [1, 2],
      ]);
      expect(Object.keys(pendingChanges(proxy))).toEqual(['tags']);
    },
  );

  test('an addition to an unloaded collection syncs', async () => {
    const { load, proxies, Tag } = await openBlog(database, copy);
    const { em, proxy } = await load([]);
    proxy.tags.add(proxies.transform(em.getReference(Tag, 3)));
    syncToEntity(proxy);
    await em.flush();
    expect([ids((await load()).article.tags).sort(), pendingChanges(proxy)]).toEqual([[1, 2, 3], {}]);
  });
});

test('a copy of a bare reference fills in when it is loaded, keeping its edits', async () => {
  const { orm, proxies, Article } = await openBlog(undefined, copy);
  const draft = proxies.transform(orm.em.fork().getReference(Article, 1));
  draft.title = 'draft';
  await wrap(draft).init({ populate: ['tags'] });
  expect([draft.cents, draft.tags.length]).toEqual([100, 2]);
  expect(pendingChanges(draft)).toEqual({ title: { from: 'first', to: 'draft' } });
});

test('syncProperties limits a sync, and an argument overrides it', async () => {
  const { load } = await openBlog(undefined, { ...copy, syncProperties: ['title'] });
  const { article, proxy } = await load();
  Object.assign(proxy, { title: 'a', cents: 1, token: 'b', attachment: 'c' });
  syncToEntity(proxy);
  expect(article).toMatchObject({ title: 'a', cents: 100, token: 'hidden' });
  expect(() => syncToEntity(proxy, ['cents', 'tokn'])).toThrow(
    expect.objectContaining(failure('UNKNOWN_PROPERTY', /'tokn'.*Article/)),
  );
  expect(pendingChanges(proxy).cents).toEqual({ from: 100, to: 1 });
  syncToEntity(proxy, ['cents']);
  expect(article).toMatchObject({ cents: 1, token: 'hidden' });
  syncToEntity(proxy, 'all');
  expect(article).toMatchObject({ token: 'b', attachment: 'c' });
});

test('relations of a copy are proxies, and a sync stores their entities', async () => {
  const { load, AuthorActions } = await openBlog(undefined, copy);
  const { article, proxy } = await load();
  const [ann, bob] = [article.author, article.editor.unwrap()];
  [proxy.author, proxy.editor] = [proxy.editor.$, proxy.author];
  expect([proxy.author, proxy.editor.$].map((person) => person instanceof AuthorActions)).toEqual([
    true,
    true,
  ]);
  expect([ann.articles.length, bob.articles.length]).toEqual([1, 0]);
  syncToEntity(proxy);
  expect([article.author === bob, article.editor.$ === ann, bob.articles[0] === article]).toEqual([
    true,
    true,
    true,
  ]);
});

test('assigning to and serialising a copy stay on the copy', async () => {
  const { load, proxies, Article } = await openBlog(undefined, copy);
  const { em, article, proxy } = await load();
  wrap(proxy).assign({ title: 'a', author: 2, tags: [3], place: { city: 'Bern' } });
  em.assign(proxy, { cents: 1 });
  expect(JSON.parse(JSON.stringify(proxy))).toMatchObject({ title: 'a', cents: 1, place: { city: 'Bern' } });
  expect([ids(proxy.tags), summary(article), article.title, article.place.city]).toEqual([
    [3],
    original,
    'first',
    'Oslo',
  ]);

  const fresh = new Article();
  wrap(proxies.transform(fresh)).assign({ title: 'b' });
  expect([proxies.transform(fresh).title, fresh.title]).toEqual(['b', undefined]);
});

test('bad arguments', async () => {
  const { article, proxy } = await (await openBlog(undefined, copy)).load();
  expect(() => syncToEntity(article)).toThrow(expect.objectContaining(failure('NOT_A_PROXY', 'Article')));
  expect(() => syncToEntity(proxy, 'title')).toThrow(
    expect.objectContaining(failure('INVALID_PROXY_OPTIONS')),
  );
  expect(() => proxy.tags.add(3)).toThrow(expect.objectContaining(failure('NOT_AN_ENTITY', 'a number')));
});

test('with no ORM, a copy takes the fields of its class, and relations by identity', () => {
  class Person {}
  class PersonActions extends Person {}
  class Team {
    lead = new Person();
    members = [this.lead];
    _name = 'old';
    get name() {
      return this._name;
    }
    set name(name) {
      this._name = name;
    }
  }
  const proxies = new ProxyManager()
    .register(Person, PersonActions)
    .register(Team, class extends Team {}, copy);
  const [team, person] = [Object.assign(new Team(), { name: 'loaded' }), new Person()];
  const draft = proxies.transform(team);
  expect([draft.name, draft.lead === proxies.transform(team.lead), pendingChanges(draft)]).toEqual([
    'loaded',
    true,
    {},
  ]);
  Object.assign(draft, { name: 'new', lead: proxies.transform(person) });
  draft.members.push(draft.lead);
  expect([team.name, team.members.length]).toEqual(['loaded', 1]);
  expect(Object.keys(pendingChanges(draft)).sort()).toEqual(['lead', 'members', 'name']);
  syncToEntity(draft);
  expect([team.name, team.lead === person, team.members[1] === person]).toEqual(['new', true, true]);
});
