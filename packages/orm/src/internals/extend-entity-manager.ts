import type { Configuration, EntityManager } from '@mikro-orm/core';

export type EntityManagerClass = new (...args: any[]) => EntityManager;

/**
 * Makes every entity manager of one ORM an instance of `extend(its current class)`.
 *
 * MikroORM 6 registers extensions after it has made `orm.em`. An extension passes that as `existing`,
 * and it is moved to the new class in place. It gets none of that class's fields or `#private` members,
 * and the constructor does not run for it.
 */
export function extendEntityManager(
  config: Configuration,
  extend: (base: EntityManagerClass) => EntityManagerClass,
  existing?: EntityManager,
): void {
  const base = entityManagerClassOf(config);
  const extended = Object.defineProperty(extend(base), 'name', { value: base.name });
  config.set('entityManager', extended as any);
  if (existing) Object.setPrototypeOf(existing, extended.prototype);
}

// A driver reveals its entity manager class only as the default of this option, and a real instance
// made before discovery would cache a hydrator that knows no entities.
export function entityManagerClassOf(config: Configuration): EntityManagerClass {
  let found: unknown;
  const spy = {
    get(key: any, driverDefault: any) {
      found = config.get(key, driverDefault);
      return class {};
    },
  };
  config.getDriver().createEntityManager.call({ config: spy });
  return found as EntityManagerClass;
}
