import { defineMarker, reconstitution } from '@mikro-inject/reconstitutor';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fail, rejection } from './fixture.ts';

class Animal {}
class Cat extends Animal {}
class Dog extends Animal {}
class Stone {
  get weight() {
    return 1;
  }
  roll() {}
}
class Stranger {}

const id = { type: 'integer', primary: true };
const animal = new EntitySchema({
  class: Animal,
  abstract: true,
  discriminatorColumn: 'kind',
  properties: { id, kind: { type: 'string' } },
});
const stone = new EntitySchema({ class: Stone, properties: { id } });
const entities = [
  animal,
  new EntitySchema({ class: Cat, extends: animal, discriminatorValue: 'cat' }),
  new EntitySchema({ class: Dog, extends: animal, discriminatorValue: 'dog' }),
  stone,
];

const start = (reconstitutors, options) =>
  openOrm({ entities, extensions: [reconstitution(reconstitutors)], ...options });
const saveAll = (orm) => orm.em.fork().persist([new Cat(), new Dog(), new Stone()]).flush();
const onSave = () => {};

function captureWarnings() {
  const warnings = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((warning) => warnings.push(warning));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

class Labelled {
  static toString() {
    return 'a label';
  }
  name = '';
}

describe('appliesTo', () => {
  const Alive = defineMarker();
  Alive(Animal);

  test.each([
    ['a class', Cat, ['Cat']],
    ['a base class', Animal, ['Cat', 'Dog']],
    ['an entity schema', stone, ['Stone']],
    ['a marker', Alive, ['Cat', 'Dog']],
    ['a predicate', ({ name }) => name.includes('o'), ['Dog', 'Stone']],
    ['a list that overlaps', [Cat, Alive, Stone, Stranger], ['Cat', 'Dog', 'Stone']],
  ])('takes %s', async (_, appliesTo, expected) => {
    const saved = [];
    const { orm } = await start([{ appliesTo, onSave: (entity) => saved.push(entity.constructor.name) }]);
    await saveAll(orm);
    expect(saved).toEqual(expected);
  });

  test('takes a schema that has no class', async () => {
    const Plain = new EntitySchema({ name: 'Plain', properties: { id } });
    const saved = [];
    const { orm } = await start([{ appliesTo: Plain, onSave: (row) => saved.push(row.id) }], {
      entities: [Plain],
    });
    const em = orm.em.fork();
    await em.persist(em.create(Plain, { id: 4 })).flush();
    expect(saved).toEqual([4]);
  });

  test('asks a predicate once for each class', async () => {
    const asked = [];
    const { orm } = await start([{ appliesTo: ({ name }) => asked.push(name) > 0, onSave }]);
    await saveAll(orm);
    await orm.em.fork().find(Animal, {});
    expect(asked.sort()).toEqual(['Cat', 'Dog', 'Stone']);
  });

  test('finds the subclass behind a reference to its base class', async () => {
    const removed = [];
    const { orm } = await start([{ appliesTo: Cat, onRemove: (cat) => removed.push(cat.kind) }]);
    await saveAll(orm);
    const em = orm.em.fork();
    await em.remove([em.getReference(Animal, 1), em.getReference(Animal, 2)]).flush();
    expect(removed).toEqual(['cat']);
  });
});

test('reconstitutors run once each, in the order given, as methods, across extensions', async () => {
  const log = [];
  class Step {
    appliesTo = Stone;
    #label;
    constructor(label) {
      this.#label = label;
    }
    async onLoadMany() {
      log.push(`many ${this.#label}`);
    }
    onLoad() {
      log.push(`load ${this.#label}`);
    }
    async onSave() {
      log.push(`save ${this.#label}`);
      fail();
    }
  }
  const [a, b] = [new Step('a'), new Step('b')];
  const { orm } = await openOrm({ entities, extensions: [reconstitution([a, a]), reconstitution([b])] });
  const error = await rejection(saveAll(orm));
  await orm.em.fork().find(Stone, {});
  expect(log).toEqual(['save a', 'save b', 'many a', 'load a', 'many b', 'load b']);
  expect(error.errors).toHaveLength(2);
  expect(error.message).toContain('onSave of reconstitutor Step for Stone 1');
});

test('two ORMs do not meet', async () => {
  const saved = [];
  const one = await start([{ appliesTo: Stone, onSave: () => saved.push('one') }]);
  const plain = await openOrm({ entities });
  const two = await start([{ appliesTo: Stone, onSave: () => saved.push('two') }]);
  for (const { orm } of [two, plain, one]) await saveAll(orm);
  expect(saved).toEqual(['two', 'one']);
  expect(one.sql).toEqual(plain.sql);
});

test.each([
  ['RECONSTITUTOR_HAS_NO_HOOK', [{ name: 'files', appliesTo: Cat, onsave: onSave }], 'files has no hook'],
  ['RECONSTITUTOR_MATCHES_NOTHING', [{ appliesTo: Stranger, onSave }], '#1 applies to none'],
  ['RECONSTITUTOR_MATCHES_NOTHING', [{ appliesTo: Labelled, onSave }], '#1 applies to none'],
  ['RECONSTITUTOR_MATCHES_NOTHING', [{ appliesTo: defineMarker(), onSave }], 'applies to none'],
  ['RECONSTITUTOR_MATCHES_NOTHING', [{ appliesTo: [], onSave }], 'applies to none'],
  ['INVALID_RECONSTITUTOR', [{ onSave }], 'circular import'],
  ['INVALID_RECONSTITUTOR', [{ appliesTo: 'Cat', onSave }], 'is a string'],
  ['INVALID_RECONSTITUTOR', [{ appliesTo: fail, onSave }], 'on purpose'],
  ['INVALID_RECONSTITUTOR', [{ appliesTo: async () => false, onSave }], 'returned a promise'],
  ['INVALID_RECONSTITUTOR', [{ appliesTo: Cat, onSave: true }], 'onSave of reconstitutor #1 is a boolean'],
  ['INVALID_RECONSTITUTOR', [{ appliesTo: Cat, tracks: 'file', onSave }], 'not a list of property names'],
  [
    'INVALID_RECONSTITUTOR',
    [{ appliesTo: Cat, tracks: [undefined], onSave }],
    'not a list of property names',
  ],
  ['UNTRACKABLE_PROPERTY', [{ appliesTo: Stone, tracks: ['weight'], onSave }], 'Stone.weight: it needs both'],
  ['UNTRACKABLE_PROPERTY', [{ appliesTo: Stone, tracks: ['roll'], onSave }], 'it is a method'],
  ['UNTRACKABLE_PROPERTY', [{ appliesTo: Stone, tracks: ['#file'], onSave }], 'nothing outside the class'],
  ['UNTRACKABLE_PROPERTY', [{ appliesTo: Stone, tracks: ['file.name'], onSave }], 'a path is not followed'],
  ['INVALID_RECONSTITUTOR', [class Files {}], 'an instance of it'],
  ['INVALID_RECONSTITUTOR', { appliesTo: Cat, onSave }, 'needs a list'],
])('start-up fails with %s (%#)', async (code, reconstitutors, text) => {
  captureWarnings();
  const error = await rejection((async () => start(reconstitutors))());
  expect(error).toMatchObject({ code, message: expect.stringContaining(text) });
});

test('a member that looks like a misspelt hook gets a warning, and a helper does not', async () => {
  const meanings = {
    afterSave: 'onSave',
    afterCommit: 'onSave',
    onsave: 'onSave',
    onSaev: 'onSave',
    beforeUpdate: 'beforeSave',
    onDelete: 'onRemove',
    preRemove: 'beforeRemove',
    onLoadAll: 'onLoadMany',
    onRolback: 'onRollback',
  };
  class Files {
    appliesTo = Stone;
    track = ['file'];
    onUpdate = 'not a function';
    onSave() {}
    save() {}
    load() {}
    _afterSave() {}
    onError() {}
    get afterLoad() {
      return fail();
    }
  }
  for (const name of Object.keys(meanings)) Files.prototype[name] = onSave;
  const warnings = captureWarnings();
  await start([new Files()]);
  const ours = warnings.filter(({ code }) => code === 'MISSPELT_HOOK');
  const found = ours.map(({ message }) => message.match(/Files has a member (\w+),.* meant (\w+),/).slice(1));
  expect(Object.fromEntries(found)).toEqual({ ...meanings, track: 'tracks' });
});

test('the debug log shows which hook ran for which entity', async () => {
  const { orm, sql } = await start([{ name: 'files', appliesTo: Stone, beforeSave: onSave, onSave }]);
  await saveAll(orm);
  orm.config.set('debug', true);
  await saveAll(orm);
  expect(sql.filter((line) => line.includes('files'))).toEqual([
    '[info] Running beforeSave of reconstitutor files for Stone (no key)',
    '[info] Running onSave of reconstitutor files for Stone 2',
  ]);
});
