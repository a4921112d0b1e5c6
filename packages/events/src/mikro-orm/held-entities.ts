import {
  changedProperties,
  hasClassNamed,
  isNew,
  opened,
  recordOf,
  type Snapshot,
  valueOfProperty,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type EntitySchema, Utils } from '@mikro-orm/core';

/** The entities of exactly `em` that pass `test`, including those that it is about to insert or delete. */
export function heldEntities(em: EntityManager, test: (entity: object) => boolean): Set<object> {
  const uow = em.getUnitOfWork(false);
  const found = new Set<object>();
  for (const entities of [uow.getIdentityMap().values(), uow.getPersistStack(), uow.getRemoveStack()]) {
    for (const entity of entities) if (test(entity)) found.add(entity);
  }
  return found;
}

/** The entity manager that has loaded or stored it. Safe to call from a constructor, as it creates no record. */
export function managerOf(entity: object): EntityManager | undefined {
  return Object.hasOwn(entity, '__helper') ? recordOf(entity).__em : undefined;
}

/** Whether a flush would write something for it. */
export function hasUnwrittenChanges(em: EntityManager, entity: object): boolean {
  return isNew(entity) || changedProperties(em, entity).length > 0 || hasChangedCollection(entity);
}

export function hasChangedCollection(entity: object): boolean {
  return recordOf(entity).__meta.relations.some(({ name }) => {
    const value = valueOfProperty(entity, name);
    return Utils.isCollection(value) && value.isDirty();
  });
}

/**
 * Call it before stored values are put into an entity. What it returns tells afterwards whether they have undone
 * every change that a flush would have written. With `row`, a value that it has counts even if it is the same.
 */
export function watchOverwriting(entity: object, row?: object): (() => boolean) | undefined {
  const em = managerOf(entity);
  if (hasChangedCollection(entity)) return undefined;
  if (!em || isNew(entity)) return row && (() => true);
  const changed = changedProperties(em, entity);
  if (changed.length === 0) return undefined;
  const before: Snapshot = em.getComparator().prepareEntity(entity);
  return () => {
    const overwritten = changedProperties(em, entity, before);
    return changed.every((prop) => overwritten.includes(prop) || (row !== undefined && prop.name in row));
  };
}

/** With `upsertManaged: false`, MikroORM does not write an entity that it already holds. */
export function isSkippedByUpsert(em: EntityManager, entity: object): boolean {
  const { __managed, __em } = recordOf(entity);
  return !em.config.get('upsertManaged') && Boolean(__managed) && __em === em;
}

/**
 * During onFlush: keeps the flush from ending early when nothing has changed, so that MikroORM opens its usual
 * transaction. The extra update is of no type, and is therefore never sent.
 */
export function openTransactionEvenIfIdle(em: EntityManager): void {
  const extraUpdates: Set<unknown> = em.getUnitOfWork(false).getExtraUpdates();
  extraUpdates.add([{}, [], [], undefined, 'none']);
}

/** Before 7.2, MikroORM opens one even where `disableTransactions` is set. */
export function opensTransactionToFlush(em: EntityManager): boolean {
  const isDisabled = opened<{ isTransactionDisabled?(): boolean }>(em).isTransactionDisabled?.();
  return Boolean(em.config.get('implicitTransactions')) && !isDisabled;
}

export function isDiscovered(em: EntityManager, schema: object): boolean {
  return hasClassNamed(em.getMetadata(), opened<EntitySchema>(schema).meta.className);
}
