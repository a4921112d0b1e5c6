import { reconstitution } from '@mikro-inject/reconstitutor';
import { databases, mongoDatabases, openOrm } from '@mikro-inject/testing';
import { Cascade, Collection, EntitySchema, MongoNamingStrategy, Type } from '@mikro-orm/core';
import { describe, expect, test, vi } from 'vitest';

class Order {
  lines = new Collection(this);
}
class Line {}
class Address {}
class Site {}
class Summary {}

class CodeType extends Type {
  convertToDatabaseValue = (code) => code?.toLowerCase();
  convertToJSValue = (code) => code?.toUpperCase();
  getColumnType = () => 'varchar(20)';
}

const text = { type: 'string' };
const entities = [
  new EntitySchema({
    class: Order,
    properties: {
      id: { type: 'integer', primary: true },
      lines: { kind: '1:m', entity: () => Line, mappedBy: 'order', cascade: [Cascade.ALL] },
    },
  }),
  new EntitySchema({
    class: Line,
    properties: {
      order: { kind: 'm:1', entity: () => Order, primary: true, inversedBy: 'lines' },
      position: { type: 'integer', primary: true },
      text,
    },
  }),
  new EntitySchema({ class: Address, embeddable: true, properties: { city: text, street: text } }),
  new EntitySchema({
    class: Site,
    properties: {
      code: { type: CodeType, primary: true },
      name: text,
      address: { kind: 'embedded', entity: () => Address },
    },
  }),
  new EntitySchema({ class: Summary, expression: 'select name from site', properties: { name: text } }),
];

describe.each(databases)('$name', (database) => {
  async function start(reconstitutor) {
    const { orm } = await openOrm({ entities, extensions: [reconstitution([reconstitutor])] }, database);
    const em = orm.em.fork();
    await em.insert(Order, { id: 1 });
    for (const position of [1, 2]) await em.insert(Line, { order: 1, position, text: `line ${position}` });
    await em.execute("insert into site values ('hq', 'Head office', 'Oslo', 'Main')");
    return em;
  }

  test('composite keys are loaded for removal, and intact afterwards', async () => {
    const removed = [];
    const em = await start({
      appliesTo: Line,
      onRemove: (l) => removed.push([l.order.id, l.position, l.text]),
    });
    await em.remove(em.getReference(Line, [1, 1])).flush();
    const order = await em.findOneOrFail(Order, 1, { populate: ['lines'] });
    await em.transactional(async (inner) => void inner.remove(order));
    expect(removed).toEqual([
      [1, 1, 'line 1'],
      [1, 2, 'line 2'],
    ]);
  });

  test('a changed reference with a custom key type keeps its new embedded object', async () => {
    const saved = [];
    const em = await start({ appliesTo: Site, onSave: (site) => saved.push([site.name, site.address.city]) });
    const site = em.getReference(Site, 'hq', { convertCustomTypes: true });
    site.address = Object.assign(new Address(), { city: 'Bern', street: 'High' });
    await em.flush();
    expect(saved).toEqual([['Head office', 'Bern']]);
    expect(await em.execute('select address_city from site')).toEqual([{ address_city: 'Bern' }]);
  });

  test('a virtual entity reaches onLoad', async () => {
    const em = await start({
      appliesTo: Summary,
      onLoad: (row) => Object.assign(row, { size: row.name.length }),
    });
    expect((await em.find(Summary, {}))[0].size).toBe(11);
    expect((await em.findOne(Summary, { name: 'Head office' })).size).toBe(11);
  });
});

test.each([
  ['a version', {}, { version: { type: 'integer', version: true } }],
  ['a formula', {}, { size: { type: 'integer', formula: 'length(name)' } }],
  ['a discriminator', { discriminatorColumn: 'kind', discriminatorValue: 'page' }, {}],
])('a flush writes nothing for a row with %s whose onLoad has thrown', async (_, options, more) => {
  class Page {}
  const properties = { id: { type: 'integer', primary: true }, name: { ...text }, ...more };
  const onLoad = vi.fn().mockRejectedValueOnce(new Error('on purpose'));
  const { orm, sql } = await openOrm({
    entities: [new EntitySchema({ class: Page, properties, ...options })],
    extensions: [reconstitution([{ appliesTo: Page, onLoad }])],
  });
  const em = orm.em.fork();
  await em
    .fork()
    .persist(Object.assign(new Page(), { id: 1, name: 'home' }))
    .flush();
  await expect(em.findOne(Page, 1)).rejects.toThrow('on purpose');
  sql.length = 0;
  await em.flush();
  expect(sql).toEqual([]);

  (await em.findOne(Page, 1)).name = 'start';
  await em.flush();
  expect([onLoad.mock.calls.length, await em.count(Page, { name: 'start' })]).toEqual([2, 1]);
});

test.each(mongoDatabases)(
  'a document with an ObjectId is found by a reference and an upsert, on $name',
  async (database) => {
    class Note {}
    const properties = {
      _id: { type: 'ObjectId', primary: true },
      id: { type: 'string', serializedPrimaryKey: true },
      name: { type: 'string', unique: true },
    };
    const files = new Map();
    const notes = {
      appliesTo: Note,
      tracks: ['body'],
      onLoad: (note) => Object.assign(note, { body: files.get(note.id) }),
      onSave: (note) => files.set(note.id, note.body),
      onRemove: (note) => files.delete(note.id),
    };
    const { orm } = await openOrm(
      {
        entities: [new EntitySchema({ class: Note, properties })],
        namingStrategy: MongoNamingStrategy,
        extensions: [reconstitution([notes])],
      },
      database,
    );
    const newNote = (name, body) => Object.assign(new Note(), { name, body });
    async function after(work) {
      const em = orm.em.fork();
      await work(em);
      await em.flush();
      return [...files.values()];
    }
    const note = newNote('a', 'one');
    const ignore = { onConflictAction: 'ignore', onConflictFields: ['name'] };
    expect(await after((em) => em.persist(note))).toEqual(['one']);
    expect(await after((em) => Object.assign(em.getReference(Note, note.id), { body: 'two' }))).toEqual([
      'two',
    ]);
    expect(await after((em) => em.upsert(Note, newNote('a', 'rejected'), { ...ignore }))).toEqual(['two']);
    expect(await after((em) => em.upsert(Note, newNote('b', 'new'), { ...ignore }))).toEqual(['two', 'new']);
    expect(await after((em) => em.remove(em.getReference(Note, note.id)))).toEqual(['new']);
  },
);
