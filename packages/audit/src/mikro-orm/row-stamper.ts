import { type Fields, recordOf, type Snapshot, valueOfProperty } from '@mikro-inject/orm/internals';
import {
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  Reference,
  Utils,
} from '@mikro-orm/core';

/** Fills the fields of what MikroORM writes without a flush: upserts and clones. */
export interface RowStamper {
  /** Nothing for a class that is not stamped. */
  fieldsOf(meta: EntityMetadata): StampedFields | undefined;
  /** Writes to the rows, and returns a function that takes it back. */
  stamp(em: EntityManager, rows: readonly Row[]): Promise<() => void>;
}

export interface Row {
  /** An entity, or a copy of the caller's data. */
  readonly entity: object;
  readonly meta: EntityMetadata;
}

export interface StampedFields {
  /** What a stored row keeps. */
  readonly created: readonly string[];
  /** What a stored row takes, unless all else that it takes is `ignored`. */
  readonly updated: readonly string[];
  readonly ignored: ReadonlySet<string>;
  /** A stored row takes `follower` exactly when it takes `leader`. */
  readonly pair?: { readonly leader: string; readonly follower: string };
}

/** The class of a row that is written through `meta`, which may be a base of it in the same table. */
export function classOfRow(em: EntityManager, meta: EntityMetadata, row: object): EntityMetadata {
  if (Utils.isEntity<object>(row)) return recordOf(row).__meta;
  const { discriminatorColumn, discriminatorMap } = meta.root;
  const subclass =
    discriminatorColumn && discriminatorMap?.[String(valueOfProperty(row, discriminatorColumn))];
  return (subclass && em.getMetadata().find(subclass)) || meta;
}

/** Stamps the rows. Where they are data, a related entity is replaced by what its columns hold, except in `pivotRows`. */
export async function stampRows(
  em: EntityManager,
  stamper: RowStamper,
  rows: readonly Row[],
  pivotRows: readonly Row[] = [],
): Promise<() => void> {
  const takeBack = await stamper.stamp(em, [...rows, ...pivotRows]);
  for (const { entity, meta } of rows) {
    if (Utils.isEntity(entity)) continue;
    const data = entity as Fields;
    for (const name of namesOf(stamper.fieldsOf(meta))) {
      const value = data[name];
      if (Utils.isEntity<object>(value, true)) data[name] = foreignKey(em, meta, name, value);
    }
  }
  return takeBack;
}

export function namesOf(fields: StampedFields | undefined): string[] {
  return fields ? [...fields.created, ...fields.updated, ...(fields.pair ? [fields.pair.follower] : [])] : [];
}

/** What the columns hold for these values of properties. */
export function columnsOf(em: EntityManager, meta: EntityMetadata, values: Fields): Snapshot {
  return em.getComparator().getSnapshotGenerator<object>(meta.class)(values);
}

// Given an entity, an upsert takes its primary key whatever the relation points to, and a clone takes nothing.
function foreignKey(em: EntityManager, meta: EntityMetadata, name: string, value: object): unknown {
  const { polymorphic, targetKey }: Partial<EntityProperty> = meta.properties[name] ?? {};
  if (polymorphic) return columnsOf(em, meta, { [name]: value })[name];
  const related = Reference.unwrapReference(value);
  if (targetKey) return Reflect.get(related, targetKey);
  const wrapped = recordOf(related);
  return wrapped.__meta.compositePK ? wrapped.getPrimaryKeys() : wrapped.getPrimaryKey();
}
