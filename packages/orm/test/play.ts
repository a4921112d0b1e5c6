import { withEntityFactory } from '@mikro-inject/orm';
import { ormMajor, startOrm } from '@mikro-inject/testing';
import { DriverException, EventType, wrap } from '@mikro-orm/core';
import { expect, onTestFinished } from 'vitest';
import { factoryFor, library, seed } from './library.ts';
import { operations } from './operations.ts';

const tables = ['book_tags', 'book', 'profile', 'tag', 'cover', 'author'];

/** The library on a database of its own. `extensions` gets its entity classes. */
export async function startTwin(database, { injected = false, extra, extensions = () => [] } = {}) {
  const { entities, classes } = library(injected, extra);
  const events = [];
  const subscriber = Object.fromEntries(
    Object.values(EventType).map((type) => [
      type,
      (args) => void events.push(`${type} ${args.entity?.constructor.name}`),
    ]),
  );
  const { Author, Book, Cover, Profile, Tag } = classes;
  const options = {
    entities,
    subscribers: [subscriber],
    extensions: extensions([Author, Book, Cover, Profile, Tag]),
  };
  const entityFactory = factoryFor(Object.values(classes), 'S');
  const twin = await startOrm(
    injected ? withEntityFactory({ ...options, entityFactory }) : options,
    database,
  );
  onTestFinished(twin.close);
  return { ...twin, classes, events, injected };
}

/**
 * Seeds the twin afresh, performs the steps and flushes. `onSeeded` gets the rows in between.
 * With `halts`, nothing more is done once the database has refused a statement.
 */
export async function play({ orm, sql, classes, events, injected }, steps, { onSeeded, halts } = {}) {
  const em = orm.em.fork();
  for (const table of tables) await em.execute(`delete from ${table}`);
  await seed(orm.em.fork(), classes);
  onSeeded?.(await rowsOf(em));
  sql.length = events.length = 0;

  let lastId = 2;
  const model = { ...classes, nextId: () => ++lastId };
  const results = [];
  const failures = [];
  const unserved = [];
  let isHalted = false;
  const perform = async (manager, item) => {
    if (isHalted) return;
    try {
      const result = await (Array.isArray(item)
        ? operations[item[0]].at(-1)(manager, model, ...item.slice(1))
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
    for (const entity of manager.getUnitOfWork().getIdentityMap()) {
      const state = [wrap(entity).isInitialized(), ormMajor === 6 && wrap(entity).isTouched()];
      results.push(`${entity.constructor.name} ${state} ${JSON.stringify(entity)}`);
      if (injected && entity.service !== 'S') unserved.push(entity);
    }
  };
  for (const item of [...steps, ['flush']]) await perform(em, item);
  expect(unserved).toEqual([]);

  const rows = await rowsOf(em);
  // MikroORM 6 names savepoints from a counter that the twins share.
  return {
    results,
    failures,
    events: [...events],
    sql: sql.map((line) => line.replace(/trx\d+/, 'trx')),
    rows,
  };
}

async function rowsOf(em) {
  const rows = [];
  for (const table of tables) {
    const order = table === 'book_tags' ? '1, 2' : 'id';
    for (const row of await em.execute(`select * from ${table} order by ${order}`))
      rows.push({ table, ...row });
  }
  return rows;
}
