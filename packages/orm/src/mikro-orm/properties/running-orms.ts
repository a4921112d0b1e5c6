import type { EntityClass } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';

/** The global entity managers of the open ORMs that supply services to each class. */
const running = new WeakMap<EntityClass, Set<EntityManager>>();

/** Those that have the instance's class or, failing that, its nearest base. */
export function ormsFor(instance: object): EntityManager[] {
  const prototype = Object.getPrototypeOf(instance);
  if (!prototype) return [];
  const orms = running.get(prototype.constructor);
  return orms?.size ? [...orms] : ormsFor(prototype);
}

/** Returns a function that lists the ORM for a class, for as long as it is open. */
export function whileOpen(globalEm: EntityManager): (entityClass: EntityClass) => void {
  const lists = new Set<Set<EntityManager>>();
  const driver = globalEm.getDriver();
  const { close, connect } = driver;
  const leave = (): void => {
    for (const orms of lists) orms.delete(globalEm);
  };

  // MikroORM has no event for these. `reconnect` is one after the other.
  driver.close = (...args) => close.apply(driver, args).finally(leave);
  driver.connect = async (...args) => {
    for (const orms of lists) orms.add(globalEm);
    try {
      return await connect.apply(driver, args);
    } catch (error) {
      // Nobody closes an ORM that failed to start.
      leave();
      throw error;
    }
  };

  return (entityClass) => {
    const orms = running.get(entityClass) ?? new Set();
    running.set(entityClass, orms.add(globalEm));
    lists.add(orms);
  };
}
