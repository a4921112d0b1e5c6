import { type EntityManager, type EntityMetadata, type EntityProperty, ReferenceKind } from '@mikro-orm/core';
import { isToOne } from './metadata.ts';
import {
  type EntityRecord,
  type Fields,
  type OpenEntity,
  type OpenIdentityMap,
  opened,
  type Snapshot,
} from './private-members.ts';

/** What MikroORM keeps about one entity. */
export const recordOf = (entity: object): EntityRecord => (entity as OpenEntity).__helper;

/** The metadata of an entity or an embeddable. Any other value has none. */
export const metaOf = (value: unknown): EntityMetadata | undefined =>
  (value as OpenEntity | undefined)?.__meta;

/** The row as last read or written. MikroORM replaces the object when it writes. */
export const snapshotOf = (entity: object): Snapshot | undefined => recordOf(entity).__originalEntityData;

/** Like a WeakMap by entity, but kept in MikroORM's record: thousands of weak keys slow the garbage collector. */
export function entitySlot<T>(): { get(entity: object): T | undefined; set(entity: object, value: T): void } {
  const key = Symbol();
  return {
    get: (entity) => recordOf(entity)[key] as T | undefined,
    set(entity, value) {
      recordOf(entity)[key] = value;
    },
  };
}

export const isInitialized = (entity: object): boolean => recordOf(entity).__initialized;

/** Whether a flush would insert it. */
export function isNew(entity: object): boolean {
  const record = recordOf(entity);
  return !record.__originalEntityData && record.__initialized;
}

/** `Reflect.get` has no inline cache, which shows in a loop over thousands of entities. */
export const valueOfProperty = (entity: object, name: string): unknown => (entity as Fields)[name];

export const isVirtual = (value: unknown): boolean => metaOf(value)?.virtual === true;

export const isMapped = (entity: object, name: string): boolean =>
  metaOf(entity)?.properties[name] !== undefined;

/** The primary key as text, if there is one yet. */
export function keyTextOf(entity: object): string | undefined {
  const record = recordOf(entity);
  return record.hasPrimaryKey() ? record.getSerializedPrimaryKey() : undefined;
}

/** The same for all instances of one row, once it has a key. */
export function rowKeyOf(entity: object): string {
  const { __meta, __schema, __platform } = recordOf(entity);
  const schema = __schema ?? __meta.root.schema ?? __platform.getDefaultSchemaName();
  return `${__meta.root._id}:${schema}:${keyTextOf(entity)}`;
}

/** The names of the entity's own properties that are neither mapped nor MikroORM's. */
export function unmappedFieldsOf(entity: object): string[] {
  const { properties } = opened<OpenEntity>(entity).__meta;
  return Object.getOwnPropertyNames(entity).filter(
    (name) => !name.startsWith('__') && (!properties[name] || isShadow(properties[name])),
  );
}

/** Declared to MikroORM, but neither read nor written by it. */
export const isShadow = (prop: EntityProperty): boolean =>
  prop.kind === ReferenceKind.SCALAR && prop.persist === false && !prop.formula;

export const outermostOf = (meta: EntityMetadata, prop: EntityProperty): EntityProperty =>
  prop.embedded ? outermostOf(meta, meta.properties[prop.embedded[0]] as EntityProperty) : prop;

/** A snapshot holds a relation as a key, and so does not show a target that has none yet. */
export function pointsToUnsaved(entity: object, prop: EntityProperty): boolean {
  if (prop.mapToPk || !isToOne(prop)) return false;
  const target = valueOfProperty(entity, prop.name) as Partial<OpenEntity> | undefined;
  return target?.__helper?.hasPrimaryKey() === false;
}

/** How many columns a partial load has left out. */
export function countUnreadColumns(entity: object): number {
  const { __meta, __loadedProperties } = recordOf(entity);
  let count = 0;
  for (const prop of __meta.comparableProps) {
    const isInlined = prop.kind === ReferenceKind.EMBEDDED && !prop.object;
    if (!prop.lazy && !isInlined && !__loadedProperties.has(prop.name)) count++;
  }
  return count;
}

/** The properties that differ from a row; by default, from the entity's own as last read or written. */
export function changedProperties(
  em: EntityManager,
  entity: object,
  stored: Snapshot = recordOf(entity).__originalEntityData ?? {},
): EntityProperty[] {
  const meta = recordOf(entity).__meta;
  const comparator = em.getComparator();
  const current: Snapshot = comparator.prepareEntity(entity);
  const difference = comparator.diffEntities(meta.class, stored, current);
  const changed: EntityProperty[] = meta.comparableProps.filter(
    ({ name, primary }: EntityProperty) =>
      !primary && (name in difference || (stored[name] === undefined && current[name] === null)),
  );
  const props = [...new Set(changed.map((prop) => outermostOf(meta, prop)))];
  // The merge after a transaction gives a reference the whole snapshot, but only some of the values.
  return isInitialized(entity)
    ? props
    : props.filter(({ name }) => valueOfProperty(entity, name) !== undefined);
}

/** What the next flush would write. */
export function unflushedProperties(em: EntityManager, entity: object): EntityProperty[] {
  const unsaved = recordOf(entity).__meta.relations.filter((prop: EntityProperty) =>
    pointsToUnsaved(entity, prop),
  );
  return [...changedProperties(em, entity), ...unsaved];
}

export const heldEntities = (em: EntityManager): object[] =>
  em.getUnitOfWork(false).getIdentityMap().values();

/** The instance that `em` holds for the row of `entity`, which may be another one. */
export function heldInstance(em: EntityManager, entity: object): object | undefined {
  const identityMap = opened<OpenIdentityMap>(em.getUnitOfWork(false).getIdentityMap());
  return identityMap.getStore(recordOf(entity).__meta.root).get(identityMap.getPkHash(entity));
}

/** Whether `em` only borrowed it, as the fork behind `em.transactional` does. */
export function isHeldElsewhere(em: EntityManager, entity: object): boolean {
  const owner = recordOf(entity).__em;
  return owner !== undefined && owner !== em && heldInstance(owner, entity) === entity;
}
