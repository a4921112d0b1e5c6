import { mongoDatabases, sqlite } from '@mikro-inject/testing';
import { expect } from 'vitest';
import { openModel } from './library.ts';

/** Building an entity differs between SQL and MongoDB, but not among the SQL databases. */
export const stores = [sqlite, ...mongoDatabases];

/** On MongoDB, the names of the collections. */
export async function schemaOf(orm, { family }) {
  return family === 'mongodb'
    ? (await orm.em.getConnection().listCollections()).sort()
    : orm.schema.getCreateSchemaSQL();
}

/**
 * Runs `scenario` on a model with and without injection, and expects the same schema, statements and JSON on each
 * database of `on`. The scenario returns the entities to compare, and each must have its service in the injected
 * run. Returns the injected run on the first database.
 */
export async function expectSameAsPlain(model, scenario, { on = stores, ...options } = {}) {
  const results = [];
  for (const database of on) {
    const runs = [];
    for (const injected of [false, true]) {
      const opened = await openModel(model, injected, { ...options, database });
      const entities = await scenario(opened, injected);
      await opened.em.flush();
      if (injected)
        expect(
          entities.map((entity) => entity.service),
          database.name,
        ).toEqual(entities.map(() => 'S'));
      expect(entities).not.toEqual([]);
      runs.push({
        sql: [...opened.sql],
        schema: await schemaOf(opened.orm, database),
        json: JSON.stringify(entities),
      });
    }
    expect(runs[1], database.name).toEqual(runs[0]);
    results.push(runs[1]);
  }
  return results[0];
}

/** The option of `expectSameAsPlain` for what MongoDB does not have. */
export const onlySql = { on: [sqlite] };

/** Flushes and forgets, so that what follows loads from the database. */
export async function save(em) {
  await em.flush();
  em.clear();
}
