import { allMetadata, isNew, recordOf, rowKeyOf, valueOfProperty } from '@mikro-inject/orm/internals';
import {
  type Collection,
  type EntityManager,
  type EntityMetadata,
  type EntityName,
  type EntityProperty,
  type MetadataStorage,
  ReferenceKind,
  Utils,
} from '@mikro-orm/core';
import { straightFromTable } from './read-rows.ts';

// For some changes to a collection, a flush writes rows for which it has neither an entity nor a change set: the old
// items of a one-to-many collection that was replaced without being loaded, and the rows of a pivot table.

export type Items = Collection<object>;

/** How the rows that stand for one collection property's items are found. */
export interface Link {
  readonly prop: EntityProperty;
  readonly rows: EntityMetadata;
  /** The relation from such a row to the collection's owner. */
  readonly toOwner: string;
  /** Only for a pivot table. */
  readonly toItem?: string;
}

/** By the class that owns the collection. */
export type Links = ReadonlyMap<EntityMetadata, readonly Link[]>;

export function linksOf(metadata: MetadataStorage, isWanted: (link: Link) => boolean): Links {
  const links = new Map<EntityMetadata, Link[]>();
  for (const meta of allMetadata(metadata)) {
    const wanted = meta.relations.flatMap((prop) => linkOf(metadata, prop) ?? []).filter(isWanted);
    if (wanted.length > 0) links.set(meta, wanted);
  }
  return links;
}

function linkOf(metadata: MetadataStorage, prop: EntityProperty): Link | undefined {
  if (prop.kind === ReferenceKind.ONE_TO_MANY)
    return prop.targetMeta && { prop, rows: prop.targetMeta, toOwner: prop.mappedBy };
  const rows =
    prop.kind === ReferenceKind.MANY_TO_MANY &&
    !prop.polymorphic &&
    prop.pivotEntity &&
    metadata.find(prop.pivotEntity);
  if (!rows) return undefined;
  const [toOwner, toItem] = [prop.joinColumns, prop.inverseJoinColumns].map(
    (columns) => rows.relations.find(({ fieldNames }) => Utils.equals(fieldNames, columns))?.name,
  );
  // These are the names in a pivot entity that MikroORM has made up, which no hook expects.
  const isGenerated = [toOwner, toItem].every(
    (name) => name?.endsWith('_owner') || name?.endsWith('_inverse'),
  );
  return toOwner && toItem && !isGenerated ? { prop, rows, toOwner, toItem } : undefined;
}

/** Those of `links` that have changed, among the entities in the identity map. */
export function changedCollections(em: EntityManager, links: Links): Items[] {
  const identityMap = em.getUnitOfWork(false).getIdentityMap();
  const changed: Items[] = [];
  for (const [meta, ofClass] of links) {
    for (const owner of identityMap.getStore<object>(meta.root).values()) {
      if (recordOf(owner).__meta.class !== meta.class) continue;
      for (const { prop } of ofClass) {
        const value = valueOfProperty(owner, prop.name);
        if (Utils.isCollection<object>(value) && value.isDirty()) changed.push(value);
      }
    }
  }
  return changed;
}

/** The rows that a flush of `collection` would let go of. */
export class Cut {
  readonly collection: Items;
  readonly link: Link;
  /** The items whose pivot rows go, or undefined if all rows go but those of `#kept`. */
  readonly #gone: readonly object[] | undefined;
  readonly #kept: readonly object[];
  readonly #snapshot: unknown;

  /** Undefined if there are none. This follows the SQL driver's `syncCollections`. */
  static of(collection: Items, links: Links): Cut | undefined {
    const { owner, property } = collection;
    const link = links.get(recordOf(owner).__meta)?.find(({ prop }) => prop.name === property.name);
    if (!link || isNew(owner) || !recordOf(owner).__platform.usesPivotTable()) return undefined;
    const snapshot = collection.getSnapshot();
    const items = collection.getItems(false);
    if (!snapshot)
      return new Cut(collection, link, undefined, link.toItem ? [] : items.filter((item) => !isNew(item)));
    if (!link.toItem) return undefined;
    const keys = items.map((item) => (isNew(item) ? undefined : rowKeyOf(item)));
    const present = new Set(keys);
    const staying = snapshot.map(rowKeyOf).filter((key) => present.has(key));
    const isReordered =
      property.owner && property.fixedOrder && staying.some((key, index) => key !== keys[index]);
    const gone = isReordered ? snapshot : snapshot.filter((item) => !present.has(rowKeyOf(item)));
    return gone.length > 0 ? new Cut(collection, link, gone, []) : undefined;
  }

  private constructor(
    collection: Items,
    link: Link,
    gone: readonly object[] | undefined,
    kept: readonly object[],
  ) {
    this.collection = collection;
    this.link = link;
    this.#gone = gone;
    this.#kept = kept;
    this.#snapshot = collection.getSnapshot();
  }

  /** MikroORM takes a new snapshot of a collection once it has written it. */
  get wasExecuted(): boolean {
    return this.collection.getSnapshot() !== this.#snapshot;
  }

  isSameAs(other: Cut): boolean {
    const [own, others] = [this.#gone ?? this.#kept, other.#gone ?? other.#kept];
    return (
      !this.#gone === !other.#gone &&
      own.length === others.length &&
      own.every((item, index) => item === others[index])
    );
  }

  async read(em: EntityManager): Promise<object[]> {
    const { rows, toOwner, toItem } = this.link;
    const { owner } = this.collection;
    const where: Record<string, unknown> = { [toOwner]: owner };
    if (toItem && this.#gone) where[toItem] = { $in: this.#gone };
    if (this.#kept.length > 0 && rows.simplePK)
      where[rows.primaryKeys.join()] = { $nin: this.#kept.map((item) => recordOf(item).getPrimaryKey()) };
    const schema = toItem && rows.schema === '*' ? recordOf(owner).__schema : undefined;
    const found = await em.find(rows.class as EntityName<object>, where, { ...straightFromTable, schema });
    const kept = new Set(this.#kept.map(rowKeyOf));
    return found.filter((row) => !kept.has(rowKeyOf(row)));
  }
}
