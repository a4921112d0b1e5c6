import type { Configuration, EntityManager } from '@mikro-orm/core';
import type { Subclassable } from './private-members.ts';

export type EntityManagerClass = Subclassable<EntityManager>;

// A driver reveals its entity manager class only as the default of this option, and a real instance
// made before discovery would cache a hydrator that knows no entities.
export function entityManagerClassOf(config: Configuration): EntityManagerClass {
  let found: unknown;
  const spy = {
    get(key: 'entityManager', driverDefault: EntityManagerClass) {
      found = config.get(key, driverDefault);
      return class {};
    },
  };
  config.getDriver().createEntityManager.call({ config: spy });
  return found as EntityManagerClass;
}
