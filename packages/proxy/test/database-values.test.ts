import {
  applyChanges,
  ProxyManager,
  pendingChanges,
  serializeChanges,
  syncToEntity,
} from '@mikro-inject/proxy';
import { databases, mongoDatabases, openOrm, ormMajor } from '@mikro-inject/testing';
import { Collection, EntitySchema, MongoNamingStrategy, raw } from '@mikro-orm/core';
import { expect, test } from 'vitest';
import { failure, ids, openBlog } from './model.ts';

const openDraft = async (database) => {
  const blog = await openBlog(database, { mode: 'copy' });
  return { ...blog, ...(await blog.load()) };
};

test.each(databases)('each raw fragment that is synced runs once, on $name', async (database) => {
  const { em, proxy, load } = await openDraft(database);
  // MikroORM 6 lets a fragment be assigned only once.
  const again = raw('cents + 10');
  for (const cents of [raw('cents + 1'), raw('cents + 1'), again, ormMajor > 6 ? again : raw('cents + 10')]) {
    proxy.cents = cents;
    proxy.price = raw('price + 1');
    syncToEntity(proxy);
    await em.flush();
    syncToEntity(proxy);
    await em.flush();
  }
  expect([proxy.cents, proxy.price.cents, pendingChanges(proxy)]).toEqual([122, 11, {}]);
  expect((await load()).article.cents).toBe(122);
});

test('a raw fragment cannot be stored', async () => {
  const { proxy } = await openDraft();
  proxy.cents = raw('cents + 1');
  expect(() => serializeChanges(proxy)).toThrow(
    expect.objectContaining(failure('UNSTORABLE_CHANGE', /raw SQL/)),
  );
});

test.each([
  ['loadItems', (tags) => tags.loadItems({ refresh: true })],
  ['load', (tags) => tags.load({ refresh: true })],
  ['init', (tags) => tags.init()],
])("%s shows a draft the stored items, and keeps the draft's own edits", async (_name, reload) => {
  const { em, proxy, load, Tag } = await openDraft();
  const theirs = await load();
  theirs.article.tags.add(theirs.em.getReference(Tag, 3));
  await theirs.em.flush();
  expect([ids(await reload(proxy.tags)).sort(), pendingChanges(proxy)]).toEqual([[1, 2, 3], {}]);

  proxy.tags.remove(em.getReference(Tag, 1));
  theirs.article.tags.remove(theirs.em.getReference(Tag, 2));
  await theirs.em.flush();
  expect(ids(await reload(proxy.tags))).toEqual([3]);
  syncToEntity(proxy);
  await em.flush();
  expect(ids((await load()).article.tags)).toEqual([3]);
});

test("a draft's new order outlasts a reload", async () => {
  const { proxy, load, Tag } = await openDraft();
  proxy.reading.set(proxy.reading.getItems().reverse());
  const theirs = await load();
  theirs.article.reading.add(theirs.em.getReference(Tag, 3));
  await theirs.em.flush();
  expect(ids(await proxy.reading.loadItems({ refresh: true }))).toEqual([2, 1, 3]);
});

test('a lazy value that is loaded again is the stored one, and no change', async () => {
  const { em, proxy, Article } = await openDraft();
  await proxy.body.load();
  await em.nativeUpdate(Article, 1, { body: 'theirs' });
  expect([await proxy.body.load({ refresh: true }), pendingChanges(proxy)]).toEqual(['theirs', {}]);
});

test.skipIf(mongoDatabases.length === 0)(
  'ObjectIds are stored and applied: as a key, a relation and a value',
  async () => {
    const { ObjectId } = await import('@mikro-orm/mongodb');
    class Page {
      links = new Collection(this);
    }
    const properties = {
      _id: { type: 'ObjectId', primary: true },
      id: { type: 'string', serializedPrimaryKey: true },
      file: { type: 'ObjectId' },
      parent: { kind: 'm:1', entity: () => Page, nullable: true },
      links: { kind: 'm:n', entity: () => Page },
    };
    const entities = [new EntitySchema({ class: Page, properties })];
    const { orm } = await openOrm({ entities, namingStrategy: MongoNamingStrategy }, mongoDatabases[0]);
    const [before, after] = [new ObjectId(), new ObjectId()];
    const seed = orm.em.fork();
    const [page, other] = [before, before].map((file) => seed.create(Page, { file }));
    await seed.flush();
    const draft = new ProxyManager().register(Page, class extends Page {}, { mode: 'copy' }).transform(page);
    draft.file = new ObjectId(before.toHexString());
    expect([draft.id, pendingChanges(draft)]).toEqual([page.id, {}]);
    Object.assign(draft, { file: after, parent: other }).links.add(other);
    const stored = JSON.parse(JSON.stringify(serializeChanges(draft)));
    expect(stored.key).toEqual([{ $type: 'objectId', value: page.id }]);

    const em = orm.em.fork();
    const [target, wrong] = await em.find(Page, {}, { populate: ['links'], orderBy: { _id: 1 } });
    expect(() => applyChanges(wrong, stored)).toThrow(
      expect.objectContaining(failure('CHANGES_FOR_OTHER_ENTITY')),
    );
    applyChanges(target, stored);
    await em.flush();
    expect(await em.getCollection(Page).findOne({ _id: page._id })).toStrictEqual({
      _id: page._id,
      file: after,
      parent: other._id,
      links: [other._id],
    });
    expect(() => applyChanges(target, stored)).toThrow(expect.objectContaining(failure('DRAFT_CONFLICT')));
  },
);
