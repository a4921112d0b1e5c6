import { types } from 'node:util';
import { AfterCommitError } from '@mikro-inject/entity-factory/internals';
import { type Fields, recordOf, type Subclassable } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityMetadata, type EntityName, Utils } from '@mikro-orm/core';
import { type ConflictOptions, conflictClause } from './conflict-clause.ts';
import { classOfRow, namesOf, type RowStamper, stampRows } from './row-stamper.ts';
import type { StampedPivots } from './stamped-pivots.ts';

interface Options extends ConflictOptions {
  readonly schema?: string;
  /** The names of the stamped fields, under the symbol of the extension that has stamped them. */
  readonly [stamped: symbol]: readonly string[] | undefined;
}

/** Without `data`, the first argument holds the entities. */
interface Upserting {
  getContext(validate: boolean): EntityManager;
  upsert(target: object, data?: object, options?: Options): Promise<unknown>;
  upsertMany(target: object, data?: object[], options?: Options): Promise<unknown>;
}

/** The beforeUpsert event cannot change the conflict clause, and MikroORM 6 ignores what it writes to an entity. */
export function withStampedUpserts(
  Base: Subclassable<Upserting>,
  stamper: RowStamper,
  pivots: StampedPivots,
  stamped: symbol,
): Subclassable<Upserting> {
  async function run(
    em: EntityManager,
    target: unknown,
    given: object[],
    options: Options | undefined,
    upsert: (rows: object[], options: Options | undefined) => Promise<unknown>,
  ): Promise<unknown> {
    // MikroORM calls these methods again for each batch, and passes the options along.
    const stampedNames = options?.[stamped];
    if (stampedNames)
      return upsert(
        given.map((row) => keptWhole(row, stampedNames)),
        options,
      );
    const meta = em.getMetadata().find(target as EntityName<object>);
    if (!meta) return upsert(given, options);
    const classes = given.map((row) => classOfRow(em, meta, row));
    const fields = [...new Set(classes)].flatMap((rowClass) => stamper.fieldsOf(rowClass) ?? []);
    const pivotRows = pivots.ofUpsert(meta, given);
    if (fields.length + pivotRows.length === 0) return upsert(given, options);

    const clause = fields.length > 0 ? conflictClause(meta, fields, given, options) : {};
    const rows = given.map((row, index) => ({
      entity: Utils.isEntity<object>(row) ? row : Object.assign({}, row),
      meta: classes[index] ?? meta,
    }));
    const written = rows.filter(({ entity }) => !isLeftToFlush(em, meta, entity, options?.schema));
    const takeBack = await stampRows(em, stamper, written, pivotRows);
    const names = fields.flatMap(namesOf);
    const whole = rows.map(({ entity }) => keptWhole(entity, names));
    try {
      return await pivots.during(pivotRows, () => upsert(whole, { ...options, ...clause, [stamped]: names }));
    } catch (error) {
      if (!(error instanceof AfterCommitError)) takeBack();
      throw error;
    }
  }

  return class extends Base {
    override upsert(target: object, data?: object, given?: Options) {
      const name = data === undefined ? target?.constructor : target;
      return run(this.getContext(false), name, [data ?? target], given, ([row], options) =>
        super.upsert(target, data && row, options),
      );
    }

    override upsertMany(target: object, data?: object[], given?: Options) {
      const entities: object[] = Array.isArray(target) ? target : [];
      const name = data === undefined ? entities[0]?.constructor : target;
      return run(this.getContext(false), name, data ?? entities, given, (rows, options) =>
        super.upsertMany(target, data && rows, options),
      );
    }
  };
}

/** With `upsertManaged: false`, MikroORM only assigns to an entity that it already holds. */
function isLeftToFlush(em: EntityManager, meta: EntityMetadata, row: object, schema?: string): boolean {
  if (em.config.get('upsertManaged')) return false;
  if (Utils.isEntity<object>(row)) return Boolean(recordOf(row).__managed) && recordOf(row).__em === em;
  const key = Utils.extractPK(row, meta);
  return Boolean(key && em.getUnitOfWork().getById(meta.class, key, schema ?? em.schema));
}

/**
 * MikroORM copies an upsert's data field by field, which leaves an empty shell of a Temporal value or of anything
 * else with private state. It asks an object that has a `clone` method for the copy instead.
 */
function keptWhole(row: object, names: readonly string[]): object {
  if (Utils.isEntity<object>(row)) return row;
  const copy: Fields = Object.assign({}, row);
  for (const name of names) {
    const value = copy[name];
    if (isBare(value)) copy[name] = Object.create(value, { clone: { value: () => value } });
  }
  return copy;
}

function isBare(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || 'clone' in value || Array.isArray(value)) return false;
  return !(Utils.isPlainObject(value) || types.isDate(value) || Utils.isEntity(value, true));
}
