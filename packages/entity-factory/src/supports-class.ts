import type { EntityClass, EntityFactory } from './entity-factory.ts';

export function supportsClass(factory: EntityFactory, entityClass: EntityClass): boolean {
  return factory.supports === undefined || factory.supports(entityClass);
}
