import { isDeepStrictEqual } from 'node:util';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { DriverException, EventType, ObjectHydrator, wrap } from '@mikro-orm/core';
import { expect } from 'vitest';
import { library, seed } from './library.ts';
import { allOperations } from './operations.ts';
import { storeOf } from './stored-rows.ts';

/**
 * The library on a database of its own, seeded. It gets `services` through its 'constructors', as 'properties', or
 * not at all. `extensions` gets its entity classes. With `reaches`, building an entity calls the entity manager.
 */
export async function startTwin(database, { services, extra, extensions = () => [], reaches = false } = {}) {
  const { entities, classes } = library(services === 'constructors', extra);
  const { Author, Book, Cover, Profile, Tag } = classes;
  const twin = { classes, services, events: [] };
  const recorder = Object.fromEntries(
    Object.values(EventType).map((type) => [
      type,
      (args) => void twin.events.push(`${type} ${args.entity?.constructor.name}`),
    ]),
  );
  // As a container does that has `em.getReference(Author, 1)` for the current user.
  const beforeBuilding = (Class) => {
    if (reaches && twin.manager && [Book, Profile, Tag].includes(Class))
      twin.viewer = twin.manager.getReference(Author, 1);
  };
  const options = {
    entities,
    subscribers: [recorder, ...(reaches ? [reachingListener(twin)] : [])],
    extensions: extensions([Author, Book, Cover, Profile, Tag]),
    ...(reaches && services !== 'constructors' && { hydrator: hydratorThatCalls(beforeBuilding) }),
  };
  const entityFactory = new EntityFactoryRegistry();
  for (const Class of Object.values(classes)) {
    if (services === 'properties') entityFactory.supply(Class, { service: () => 'S' });
    else entityFactory.register(Class, () => beforeBuilding(Class) ?? new Class({ service: 'S' }));
  }
  const { orm, sql } = await openOrm(
    services ? withEntityFactory({ ...options, entityFactory }) : options,
    database,
  );

  await seed(orm.em.fork(), classes);
  const store = storeOf(orm, database);
  await store.keep();
  return Object.assign(twin, { orm, sql, store, seeded: await store.read() });
}

/** Looks at other entities, which may be in the middle of their hydration. */
function reachingListener(twin) {
  const { Author, Book, Cover } = twin.classes;
  return {
    onInit({ entity }) {
      const em = twin.manager;
      if (!em || entity instanceof Author) return;
      const { name, rank } = em.getReference(Author, 2);
      const { status } = entity instanceof Cover ? em.getReference(Book, 1) : {};
      twin.events.push(`sees ${name} ${rank} ${status}`);
    },
  };
}

/** Plain MikroORM runs no constructor for a row. An instance first meets the hydrator where that would have run. */
function hydratorThatCalls(beforeBuilding) {
  const met = new WeakSet();
  const meet = (entity) => {
    if (met.has(entity)) return;
    met.add(entity);
    beforeBuilding(entity.constructor);
  };
  return class ReachingHydrator extends ObjectHydrator {
    hydrate(entity, ...rest) {
      meet(entity);
      super.hydrate(entity, ...rest);
    }
    hydrateReference(entity, ...rest) {
      meet(entity);
      super.hydrateReference(entity, ...rest);
    }
  };
}

/**
 * Gives the twin its seeded rows, performs the steps and flushes. With `halts`, nothing more is done once the
 * database has refused a statement.
 */
export async function play(twin, steps, { halts } = {}) {
  const { orm, sql, events, store } = twin;
  if (twin.isChanged) await store.restore();
  await orm.config.getResultCacheAdapter().clear();
  Object.assign(twin, { isChanged: true, viewer: undefined });
  sql.length = events.length = 0;

  const em = orm.em.fork();
  let lastId = 2;
  const model = { ...twin.classes, nextId: () => ++lastId, viewer: () => twin.viewer };
  const results = [];
  const failures = [];
  const unserved = [];
  let isHalted = false;
  const perform = async (manager, item) => {
    if (isHalted) return;
    twin.manager = manager;
    try {
      const result = await (Array.isArray(item)
        ? allOperations[item[0]].at(-1)(manager, model, ...item.slice(1))
        : manager.transactional(
            async (inner) => {
              for (const nested of item.steps) await perform(inner, nested);
              if (item.abort || isHalted) throw new Error('aborted');
            },
            { clear: item.clear },
          ));
      results.push(JSON.stringify(result));
    } catch (error) {
      isHalted ||= halts && error instanceof DriverException;
      results.push(error.name);
      failures.push(`${item[0] ?? 'transaction'}: ${error.name}`);
    }
    // Before 7.2, a transaction's own instance goes on sharing its columns with the outer one. Fields cannot.
    if (item.clear && ormMajor === 7 && !ormAtLeast('7.2')) twin.viewer = undefined;
    twin.manager = manager;
    for (const entity of manager.getUnitOfWork().getIdentityMap()) {
      const state = [
        wrap(entity).isInitialized(),
        ormMajor === 6 && wrap(entity).isTouched(),
        entity === twin.viewer,
      ];
      results.push(`${entity.constructor.name} ${state} ${JSON.stringify(entity)}`);
      if (twin.services && entity.service !== 'S') unserved.push(entity);
    }
  };
  for (const item of [...steps, ['flush']]) await perform(em, item);
  expect(unserved).toEqual([]);

  // MikroORM 6 names savepoints from a counter that the twins share.
  const statements = sql.map((line) => line.replace(/trx\d+/, 'trx'));
  const rows = await store.read();
  twin.isChanged = !isDeepStrictEqual(rows, twin.seeded);
  return { results, failures, events: [...events], sql: statements, rows };
}
