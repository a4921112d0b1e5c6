import { runInNewContext } from 'node:vm';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema, Type } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { rejection } from './fixture.ts';

class Owner {}
class Place {}
const secrets = new WeakMap();
class Thing {
  get secret() {
    return secrets.get(this);
  }
  set secret(value) {
    secrets.set(this, value);
  }
}

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}
class MoneyType extends Type {
  convertToDatabaseValue = (money) => (money instanceof Money ? money.cents : money);
  convertToJSValue = (cents) => (typeof cents === 'number' ? new Money(cents) : cents);
  getColumnType = () => 'integer';
  compareAsType = () => 'number';
}

const id = { type: 'integer', primary: true };
const entities = [
  new EntitySchema({
    class: Owner,
    properties: { id, things: { kind: '1:m', entity: () => Thing, mappedBy: 'owner' } },
  }),
  new EntitySchema({ class: Place, embeddable: true, properties: { cityName: { type: 'string' } } }),
  new EntitySchema({
    class: Thing,
    properties: {
      id,
      done: { type: 'boolean' },
      due: { type: 'Date' },
      price: { type: MoneyType },
      data: { type: 'json' },
      owner: { kind: 'm:1', entity: () => Owner },
      home: { kind: 'embedded', entity: () => Place },
      stops: { kind: 'embedded', entity: () => Place, array: true },
      shadow: { type: 'string', persist: false },
    },
  }),
];
const place = (cityName) => Object.assign(new Place(), { cityName });
const columns = () => ({
  done: false,
  due: new Date('2020-01-01'),
  price: new Money(1),
  data: { pages: [1] },
  home: place('Oslo'),
  stops: [place('Bern')],
});

async function start(reconstitutor, database) {
  const { orm } = await openOrm(
    { entities, extensions: [reconstitution([{ appliesTo: Thing, ...reconstitutor }])] },
    database,
  );
  const em = orm.em.fork();
  await em.persist(Object.assign(new Thing(), columns(), { owner: new Owner() })).flush();
  return orm.em.fork();
}

test.each(allDatabases)('mapped properties compare as MikroORM compares them, on $name', async (database) => {
  const seen = [];
  const note = (_, { changes, isNew }) => isNew || seen.push(changes);
  const em = await start(
    { tracks: [...Object.keys(columns()), 'owner'], beforeSave: note, onSave: note },
    database,
  );
  const thing = await em.findOneOrFail(Thing, 1);
  const before = { ...columns(), owner: thing.owner };

  Object.assign(thing, columns());
  await em.flush();
  expect(seen).toEqual([]);

  Object.assign(thing, { done: true, price: new Money(2), owner: new Owner() });
  thing.due.setFullYear(2021);
  thing.data.pages.push(2);
  thing.home.cityName = 'Rome';
  thing.stops[0].cityName = 'Riga';
  await em.flush();
  expect(seen).toHaveLength(2);
  for (const changes of seen) {
    expect(Object.keys(changes).sort()).toEqual(Object.keys(before).sort());
    for (const [name, { from, to }] of Object.entries(changes)) {
      expect([name, from]).toEqual([name, before[name]]);
      expect(to).toBe(thing[name]);
    }
    expect([changes.price.from.constructor, changes.home.from.constructor]).toEqual([Money, Place]);
  }
});

describe('an unmapped property', () => {
  const cyclic = () => {
    const value = { list: [] };
    value.list.push(value, value);
    return value;
  };
  const deep = () => Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), { end: 1 });
  const innermost = (value) => {
    let last = value;
    while (last.inner) last = last.inner;
    return last;
  };

  async function savesOf(name, make) {
    const saves = [];
    const onLoad = (thing) => Object.assign(thing, { [name]: make() });
    const em = await start({
      tracks: [name],
      onLoad,
      onSave: (_, { changes, isNew }) => isNew || saves.push(changes[name]),
    });
    return { saves, em, thing: await em.findOneOrFail(Thing, 1) };
  }

  test.each([
    ['an object', () => ({ a: { b: Number.NaN } }), (value) => Object.assign(value.a, { c: undefined })],
    [
      'an object of another realm',
      () => runInNewContext('({ a: [new Date(0)] })'),
      (value) => value.a[0].setTime(1),
    ],
    ['an array', () => [[1]], (value) => value[0].pop()],
    ['a buffer', () => Buffer.from('scan'), (value) => value.fill(0)],
    ['a typed array', () => new Float32Array([1]), (value) => value.fill(2)],
    ['a map', () => new Map([['a', [1]]]), (value) => value.get('a').push(2)],
    ['a set', () => new Set([1]), (value) => value.add(2)],
    ['a cycle', cyclic, (value) => value.list.push(1)],
    ['a deep chain', deep, (value) => Object.assign(innermost(value), { end: 2 })],
  ])('that holds %s compares by value', async (_, make, change) => {
    const { saves, em, thing } = await savesOf('state', make);
    thing.state = make();
    await em.flush();
    expect(saves.length).toBe(0);
    change(thing.state);
    await em.flush();
    await em.flush();
    expect(saves.length).toBe(1);
    expect(saves[0].to === thing.state).toBe(true);
  });

  test.each([
    ['an instance of a class', () => new Money(1)],
    ['a function', () => () => {}],
    ['a proxy', () => new Proxy({}, {})],
  ])('that holds %s compares by identity', async (_, make) => {
    const { saves, em, thing } = await savesOf('state', make);
    const from = Object.assign(thing.state, { cents: 2 });
    await em.flush();
    thing.state = Object.assign(make(), { cents: 2 });
    await em.flush();
    expect(saves.map((change) => change.from === from)).toEqual([true]);
  });

  test.each(['secret', 'shadow'])('can be the %s', async (name) => {
    const { saves, em, thing } = await savesOf(name, () => 'old');
    await em.flush();
    thing[name] = 'new';
    await em.flush();
    expect(saves).toEqual([{ from: 'old', to: 'new' }]);
  });
});

test('a changed column reaches onSave and onRollback without a beforeSave, also in a swap of unique values', async () => {
  class Seat {}
  const text = { type: 'string', nullable: true };
  const seat = new EntitySchema({
    class: Seat,
    properties: { id, row: text, holder: { ...text, unique: true } },
  });
  const seen = [];
  const noting = (name) => ({
    appliesTo: Seat,
    tracks: [name],
    onSave: (_, { changes, isNew }) => isNew || seen.push(changes),
    onRollback: () => seen.push(`rollback ${name}`),
  });
  for (const name of ['row', 'holder']) {
    const { orm } = await openOrm({ entities: [seat], extensions: [reconstitution([noting(name)])] });
    const em = orm.em.fork();
    const [one, two] = [em.create(Seat, { [name]: 'a' }), em.create(Seat, { [name]: null })];
    await em.flush();
    [one[name], two[name]] = [null, 'a'];
    await em.flush();
    await em.begin();
    two[name] = 'b';
    await em.flush();
    await em.rollback();
    expect(seen.splice(0)).toEqual([
      { [name]: { from: 'a', to: null } },
      { [name]: { from: null, to: 'a' } },
      `rollback ${name}`,
    ]);
  }
});

test('a collection is refused', async () => {
  const error = await rejection(start({ appliesTo: Owner, tracks: ['things'], onSave() {} }));
  expect(error).toMatchObject({
    code: 'UNTRACKABLE_PROPERTY',
    message: expect.stringContaining('Owner.things'),
  });
});
