import { types } from 'node:util';
import type { EntityManagerClass } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityMetadata, Utils, wrap } from '@mikro-orm/core';
import { conflictClause } from './conflict-clause.ts';
import { classOfRow, namesOf, type RowStamper, stampRows } from './row-stamper.ts';

/** The beforeUpsert event cannot change the conflict clause, and MikroORM 6 ignores what it writes to an entity. */
export function withStampedUpserts(base: EntityManagerClass, stamper: RowStamper): EntityManagerClass {
  // MikroORM calls these methods again for each batch, and passes the options along.
  const stamped = Symbol('the names of the stamped fields');

  async function run(
    self: EntityManager,
    target: unknown,
    given: any[],
    options: any,
    upsert: (rows: any[], options: any) => Promise<unknown>,
  ): Promise<unknown> {
    if (options?.[stamped])
      return upsert(
        given.map((row) => keptWhole(row, options[stamped])),
        options,
      );
    const em = self.getContext(false);
    const meta = em.getMetadata().find(target as any);
    if (!meta) return upsert(given, options);
    const classes = given.map((row) => classOfRow(em, meta, row));
    const fields = [...new Set(classes)].flatMap((rowClass) => stamper.fieldsOf(rowClass) ?? []);
    if (fields.length === 0) return upsert(given, options);

    const clause = conflictClause(meta, fields, given, options);
    const rows = given.map((row, index) => ({
      entity: Utils.isEntity(row) ? row : { ...row },
      meta: classes[index] ?? meta,
    }));
    const written = rows.filter(({ entity }) => !isLeftToFlush(em, meta, entity, options?.schema));
    const takeBack = await stampRows(em, stamper, written);
    const names = fields.flatMap(namesOf);
    try {
      return await upsert(
        rows.map(({ entity }) => keptWhole(entity, names)),
        { ...options, ...clause, [stamped]: names },
      );
    } catch (error) {
      takeBack();
      throw error;
    }
  }

  return class extends base {
    override upsert(target: any, data?: any, given?: any): Promise<any> {
      const name = data === undefined ? target?.constructor : target;
      return run(this, name, [data ?? target], given, ([row], options) =>
        super.upsert(target, data && row, options),
      );
    }

    override upsertMany(target: any, data?: any, given?: any): Promise<any> {
      const name = data === undefined ? target?.[0]?.constructor : target;
      return run(this, name, data ?? target, given, (rows, options) =>
        super.upsertMany(target, data && rows, options),
      );
    }
  };
}

/** With `upsertManaged: false`, MikroORM only assigns to an entity that it already holds. */
function isLeftToFlush(em: EntityManager, meta: EntityMetadata, row: any, schema?: string): boolean {
  if (em.config.get('upsertManaged')) return false;
  if (Utils.isEntity<object>(row)) return wrap(row, true).__managed && wrap(row, true).__em === em;
  const key: any = Utils.extractPK(row, meta);
  return Boolean(key && em.getUnitOfWork().getById(meta.class as any, key, schema ?? em.schema));
}

/**
 * MikroORM copies an upsert's data field by field, which leaves an empty shell of a Temporal value or of anything
 * else with private state. It asks an object that has a `clone` method for the copy instead.
 */
function keptWhole(row: any, names: readonly string[]): object {
  if (Utils.isEntity<object>(row)) return row;
  const copy = { ...row };
  for (const name of names) {
    const value: any = row[name];
    const isBare = Utils.isObject(value) && !Utils.isPlainObject(value) && !types.isDate(value);
    if (isBare && !Utils.isEntity(value, true) && !('clone' in value))
      copy[name] = Object.create(value, { clone: { value: () => value } });
  }
  return copy;
}
