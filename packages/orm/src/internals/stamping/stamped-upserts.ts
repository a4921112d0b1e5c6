import { type EntityManager, type EntityMetadata, Utils, wrap } from '@mikro-orm/core';
import type { EntityManagerClass } from '../extend-entity-manager.ts';

export interface UpsertStamper {
  /** The properties that a stored row keeps and those that it always takes; nothing for another class. */
  fieldsOf(meta: EntityMetadata): UpsertFields | undefined;
  /** Each row is an entity or a copy of the caller's data, and may be written to. */
  stamp(em: EntityManager, meta: EntityMetadata, rows: readonly object[]): Promise<void>;
}

export interface UpsertFields {
  readonly created: readonly string[];
  readonly updated: readonly string[];
}

/** The beforeUpsert event cannot change the conflict clause, and MikroORM 6 ignores what it writes to an entity. */
export function withStampedUpserts(base: EntityManagerClass, stamper: UpsertStamper): EntityManagerClass {
  // MikroORM calls these methods again for each batch, and passes the options along.
  const stamped = Symbol('stamped');

  async function prepare(self: EntityManager, target: unknown, given: any[], options: any) {
    const em = self.getContext(false);
    const meta = options?.[stamped] ? undefined : em.getMetadata().find(target as any);
    const fields = meta && stamper.fieldsOf(meta);
    if (!fields) return { rows: given, options };
    const rows = given.map((row) => (Utils.isEntity(row) ? row : { ...row }));
    const written = rows.filter((row) => !isLeftToFlush(em, meta, row, options?.schema));
    if (written.length > 0) await stamper.stamp(em, meta, written);
    return { rows, options: { ...options, ...conflictClause(meta, fields, options), [stamped]: true } };
  }

  return class extends base {
    override async upsert(target: any, data?: any, given?: any): Promise<any> {
      const name = data === undefined ? target?.constructor : target;
      const { rows, options } = await prepare(this, name, [data ?? target], given);
      return super.upsert(target, data && rows[0], options);
    }

    override async upsertMany(target: any, data?: any, given?: any): Promise<any> {
      const name = data === undefined ? target?.[0]?.constructor : target;
      const { rows, options } = await prepare(this, name, data ?? target, given);
      return super.upsertMany(target, data && rows, options);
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

function conflictClause(meta: EntityMetadata, { created, updated }: UpsertFields, options: any): object {
  const merged: string[] | undefined = options?.onConflictMergeFields;
  if (!merged) return { onConflictExcludeFields: [...(options?.onConflictExcludeFields ?? []), ...created] };
  if (merged.length === 0) return {};
  const wildcard = meta.comparableProps
    .filter((prop) => !prop.lazy && !prop.embeddable && !created.includes(prop.name))
    .map((prop) => prop.name);
  const named = merged.flatMap((field) => (field === '*' ? wildcard : field));
  return { onConflictMergeFields: [...new Set([...named, ...updated])] };
}
