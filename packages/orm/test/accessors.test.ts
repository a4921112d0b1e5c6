import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { flushed, id, openModel } from './library.ts';

const text = { type: 'string' };
// Without `accessor`, or `trackChanges` in MikroORM 6.4, MikroORM puts its own setter in place of the class's.
const pair = { getter: true, setter: true, accessor: true, trackChanges: false };

async function openWith(Thing, properties, row) {
  const model = () => ({
    classes: { Thing },
    entities: [new EntitySchema({ class: Thing, properties: { id, ...properties } })],
  });
  const opened = await openModel(model);
  await opened.em.insert(Thing, { id: 1, ...row });
  return opened;
}

const ways = {
  'a row': (em, Thing) => em.findOne(Thing, 1),
  'a partial row': (em, Thing) => em.findOne(Thing, 1, { fields: ['id'] }),
  'a reference': (em, Thing) => em.getReference(Thing, 1),
};

/** Gets the entity one way, expects no write, and then loads all of it. */
async function untouched({ em, sql, Thing }, way) {
  const thing = await ways[way](em, Thing);
  expect(await flushed(em, sql)).toEqual([]);
  await em.findOne(Thing, 1, { refresh: true });
  expect(await flushed(em, sql)).toEqual([]);
  return thing;
}

describe.each(Object.keys(ways))('%s', (way) => {
  const name = { first: 'Ada', last: 'King' };
  const person = () =>
    class Person {
      first = '';
      last = '';
      get full() {
        return this.first === undefined ? undefined : `${this.first} ${this.last}`;
      }
      set full(value) {
        [this.first, this.last] = value.split(' ');
      }
    };

  test.each([
    ['is not stored', { persist: false }, name],
    ['is stored too', {}, { ...name, full: 'Ada King' }],
  ])('with a getter of two columns that %s, and a setter that splits', async (_, options, row) => {
    const opened = await openWith(
      person(),
      { full: { ...text, ...pair, ...options }, first: text, last: text },
      row,
    );
    expect(await untouched(opened, way)).toMatchObject({ ...name, full: 'Ada King' });
  });

  test('with such a getter of fields that are not mapped', async () => {
    const opened = await openWith(person(), { full: { ...text, ...pair, persist: false } }, {});
    expect(await untouched(opened, way)).toMatchObject({ first: '', last: '' });
  });

  test('with a getter of two #private accessors', async () => {
    class Range {
      #from = 0;
      #to = 1;
      get span() {
        return this.to === undefined ? undefined : this.to - this.from;
      }
      set span(value) {
        if (value === undefined) throw new Error('a span is required');
      }
      get from() {
        return this.#from;
      }
      set from(value) {
        this.#from = value;
      }
      get to() {
        return this.#to;
      }
      set to(value) {
        this.#to = value;
      }
    }
    const number = { type: 'number', ...pair };
    const opened = await openWith(
      Range,
      { span: number, from: number, to: number },
      { from: 2, to: 5, span: 3 },
    );
    expect((await untouched(opened, way)).span).toBe(3);
    expect((await opened.em.fork().findOne(Range, 1, { fields: ['from', 'to'] })).span).toBe(3);
  });

  test('with a setter that also writes a field and another accessor', async () => {
    class Tank {
      #touched = 'never';
      #level = 0;
      changed = 'never';
      get touched() {
        return this.#touched;
      }
      set touched(value) {
        this.#touched = value;
      }
      get level() {
        return this.#level;
      }
      set level(value) {
        this.#level = value;
        this.touched = this.changed = `at ${value}`;
      }
    }
    const properties = { changed: text, touched: { ...text, ...pair }, level: { type: 'number', ...pair } };
    const row = { level: 3, touched: 'at 3', changed: 'at 3' };
    expect(await untouched(await openWith(Tank, properties, row), way)).toMatchObject(row);
  });
});

test('a getter is not called for a new entity or a whole row before it has a value', async () => {
  const seen = [];
  class Tank {
    #level;
    get level() {
      seen.push(#level in this ? this.#level : 'no constructor has run');
      return this.#level;
    }
    set level(value) {
      this.#level = value;
    }
  }
  const { em, Thing } = await openWith(Tank, { level: { type: 'number', ...pair } }, { level: 3 });
  seen.length = 0;
  em.create(Thing, { level: 3 });
  await em.fork().findOne(Thing, 1);
  expect(seen.filter((level) => level !== 3)).toEqual([]);
});
