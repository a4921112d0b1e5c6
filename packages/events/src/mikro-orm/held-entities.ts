import { changedProperties, hasClassNamed, isNew, recordOf } from '@mikro-inject/orm/internals';
import { type EntityManager, Utils } from '@mikro-orm/core';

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
export function hasUnwrittenChanges(em: EntityManager, entity: any): boolean {
  if (isNew(entity) || changedProperties(em, entity).length > 0) return true;
  return entity.__meta.relations.some(
    ({ name }: any) => Utils.isCollection(entity[name]) && entity[name].isDirty(),
  );
}

/**
 * During onFlush: keeps the flush from ending early when nothing has changed, so that MikroORM opens its usual
 * transaction. The extra update is of no type, and is therefore never sent.
 */
export function openTransactionEvenIfIdle(em: EntityManager): void {
  const extraUpdates: Set<unknown> = em.getUnitOfWork(false).getExtraUpdates();
  extraUpdates.add([{}, [], [], undefined, 'none']);
}

/** MikroORM 6 opens one even where `disableTransactions` is set. */
export function opensTransactionToFlush(em: any): boolean {
  return em.config.get('implicitTransactions') && !em.isTransactionDisabled?.();
}

export function isDiscovered(em: EntityManager, schema: any): boolean {
  return hasClassNamed(em.getMetadata(), schema.meta.className);
}
