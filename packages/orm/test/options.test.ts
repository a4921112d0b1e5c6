import { BypassConstructorEntityFactory, SimpleEntityFactory } from '@mikro-inject/entity-factory';
import { entityFactoryOf, withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormMajor } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import { defineConfig, EntityManager, EntitySchema, MikroORM, RequestContext, rel } from '@mikro-orm/sqlite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { factoryFor, id, library, openLibrary } from './library.ts';

function injectedLibrary(service = 'S') {
  const { entities, classes } = library();
  return { ...classes, options: { entities, entityFactory: factoryFor(Object.values(classes), service) } };
}

describe('withEntityFactory', () => {
  test.each([
    ['MikroORM.init', (options) => MikroORM.init(withEntityFactory(options))],
    ['defineConfig', (options) => core.MikroORM.init(defineConfig(withEntityFactory(options)))],
    [
      'synchronous start-up',
      (options) =>
        ormMajor > 6
          ? new MikroORM(withEntityFactory(options))
          : MikroORM.initSync(withEntityFactory(options)),
    ],
  ])('works with %s', async (_, start) => {
    const { options, Book } = injectedLibrary();
    const orm = await start({ ...options, dbName: ':memory:' });
    onTestFinished(() => orm.close());
    expect(orm.em).toBeInstanceOf(EntityManager);
    expect(orm.em.fork().getReference(Book, 1).service).toBe('S');
    expect(orm.getMetadata(Book).properties.status.default).toBe('draft');
  });

  test("keeps the user's entity manager, extensions and discovery hooks, and leaves the options alone", async () => {
    const { options, Book } = injectedLibrary();
    const calls = new Set();
    class OwnManager extends EntityManager {
      #greeting = 'hello';
      greet() {
        return this.#greeting;
      }
    }
    const own = Object.freeze({
      ...options,
      entityManager: OwnManager,
      extensions: Object.freeze([{ register: () => calls.add('extension') }]),
      discovery: Object.freeze({
        onMetadata: () => void calls.add('onMetadata'),
        afterDiscovered: async () => void calls.add(await 'afterDiscovered'),
      }),
    });
    const { orm } = await openOrm(withEntityFactory(own));
    expect([...calls].sort()).toEqual(['afterDiscovered', 'extension', 'onMetadata']);
    const em = orm.em.fork();
    expect([em.greet(), em.constructor.name, em.getReference(Book, 1).service]).toEqual([
      'hello',
      'OwnManager',
      'S',
    ]);
  });

  test.each([{ extensions: [] }, { discovery: {} }])('survives a later %o', async (override) => {
    const { options, Book } = injectedLibrary();
    const { orm } = await openOrm({ ...withEntityFactory(options), ...override });
    expect(orm.em.fork().getReference(Book, 1).service).toBe('S');
    expect(orm.getMetadata(Book).properties.status.default).toBe('draft');
  });

  test('applied twice, uses the later factory', async () => {
    const { options, Book } = injectedLibrary();
    const entityFactory = factoryFor([Book], 'later');
    const { orm } = await openOrm(withEntityFactory({ ...withEntityFactory(options), entityFactory }));
    expect(orm.em.fork().getReference(Book, 1).service).toBe('later');
  });

  test.each([undefined, null, {}, SimpleEntityFactory])(
    'refuses what is no factory (%#)',
    (entityFactory) => {
      expect(() => withEntityFactory({ entityFactory })).toThrow(
        expect.objectContaining({ code: 'NOT_A_FACTORY' }),
      );
    },
  );

  test('refuses a factory added to its result', async () => {
    const { options } = injectedLibrary();
    await expect(
      openOrm({ ...withEntityFactory(options), entityFactory: factoryFor([]) }),
    ).rejects.toMatchObject({
      code: 'MISPLACED_ENTITY_FACTORY',
    });
  });

  test('a factory for every class is asked for no pivot class, and keeps its own state', async () => {
    const { options, Book } = injectedLibrary();
    const entityFactory = {
      built: [],
      create(Class) {
        this.built.push(Class.name);
        return new Class({});
      },
    };
    const { orm } = await openOrm(withEntityFactory({ ...options, entityFactory }));
    const em = orm.em.fork();
    em.create(Book, { title: 'x', tags: [{}] });
    await em.flush();
    await em.fork().findAll(Book, { populate: ['tags'], strategy: 'select-in' });
    expect(entityFactory.built).toEqual(['Book', 'Tag', 'Book', 'Tag']);
  });

  test.each([
    [new SimpleEntityFactory(), 'ran'],
    [new BypassConstructorEntityFactory(), undefined],
  ])('works with %o', async (entityFactory, mark) => {
    class Note {
      mark = 'ran';
    }
    const entities = [new EntitySchema({ class: Note, properties: { id } })];
    const em = (await openOrm(withEntityFactory({ entities, entityFactory }))).orm.em.fork();
    const created = em.create(Note, { id: 1 });
    await em.flush();
    expect([created.mark, (await em.fork().findOne(Note, 1)).mark]).toEqual([mark, mark]);
  });
});

describe('forks', () => {
  test('a fork and its descendants use its factory, and the rest do not', async () => {
    const { orm, Book, entityFactory } = await openLibrary();
    const other = factoryFor([Book], 'other');
    const fork = orm.em.fork({ entityFactory: other });
    expect((await fork.fork().findOne(Book, 1)).service).toBe('other');
    expect(await fork.transactional(async () => [entityFactoryOf(orm.em), rel(Book, 1).service])).toEqual([
      other,
      'other',
    ]);
    expect(RequestContext.create(fork, () => orm.em.getReference(Book, 1).service)).toBe('other');
    expect(entityFactoryOf(orm.em)).toBe(entityFactory);
    expect(entityFactoryOf(fork.fork({ entityFactory }))).toBe(entityFactory);
  });

  test('a fork refuses something that is no factory', async () => {
    const { orm } = await openLibrary();
    expect(() => orm.em.fork({ entityFactory: null })).toThrow(
      expect.objectContaining({ code: 'NOT_A_FACTORY' }),
    );
  });

  test('entityFactoryOf explains an ORM without one', async () => {
    const { orm } = await openOrm({ entities: library(false).entities });
    expect(() => entityFactoryOf(orm.em)).toThrow(expect.objectContaining({ code: 'NO_ENTITY_FACTORY' }));
  });
});

test('ORMs that share classes keep their own factories, and nothing global is patched', async () => {
  const globals = () =>
    [core.EntityManager, EntityManager, core.EntityFactory, core.MetadataStorage].map((Class) =>
      Object.entries(Object.getOwnPropertyDescriptors(Class.prototype)),
    );
  const before = globals();
  const { options, Book } = injectedLibrary('first');
  const orms = [
    await openOrm({ entities: options.entities }),
    await openOrm(withEntityFactory(options)),
    await openOrm(withEntityFactory({ ...options, entityFactory: factoryFor([Book], 'second') })),
  ].map(({ orm }) => orm);

  const [plain, ...injected] = orms.map((orm) => orm.em.fork().getReference(Book, 1));
  expect(() => plain.service).toThrow(TypeError);
  expect(injected.map((book) => book.service)).toEqual(['first', 'second']);
  expect(RequestContext.create(orms[1].em, () => rel(Book, 1).service)).toBe('first');
  expect(orms.map((orm) => orm.getMetadata(Book).properties.status.default)).toEqual([
    undefined,
    'draft',
    'draft',
  ]);
  expect(globals()).toEqual(before);
});
