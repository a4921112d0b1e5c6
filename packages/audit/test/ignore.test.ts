import { allDatabases, ormMajor } from '@mikro-inject/testing';
import { Collection } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, openWithDays, schema, text, time } from './model.ts';

async function openPage(database) {
  class Stats {}
  class Page {
    readers = new Collection(this);
    tags = new Collection(this);
  }
  const count = { type: 'integer', nullable: true };
  const Tag = schema('Tag', {});
  const stats = schema('Stats', { hits: count }, { class: Stats, embeddable: true });
  const properties = {
    title: text,
    slug: { ...text, unique: true },
    token: { ...text, unique: true },
    views: count,
    version: { type: 'integer', version: true },
    touched: { ...count, onUpdate: (page) => (page.touched ?? 0) + 1 },
    stats: { kind: 'embedded', entity: () => Stats, nullable: true },
    readers: { kind: 'm:n', entity: () => Tag },
    tags: { kind: 'm:n', entity: () => Tag },
    updatedAt: time,
    updatedBy: text,
  };
  const options = { entities: [Page], ignore: ['views', 'token', 'stats', 'readers'] };
  const opened = await openWithDays(
    [schema('Page', properties, { class: Page }), Tag, stats],
    options,
    database,
  );
  const [page, other] = ['a', 'b'].map((slug) =>
    opened.em.create(Page, { slug, token: slug, stats: { hits: 0 } }),
  );
  const tag = opened.em.create(Tag, {});
  await opened.em.flush();
  opened.next();
  const stored = () => opened.orm.em.fork().findOne(Page, 1, { populate: ['*'] });
  return { ...opened, Page, page, other, tag, stored };
}

const updatedOn = (n) => ({ updatedAt: day(n), updatedBy: `user ${n}` });

describe('in a flush', () => {
  const edits = {
    views: ({ page }) => Object.assign(page, { views: 1 }),
    stats: ({ page }) => page.stats.hits++,
    readers: ({ page, tag }) => page.readers.add(tag),
    token: ({ page }) => Object.assign(page, { token: 'c' }),
    otherToken: ({ other }) => Object.assign(other, { token: 'd' }),
    title: ({ page }) => Object.assign(page, { title: 'new' }),
    tags: ({ page, tag }) => page.tags.add(tag),
    slugs: ({ page, other }) => [Object.assign(page, { slug: 'c' }), Object.assign(other, { slug: 'd' })],
  };

  test.each([
    [['views', 'stats'], 1],
    [['readers'], 1],
    [['token', 'otherToken'], 1],
    [['views', 'title'], 2],
    [['readers', 'title'], 2],
    [['views', 'tags'], 2],
    [['views', 'slugs'], 2],
  ])('after changing %j, the last update is on day %i', async (names, n) => {
    const opened = await openPage();
    for (const name of names) edits[name](opened);
    await opened.em.flush();
    const { views, token, stats, readers } = opened.page;
    const stored = await opened.stored();
    expect(stored).toMatchObject({
      ...updatedOn(n),
      views: views ?? null,
      token,
      stats: { hits: stats.hits },
    });
    expect(stored.readers).toHaveLength(readers.length);
  });

  test('through a reference, an earlier change is not counted again', async () => {
    const { orm, Page, stored, next } = await openPage();
    const em = orm.em.fork();
    const page = Object.assign(em.getReference(Page, 1), { title: 'new' });
    await em.flush();
    next();
    page.views = 1;
    await em.flush();
    expect(await stored()).toMatchObject({ ...updatedOn(2), views: 1 });
  });
});

describe.each(allDatabases)('in an upsert on $name', (database) => {
  test.each([
    [{ id: 1, views: 5 }, {}, 1],
    [{ slug: 'a', views: 5 }, {}, 1],
    [{ id: 1, title: 'new', views: 5 }, { onConflictMergeFields: ['views'] }, 1],
    [{ id: 1, title: 'new', views: 5 }, { onConflictExcludeFields: ['title'] }, 1],
    [{ id: 1, title: 'new', views: 5 }, {}, 2],
    [{ id: 1, slug: 'new', views: 5 }, {}, 2],
  ])('after an upsert of %j with %j, the last update is on day %i', async (data, options, n) => {
    const { orm, Page, stored } = await openPage(database);
    await orm.em.fork().upsert(Page, data, options);
    expect(await stored()).toMatchObject({ ...updatedOn(n), views: 5 });
  });

  test('an upsert of ignored properties still stamps a new row', async () => {
    const { em, Page } = await openPage(database);
    expect(await em.upsert(Page, { id: 11, views: 5 })).toMatchObject(updatedOn(2));
  });
});

test.runIf(ormMajor >= 7)("a change in a parent's table counts beside an ignored one", async () => {
  class Doc {}
  class Memo extends Doc {}
  const base = schema('Doc', { title: text, updatedAt: time }, { class: Doc, inheritance: 'tpt' });
  const { em, next } = await openWithDays(
    [base, schema('Memo', { seen: text }, { class: Memo, extends: base })],
    { ignore: ['seen'] },
  );
  const memo = em.create(Memo, {});
  const days = [];
  for (const change of [{}, { seen: 'a' }, { seen: 'b', title: 'b' }]) {
    await em.persist(Object.assign(memo, change)).flush();
    days.push(memo.updatedAt);
    next();
  }
  expect(days).toEqual([day(1), day(1), day(3)]);
});
