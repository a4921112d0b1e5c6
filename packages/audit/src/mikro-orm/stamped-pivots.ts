import { AsyncLocalStorage } from 'node:async_hooks';
import { allMetadata, type Fields, opened } from '@mikro-inject/orm/internals';
import {
  type Collection,
  type EntityManager,
  type EntityMetadata,
  type EntityName,
  type EntityProperty,
  ReferenceKind,
  ScalarReference,
  type UnitOfWork,
  Utils,
} from '@mikro-orm/core';
import { columnsOf, type Row } from './row-stamper.ts';

/** The driver's methods through which MikroORM writes the rows of a pivot table. */
interface PivotWrites {
  syncCollections(collections: Iterable<Collection<object>>, options: unknown): Promise<void>;
  nativeInsertMany(name: EntityName<object>, rows: Fields[], ...rest: unknown[]): Promise<unknown>;
  nativeUpdateMany(
    name: EntityName<object>,
    where: unknown,
    rows: Fields[],
    ...rest: unknown[]
  ): Promise<unknown>;
}

/**
 * MikroORM inserts the rows of a `pivotEntity` from two keys, with no entity and no event. So one empty row is
 * stamped for each such class, and its values are added to what the driver is given.
 */
export class StampedPivots {
  /** By each many-to-many whose pivot entity is stamped. */
  readonly #classes = new Map<EntityProperty, EntityMetadata>();
  readonly #byCollection = new WeakMap<object, Row>();
  readonly #current = new AsyncLocalStorage<readonly Row[]>();

  start(em: EntityManager, isStamped: (meta: EntityMetadata) => boolean): void {
    if (!em.getPlatform().usesPivotTable()) return;
    const metadata = em.getMetadata();
    for (const prop of allMetadata(metadata).flatMap((meta) => Object.values(meta.properties))) {
      const pivot = prop.kind === ReferenceKind.MANY_TO_MANY && metadata.find(prop.pivotEntity);
      if (pivot && isStamped(pivot)) this.#classes.set(prop, pivot);
    }
    if (this.#classes.size > 0) this.#extend(opened(em.getDriver()), em);
  }

  /** For onFlush: the rows to stamp, which this flush will use by itself. */
  ofFlush(uow: UnitOfWork): Row[] {
    if (this.#classes.size === 0) return [];
    const putOff = [...uow.getExtraUpdates()].map(([, , value]): unknown => value);
    const rows = new Map<EntityMetadata, Row>();
    for (const collection of [...uow.getCollectionUpdates(), ...putOff]) {
      if (!Utils.isCollection<object>(collection)) continue;
      this.#byCollection.delete(collection);
      const meta = this.#classes.get(collection.property);
      if (!meta || !insertsRows(collection)) continue;
      const row = rows.get(meta) ?? { entity: {}, meta };
      rows.set(meta, row);
      this.#byCollection.set(collection, row);
    }
    return [...rows.values()];
  }

  /** The rows to stamp for an upsert, whose plain data may list the items of a collection. Pass them to `during`. */
  ofUpsert(meta: EntityMetadata, data: readonly object[]): Row[] {
    const lists = (row: object, { name }: EntityProperty) => Array.isArray(Reflect.get(row, name));
    const classes = meta.relations
      .filter((prop) => this.#classes.has(prop) && data.some((row) => lists(row, prop)))
      .flatMap((prop) => this.#classes.get(prop) ?? []);
    return [...new Set(classes)].map((pivot) => ({ entity: {}, meta: pivot }));
  }

  during<T>(rows: readonly Row[], write: () => Promise<T>): Promise<T> {
    return rows.length === 0 ? write() : this.#current.run(rows, write);
  }

  #extend(driver: PivotWrites, em: EntityManager): void {
    const { syncCollections, nativeInsertMany, nativeUpdateMany } = driver;
    const stamped = (name: EntityName<object>, rows: Fields[]) => {
      const row = this.#current.getStore()?.find(({ meta }) => meta === em.getMetadata().find(name));
      const stamps = row && storedValuesOf(em, row);
      return stamps ? rows.map((keys) => ({ ...stamps, ...keys })) : rows;
    };
    driver.syncCollections = (collections, options) => {
      const rows = new Set(
        [...collections].flatMap((collection) => this.#byCollection.get(collection) ?? []),
      );
      return this.during([...rows], () => syncCollections.call(driver, collections, options));
    };
    driver.nativeInsertMany = (name, rows, ...rest) =>
      nativeInsertMany.call(driver, name, stamped(name, rows), ...rest);
    // MikroORM 7 upserts the additions to a collection that is not loaded, and keeps a row that exists.
    driver.nativeUpdateMany = (name, where, rows, ...rest) =>
      nativeUpdateMany.call(driver, name, where, stamped(name, rows), ...rest);
  }
}

/** A new order is stored by inserting every row again. */
function insertsRows(collection: Collection<object>): boolean {
  const [before = [], now] = [collection.getSnapshot(), collection.getItems(false)];
  const stored = new Set(before);
  if (now.some((item) => !stored.has(item))) return true;
  const kept = new Set(now);
  const order = before.filter((item) => kept.has(item));
  return Boolean(collection.property.fixedOrder) && order.some((item, index) => item !== now[index]);
}

/** Read only when the rows are inserted, since the same flush may insert the actor. */
function storedValuesOf(em: EntityManager, { entity, meta }: Row): Fields {
  const values = Object.entries(entity).map(([name, value]) => {
    const prop = meta.properties[name];
    return [name, prop?.ref && prop.kind === ReferenceKind.SCALAR ? new ScalarReference(value, true) : value];
  });
  const columns = columnsOf(em, meta, Object.fromEntries(values));
  return Object.fromEntries(Object.keys(entity).map((name) => [name, columns[name]]));
}
