import { type EntityFactory, EntityManager, TransactionContext } from '@mikro-orm/core';

/** The entity manager that the current context has under `em`'s context name, which may be another ORM's. */
export function currentManager({ name, config }: EntityManager): EntityManager | undefined {
  return TransactionContext.getEntityManager(name) ?? config.get('context')(name);
}

/** Whether it has no entity in its identity map, and none to insert or delete. */
export function holdsNothing(em: EntityManager): boolean {
  const unitOfWork = em.getUnitOfWork(false);
  return unitOfWork.getPersistStack().size + unitOfWork.getRemoveStack().size === 0 && !hasIdentities(em);
}

export function hasIdentities(em: EntityManager): boolean {
  return !em.getUnitOfWork(false).getIdentityMap()[Symbol.iterator]().next().done;
}

/** `em.getEntityFactory()` would answer for the current context rather than for `em`. */
export function mikroFactoryOf(em: EntityManager): EntityFactory {
  return EntityManager.prototype.getEntityFactory.call({ getContext: () => em });
}
