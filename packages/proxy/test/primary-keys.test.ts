import { applyChanges, ProxyManager, serializeChanges } from '@mikro-inject/proxy';
import { openOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';
import { expect, test } from 'vitest';
import { failure } from './model.ts';

const refused = (message) => expect.objectContaining(failure('PRIMARY_KEY_CHANGE', message));
const order = (code) => ({ $type: 'entity', value: { table: 'order', key: [code] } });

/** Orders 'a' and 'b', each with a line whose key includes its order. */
async function openShop() {
  class Order {
    lines = new Collection(this);
    _code;
    get code() {
      return this._code;
    }
    set code(code) {
      this._code = code;
    }
  }
  class Line {}
  const entities = [
    new EntitySchema({
      class: Order,
      properties: {
        code: { type: 'string', primary: true },
        note: { type: 'string', nullable: true },
        lines: { kind: '1:m', entity: () => Line, mappedBy: 'order', orphanRemoval: true },
      },
    }),
    new EntitySchema({
      class: Line,
      properties: {
        order: { kind: 'm:1', entity: () => Order, primary: true },
        position: { type: 'integer', primary: true },
      },
    }),
  ];
  const { orm } = await openOrm({ entities });
  const seed = orm.em.fork();
  for (const [index, code] of ['a', 'b'].entries())
    seed.create(Line, { order: seed.create(Order, { code }), position: index + 1 });
  await seed.flush();
  const em = orm.em.fork();
  const [a, b] = await em.findAll(Order, { populate: ['lines'], orderBy: { code: 'asc' } });
  const proxies = new ProxyManager()
    .register(Order, class extends Order {}, { mode: 'copy' })
    .register(Line, class extends Line {}, { mode: 'copy' });
  return { Order, em, a, b, draftOf: (entity) => proxies.transform(entity) };
}

test.each([
  ['a key', ({ a }) => a, (draft) => Object.assign(draft, { code: 'c' }), /Order\.code/],
  [
    'a part of a key',
    ({ a }) => a.lines[0],
    (draft) => Object.assign(draft, { position: 5 }),
    /Line\.position/,
  ],
  [
    'a relation in a key',
    ({ a }) => a.lines[0],
    (draft, { b }) => Object.assign(draft, { order: b }),
    /Line\.order/,
  ],
  ["an item's key", ({ a }) => a, (draft, { b }) => draft.lines.add(b.lines[0]), /Order\.lines.*Line/],
])('a change to %s is not stored', async (_, pick, edit, message) => {
  const shop = await openShop();
  const draft = shop.draftOf(pick(shop));
  edit(draft, shop);
  expect(() => serializeChanges(draft)).toThrow(refused(message));
});

test.each([
  [{ code: { from: 'a', to: 'c' } }],
  [{ code: { from: 'a', to: null } }],
  [{ _code: { from: 'a', to: 'c' } }],
  [{ lines: { from: [], to: [{ $type: 'entity', value: { table: 'line', key: ['b', 2] } }] } }],
])('the stored change %j is refused, and nothing is applied', async (change) => {
  const { a, b, draftOf } = await openShop();
  for (const key of [['a'], null]) {
    const stored = { version: 1, table: 'order', key, changes: { note: { from: null, to: 'x' }, ...change } };
    for (const target of [a, draftOf(a)])
      expect(() => applyChanges(target, stored)).toThrow(refused(/primary key/));
  }
  expect([a.code, a.note, draftOf(a).note, b.lines.length]).toEqual(['a', null, null, 1]);
});

test('a stored change to a relation in a key is refused', async () => {
  const { a } = await openShop();
  const stored = {
    version: 1,
    table: 'line',
    key: ['a', 1],
    changes: { order: { from: order('a'), to: order('b') } },
  };
  expect(() => applyChanges(a.lines[0], stored)).toThrow(refused(/Line\.order/));
});

test('a new entity can be given its key, and an item with such a key can be removed', async () => {
  const { Order, em, a, draftOf } = await openShop();
  const fresh = new Order();
  applyChanges(fresh, serializeChanges(Object.assign(draftOf(new Order()), { code: 'c' })));
  draftOf(a).lines.removeAll();
  applyChanges(a, serializeChanges(draftOf(a)));
  await em.persist(fresh).flush();
  const stored = await em.fork().findAll(Order, { populate: ['lines'], orderBy: { code: 'asc' } });
  expect(stored.map(({ code, lines }) => `${code} ${lines.length}`)).toEqual(['a 0', 'b 1', 'c 0']);
});
