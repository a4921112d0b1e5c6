import { expect } from 'vitest';
import { openModel } from './library.ts';

/**
 * Runs `scenario` on a model with and without injection, and expects the same schema, SQL and JSON.
 * The scenario returns the entities to compare, and each must have its service in the injected run.
 */
export async function expectSameAsPlain(model, scenario, options = {}) {
  const runs = [];
  for (const injected of [false, true]) {
    const opened = await openModel(model, injected, options);
    const entities = await scenario(opened, injected);
    await opened.em.flush();
    if (injected) expect(entities.map((entity) => entity.service)).toEqual(entities.map(() => 'S'));
    expect(entities).not.toEqual([]);
    runs.push({
      schema: await opened.orm.schema.getCreateSchemaSQL(),
      sql: opened.sql,
      json: JSON.stringify(entities),
    });
  }
  expect(runs[1]).toEqual(runs[0]);
  return runs[1];
}

/** Flushes and forgets, so that what follows loads from the database. */
export async function save(em) {
  await em.flush();
  em.clear();
}
