import { ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { BaseEntity, Collection, defineEntity, EntitySchema, ref, serialize, Type } from '@mikro-orm/core';
import { expect, test } from 'vitest';
import { id, library, seed, serviced } from './library.ts';
import { expectSameAsPlain, onlySql, save } from './twins.ts';

const text = { type: 'string' };
const since7 = test.runIf(ormMajor > 6);

/** A model of one class, made by `define(Base)`. */
const single =
  (define, properties, schema = {}) =>
  (injected) => {
    const Thing = define(serviced(injected));
    return { classes: { Thing }, entities: [new EntitySchema({ class: Thing, properties, ...schema })] };
  };

test.each([false, true])('the library, with forceEntityConstructor %s', (forceEntityConstructor) =>
  expectSameAsPlain(
    library,
    async (model) => {
      await seed(model.em, model);
      model.em.clear();
      return model.em.find(model.Author, {}, { populate: ['books.tags', 'books.cover', 'profile'] });
    },
    { forceEntityConstructor },
  ),
);

since7('defineEntity with setClass', () =>
  expectSameAsPlain(
    (injected) => {
      const schema = defineEntity({
        name: 'Thing',
        properties: (p) => ({ id: p.integer().primary(), name: p.string(), size: p.integer().default(3) }),
      });
      class Thing extends schema.class {
        #service;
        constructor(...args) {
          super();
          if (injected) this.#service = args[0].service;
        }
        get service() {
          return this.#service;
        }
      }
      schema.setClass(Thing);
      return { classes: { Thing }, entities: [schema] };
    },
    async ({ em, Thing }) => {
      em.create(Thing, { name: 'a' });
      await save(em);
      return em.findAll(Thing);
    },
  ),
);

test('BaseEntity', () =>
  expectSameAsPlain(
    single(
      () =>
        class Thing extends BaseEntity {
          name = 'unnamed';
          constructor(services) {
            super();
            this.service = services?.service;
          }
        },
      { id, name: text },
    ),
    async ({ em, Thing }) => {
      em.create(Thing, {});
      await save(em);
      const thing = em.getReference(Thing, 1);
      expect(thing.isInitialized()).toBe(false);
      return [(await thing.init()).assign({ name: 'b' })];
    },
  ));

test('custom types, JSON, serializers and lazy scalar references', () => {
  class Reversed extends Type {
    convertToDatabaseValue = (value) => value && [...value].reverse().join('');
    convertToJSValue = this.convertToDatabaseValue;
    toJSON = (value) => value.toUpperCase();
    getColumnType = () => 'text';
  }
  return expectSameAsPlain(
    single(
      (Base) =>
        class Thing extends Base {
          code = 'abc';
          settings = { dark: false };
          at = new Date(0);
          label = 'x';
          notes = ref('none');
          scratch = 'unsaved';
        },
      {
        id,
        code: { type: Reversed },
        settings: { type: 'json' },
        at: { type: 'Date' },
        label: { ...text, serializer: (value) => value.trim() },
        notes: { ...text, ref: true, lazy: true },
        scratch: { ...text, persist: false },
      },
    ),
    async ({ em, Thing }) => {
      em.create(Thing, { id: 1, settings: { dark: true }, notes: 'many' });
      em.create(Thing, { id: 2 });
      em.create(Thing, { id: 3 });
      await save(em);
      const whole = await em.findOne(Thing, 1);
      expect(await whole.notes.load()).toBe('many');
      em.getReference(Thing, 3);
      const partial = await em.find(Thing, [2, 3], { fields: ['at'] });
      // Plain MikroORM 6 calls converters for properties that are not loaded.
      if (ormMajor > 6) expect(serialize(partial).map(Object.keys)).toEqual(Array(2).fill(['id', 'at']));
      return [whole, ...partial];
    },
  );
});

test('composite keys and Ref', () =>
  expectSameAsPlain(
    (injected) => {
      class Order extends serviced(injected) {
        lines = new Collection(this);
      }
      class Line extends serviced(injected) {
        order;
        position = 1;
        quantity = 1;
      }
      const lines = { kind: '1:m', entity: () => Line, mappedBy: 'order' };
      const order = { kind: 'm:1', entity: () => Order, primary: true, ref: true };
      const position = { type: 'number', primary: true };
      return {
        classes: { Order, Line },
        entities: [
          new EntitySchema({ class: Order, properties: { id, lines } }),
          new EntitySchema({ class: Line, properties: { order, position, quantity: { type: 'number' } } }),
        ],
      };
    },
    async ({ em, Order, Line }) => {
      em.create(Order, { id: 1, lines: [{ position: 1 }, { position: 2, quantity: 4 }] });
      await save(em);
      const reference = em.getReference(Line, [1, 2]);
      const order = await em.findOne(Order, 1, { populate: ['lines'] });
      expect([order.lines[1], reference.order.unwrap()]).toEqual([reference, order]);
      return [order, ...order.lines];
    },
    onlySql,
  ));

test.each(['joined', 'select-in'])('rows that lead back to themselves, loaded %s', (strategy) =>
  expectSameAsPlain(
    (injected) => {
      class Person extends serviced(injected) {
        boss;
        desk;
      }
      class Desk extends serviced(injected) {
        user;
      }
      const toOne = (entity) => ({ kind: 'm:1', entity, nullable: true });
      return {
        classes: { Person, Desk },
        entities: [
          new EntitySchema({
            class: Person,
            properties: { id, boss: toOne(() => Person), desk: toOne(() => Desk) },
          }),
          new EntitySchema({ class: Desk, properties: { id, user: toOne(() => Person) } }),
        ],
      };
    },
    async ({ em, Person, Desk }) => {
      await em.insert(Desk, { id: 1 });
      await em.insert(Person, { id: 1, boss: 1, desk: 1 });
      await em.nativeUpdate(Desk, 1, { user: 1 });
      const person = await em.fork().findOne(Person, 1);
      expect(person.boss).toBe(person);
      const desk = await em.findOne(Desk, 1, { populate: ['user'], strategy });
      expect(desk.user.desk).toBe(desk);
      return [person, desk, desk.user];
    },
  ),
);

test('an injected class and a plain one that refer to each other', () =>
  expectSameAsPlain(
    (injected) => {
      class Shelf {
        things = new Collection(this);
      }
      class Thing extends serviced(injected) {
        shelf;
      }
      const things = { kind: '1:m', entity: () => Thing, mappedBy: 'shelf' };
      return {
        classes: { Thing },
        plain: { Shelf },
        entities: [
          new EntitySchema({ class: Shelf, properties: { id, things } }),
          new EntitySchema({ class: Thing, properties: { id, shelf: { kind: 'm:1', entity: () => Shelf } } }),
        ],
      };
    },
    async ({ em, Shelf }) => {
      em.create(Shelf, { id: 1, things: [{}] });
      em.create(Shelf, { id: 2 });
      await save(em);
      const [from, to] = await em.findAll(Shelf, { populate: ['things'] });
      from.things[0].shelf = to;
      expect([from.things.length, to.things.length]).toEqual([0, 1]);
      return [...to.things];
    },
  ));

test.each([
  ['a getter and setter', { name: { ...text, getter: true, setter: true, accessor: true } }],
  ...(ormMajor > 6 ? [['a named backing field', { _name: { ...text, accessor: 'name' } }]] : []),
])('accessors: %s', (_, properties) =>
  expectSameAsPlain(
    single(
      (Base) =>
        class Thing extends Base {
          _name = 'unnamed';
          get name() {
            return this._name;
          }
          set name(value) {
            this._name = value.trim();
          }
        },
      { id, ...properties },
    ),
    async ({ em, Thing }) => {
      em.create(Thing, { id: 1, name: 'one' });
      em.create(Thing, { id: 2, name: 'two' });
      await save(em);
      const reference = em.getReference(Thing, 2);
      expect(reference.name).toBeUndefined();
      return [await em.findOne(Thing, 1), reference];
    },
  ),
);

since7('targetKey', () =>
  expectSameAsPlain(
    (injected) => {
      class Country extends serviced(injected) {
        code = 'xx';
      }
      class City extends serviced(injected) {}
      const country = { kind: 'm:1', entity: () => Country, targetKey: 'code' };
      return {
        classes: { Country, City },
        entities: [
          new EntitySchema({ class: Country, properties: { id, code: { ...text, unique: true } } }),
          new EntitySchema({ class: City, properties: { id, country } }),
        ],
      };
    },
    async ({ em, Country, City }) => {
      em.create(City, { id: 1, country: em.create(Country, { id: 1, code: 'no' }) });
      await save(em);
      const unloaded = await em.fork().findOne(City, 1);
      expect(unloaded.country.code).toBe('no');
      const joined = await em.findOne(City, 1, { populate: ['country'], strategy: 'joined' });
      return [unloaded.country, joined, joined.country];
    },
    onlySql,
  ),
);

since7('polymorphic relations', () =>
  expectSameAsPlain(
    (injected) => {
      class Post extends serviced(injected) {}
      class Video extends serviced(injected) {}
      class Like extends serviced(injected) {}
      const target = { kind: 'm:1', entity: () => [Post, Video], ref: true };
      return {
        classes: { Post, Video, Like },
        entities: [
          new EntitySchema({ class: Post, properties: { id } }),
          new EntitySchema({ class: Video, properties: { id } }),
          new EntitySchema({ class: Like, properties: { id, target } }),
        ],
      };
    },
    async ({ em, Post, Video, Like }) => {
      em.create(Like, { id: 1, target: ref(em.create(Post, { id: 1 })) });
      em.create(Like, { id: 2, target: em.create(Video, { id: 1 }) });
      await save(em);
      const likes = [
        ...(await em.fork().findAll(Like)),
        ...(await em.findAll(Like, { populate: ['target'] })),
      ];
      return [...likes, ...likes.map((like) => like.target.unwrap())];
    },
    onlySql,
  ),
);

test('embeddables: inline, JSON, array, nested, null and polymorphic', () =>
  expectSameAsPlain(
    (injected) => {
      const Base = serviced(injected);
      class Point extends Base {
        x = 0;
      }
      class Place extends Base {
        name = 'here';
        point;
      }
      class Pet extends Base {}
      class Cat extends Pet {
        type = 'cat';
        lives = 9;
      }
      class Dog extends Pet {
        type = 'dog';
      }
      class Owner extends Base {
        home = new Place({});
      }
      const embeddable = (Class, properties, rest) =>
        new EntitySchema({ class: Class, embeddable: true, properties, ...rest });
      const place = { kind: 'embedded', entity: () => Place, nullable: true };
      const number = { type: 'number' };
      return {
        classes: { Point, Place, Cat, Dog, Owner },
        entities: [
          embeddable(Point, { x: number }),
          embeddable(Place, { name: text, point: { kind: 'embedded', entity: () => Point, nullable: true } }),
          embeddable(Pet, { type: text }, { abstract: true, discriminatorColumn: 'type' }),
          embeddable(Cat, { lives: number }, { extends: Pet, discriminatorValue: 'cat' }),
          embeddable(Dog, {}, { extends: Pet, discriminatorValue: 'dog' }),
          new EntitySchema({
            class: Owner,
            properties: {
              id,
              home: { ...place },
              work: { ...place, object: true },
              visited: { ...place, array: true },
              pet: { kind: 'embedded', entity: () => [Cat, Dog], object: true, nullable: true },
            },
          }),
        ],
      };
    },
    async ({ em, Owner, Cat }) => {
      const place = (name) => ({ name, point: { x: 4 } });
      const pet = { type: 'cat', lives: 7 };
      em.create(Owner, { id: 1, home: null, pet: { type: 'dog' } });
      em.create(Owner, { id: 2, home: null, work: place('b'), visited: [place('c')], pet });
      await save(em);
      await em.nativeUpdate(Owner, 2, { home: place('a') });
      const [empty, full] = await em.findAll(Owner);
      if (ormAtLeast('6.6')) expect(empty.home).toBeNull();
      expect(full.pet).toBeInstanceOf(Cat);
      const places = [full.home, full.work, ...full.visited];
      return [empty, empty.pet, full, full.pet, ...places, ...places.map(({ point }) => point)];
    },
  ));

// Plain MikroORM 6.4 does not merge them.
test.runIf(ormAtLeast('6.5'))(
  'an embedded value changed in a clear transaction reaches the outer entity',
  () =>
    expectSameAsPlain(library, async (model) => {
      const { em, Author } = model;
      await seed(em, model);
      em.clear();
      const outer = await em.findOne(Author, 1);
      const move = async (inner) => {
        Object.assign(await inner.findOne(Author, 1), { rank: 9 }).address.city = 'Bern';
      };
      await em.transactional(move, { clear: true });
      // On MongoDB, plain MikroORM does not merge them either.
      if (em.getPlatform().usesPivotTable()) expect([outer.rank, outer.address.city]).toEqual([9, 'Bern']);
      return [outer];
    }),
);

test('virtual entities', () =>
  expectSameAsPlain(
    single(
      (Base) =>
        class Thing extends Base {
          total = 0;
        },
      { total: { type: 'number' } },
      { expression: 'select 42 as total' },
    ),
    ({ em, Thing }) => em.findAll(Thing),
    onlySql,
  ));
