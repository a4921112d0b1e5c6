import type { EntityManager } from '@mikro-orm/core';

/** Lets `to` manage and flush what `from` does, as MikroORM does for a transaction's fork. */
export function shareEntities(from: EntityManager, to: EntityManager): void {
  const [source, target] = [from.getUnitOfWork(false), to.getUnitOfWork(false)];
  for (const entity of source.getIdentityMap()) target.register(entity);
  for (const entity of source.getPersistStack()) target.persist(entity);
}
