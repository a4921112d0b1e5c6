import {
  applyChanges,
  ConflictError,
  ProxyManager,
  pendingChanges,
  serializeChanges,
  syncToEntity,
} from '@mikro-inject/proxy';
import { allDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import version1 from './fixtures/changes-v1.json' with { type: 'json' };
import { bytesOf, day, failure, id, ids, Money, openBlog } from './model.ts';

const copy = { mode: 'copy' };
const viaJson = (draft) => JSON.parse(JSON.stringify(serializeChanges(draft)));
const fails = (code, message) => expect.objectContaining(failure(code, message));

// Users keep this format in their databases. Never edit the fixture; add one for a new version.
describe.each(allDatabases)('version 1 on $name', (database) => {
  const values = {
    title: '"Zweite" $type 😀',
    cents: 250,
    token: null,
    due: day(2),
    extra: { list: [1, { $type: 'date', value: 'mine' }] },
    views: 6n,
    bytes: Buffer.from('cd'),
  };

  test('is what serializeChanges writes', async () => {
    const { load, Tag } = await openBlog(database, copy);
    const { em, proxy } = await load();
    Object.assign(proxy, values, { price: new Money(8), editor: proxy.author, attachment: Infinity });
    proxy.body.set('short');
    proxy.place.since = null;
    proxy.stops[0].city = 'Bern';
    proxy.reading.set([em.getReference(Tag, 3), proxy.reading[0]]);
    expect(serializeChanges(proxy)).toStrictEqual(version1);
  });

  test('is applied, from a JSON column, to a freshly loaded entity with no query', async () => {
    const { load, orm, sql, Edit } = await openBlog(database, copy);
    const writer = orm.em.fork();
    await writer.persist(writer.create(Edit, { changes: version1 })).flush();
    const { changes } = await orm.em.fork().findOne(Edit, 1);
    const { em, article } = await load();
    applyChanges(article, changes);
    expect([sql, article.attachment, article.stops[0].describe()]).toEqual([[], Infinity, 'in Bern']);
    await em.flush();
    const stored = (await load()).article;
    expect({ ...stored, bytes: Buffer.from(bytesOf(stored)) }).toMatchObject(values);
    expect([stored.body.$, stored.price.cents, stored.place.since ?? null, stored.stops[0].city]).toEqual([
      'short',
      8,
      null,
      'Bern',
    ]);
    expect([stored.editor.id, ids(stored.reading)]).toEqual([1, [3, 1]]);
  });

  test('applied to a draft, is pending until the draft is synced', async () => {
    const { load, sql } = await openBlog(database, copy);
    const { em, proxy, article } = await load();
    applyChanges(proxy, version1);
    await em.flush();
    expect([sql, article.title, article.body.$, ids(article.reading)]).toEqual([[], 'first', 'long', [1, 2]]);
    expect([proxy.title, proxy.body.$, proxy.editor.id, ids(proxy.reading)]).toEqual([
      values.title,
      'short',
      1,
      [3, 1],
    ]);
    expect(serializeChanges(proxy)).toStrictEqual(version1);
    syncToEntity(proxy);
    await em.flush();
    const stored = (await load()).article;
    expect([stored.title, stored.body.$, ids(stored.reading)]).toEqual([values.title, 'short', [3, 1]]);
  });

  test('conflicts are reported by name, with nothing applied', async () => {
    const { load, sql, Tag } = await openBlog(database, copy);
    const other = await load();
    other.article.due = day(9);
    other.article.reading.add(other.em.getReference(Tag, 3));
    other.article.tags.removeAll();
    await other.em.flush();
    const { em, article } = await load();
    const conflict = expect.objectContaining({
      ...failure('DRAFT_CONFLICT', /due, reading/),
      properties: ['due', 'reading'],
    });
    expect(() => applyChanges(article, version1)).toThrow(conflict);
    expect(() => applyChanges(article, version1)).toThrow(ConflictError);
    await em.flush();
    expect([article.title, sql]).toEqual(['first', []]);
  });

  test('a newer change to another property stays', async () => {
    const { load, Tag, Article } = await openBlog(database, copy);
    const { em, proxy } = await load();
    proxy.tags.add(em.getReference(Tag, 3));
    await em.nativeUpdate(Article, 1, { cents: 1 });
    const later = await load();
    applyChanges(later.article, viaJson(proxy));
    await later.em.flush();
    const { article } = await load();
    expect([article.cents, ids(article.tags).sort()]).toEqual([1, [1, 2, 3]]);
  });
});

test('composite keys and polymorphic embeddables survive', async () => {
  class Seat {}
  class Ticket {}
  class Payment {}
  class Card extends Payment {}
  class Cash extends Payment {}
  const embeddable = (options) => new EntitySchema({ embeddable: true, ...options });
  const payment = embeddable({
    class: Payment,
    abstract: true,
    discriminatorColumn: 'kind',
    properties: { kind: { type: 'string' } },
  });
  const { orm } = await openOrm({
    entities: [
      payment,
      embeddable({
        class: Card,
        extends: payment,
        discriminatorValue: 'card',
        properties: { last: { type: 'string' } },
      }),
      embeddable({ class: Cash, extends: payment, discriminatorValue: 'cash', properties: {} }),
      new EntitySchema({ class: Seat, properties: { row: { type: 'string', primary: true }, number: id() } }),
      new EntitySchema({
        class: Ticket,
        properties: {
          id: id(),
          seat: { kind: 'm:1', entity: () => Seat },
          payment: { kind: 'embedded', entity: () => [Card, Cash], object: true },
        },
      }),
    ],
  });
  const em = orm.em.fork();
  const [first, second] = [1, 2].map((number) => em.create(Seat, { row: 'A', number }));
  const ticket = em.create(Ticket, { seat: first, payment: { kind: 'cash' } });
  await em.flush();
  const draft = new ProxyManager().register(Ticket, class extends Ticket {}, copy).transform(ticket);
  Object.assign(draft, { seat: second, payment: Object.assign(new Card(), { kind: 'card', last: '42' }) });

  const later = orm.em.fork();
  applyChanges(await later.findOne(Ticket, 1), viaJson(draft));
  await later.flush();
  const { seat, payment: paid } = await orm.em.fork().findOne(Ticket, 1);
  expect([seat.row, seat.number, paid.constructor, paid.last]).toEqual(['A', 2, Card, '42']);
});

test('any data survives the round trip', () => {
  class Box {
    value = 'start';
  }
  const proxies = new ProxyManager().register(Box, class extends Box {}, copy);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.string(), fc.integer(), fc.bigInt(), fc.date({ noInvalidDate: true }), fc.constant(null)),
      fc.array(tie('value')),
      fc.dictionary(fc.constantFrom('$type', 'value', '__proto__', 'a'), tie('value'), {
        noNullPrototype: true,
      }),
    ),
  }));
  const roundTrip = fc.property(value, (data) => {
    const [draft, box] = [proxies.transform(new Box()), new Box()];
    draft.value = data;
    applyChanges(box, viaJson(draft));
    expect(box.value).toEqual(data);
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 200 });
});

const retitle = (from, to) => ({ ...version1, changes: { title: { from, to } } });

test('a draft takes stored changes against the entity as it is now, and keeps its others', async () => {
  const { proxy, article } = await (await openBlog(undefined, copy)).load();
  proxy.cents = 1;
  article.title = 'second';
  expect(() => applyChanges(proxy, retitle('first', 'third'))).toThrow(ConflictError);
  applyChanges(proxy, retitle('second', 'first'));
  expect(pendingChanges(proxy)).toEqual({
    cents: { from: 100, to: 1 },
    title: { from: 'second', to: 'first' },
  });
});

test('a live proxy passes stored changes on to its entity', async () => {
  const { proxy, article } = await (await openBlog()).load();
  applyChanges(proxy, retitle('first', 'second'));
  expect(article.title).toBe('second');
});

test('only syncProperties are stored, unless told otherwise', async () => {
  const { proxy } = await (await openBlog(undefined, { ...copy, syncProperties: ['title'] })).load();
  Object.assign(proxy, { title: 'a', cents: 1 });
  expect(Object.keys(serializeChanges(proxy).changes)).toEqual(['title']);
  expect(Object.keys(serializeChanges(proxy, 'all').changes)).toEqual(['title', 'cents']);
});

test('what cannot be stored is refused', async () => {
  const { load, Author, Tag } = await openBlog(undefined, copy);
  const { em, proxy } = await load([]);
  Object.assign(proxy, { author: new Author(), extra: { seen: new Set() } });
  proxy.tags.add(em.getReference(Tag, 3));
  expect(() => serializeChanges(proxy, ['author'])).toThrow(
    fails('UNSTORABLE_CHANGE', /Article\.author.*no key/),
  );
  expect(() => serializeChanges(proxy, ['extra'])).toThrow(fails('UNSTORABLE_CHANGE', /Article\.extra.*Set/));
  expect(() => serializeChanges(proxy, ['tags'])).toThrow(fails('PROPERTY_NOT_LOADED', /Article\.tags/));
});

const withChange = (name, to, from = null) => ({
  ...version1,
  changes: { title: version1.changes.title, [name]: { from, to } },
});

test.each([
  ['INVALID_STORED_CHANGES', null],
  ['INVALID_STORED_CHANGES', JSON.stringify(version1)],
  ['INVALID_STORED_CHANGES', { title: { from: 'first', to: 'a' } }],
  ['INVALID_STORED_CHANGES', { ...version1, changes: { title: { to: 'a' } } }],
  ['INVALID_STORED_CHANGES', withChange('due', { $type: 'date', value: 'soon' })],
  ['INVALID_STORED_CHANGES', withChange('author', version1.changes.reading.to[0])],
  ['INVALID_STORED_CHANGES', withChange('tags', [1], [])],
  ['UNSUPPORTED_CHANGES_VERSION', { ...version1, version: 2 }],
  ['CHANGES_FOR_OTHER_ENTITY', { ...version1, key: [2] }],
  ['CHANGES_FOR_OTHER_ENTITY', { ...version1, table: 'tag' }],
  ['UNKNOWN_PROPERTY', withChange('renamed', 1)],
  ['UNKNOWN_PROPERTY', withChange('setTitle', 1)],
  ['UNKNOWN_PROPERTY', withChange('__proto__', {})],
  ['PROPERTY_NOT_LOADED', withChange('body', 'a')],
  ['PROPERTY_NOT_LOADED', withChange('reading', [], [])],
])('%s applies nothing (%#)', async (code, stored) => {
  const { article } = await (await openBlog(undefined, copy)).load(['tags']);
  expect(() => applyChanges(article, stored)).toThrow(fails(code));
  expect(article.title).toBe('first');
});
