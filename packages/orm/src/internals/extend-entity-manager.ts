import type { Configuration, EntityManager } from '@mikro-orm/core';
import { type EntityManagerClass, entityManagerClassOf } from './entity-manager-class.ts';
import { ormMajor } from './require-internals.ts';
import { requireOneCopy } from './require-one-copy.ts';

export type { EntityManagerClass };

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
  // Only from version 7 does one copy of MikroORM recognise another's entities and collections.
  if (ormMajor === 6) requireOneCopy(config);
  const base = entityManagerClassOf(config);
  const extended = Object.defineProperty(extend(base), 'name', { value: base.name });
  config.set('entityManager', extended as any);
  if (existing) Object.setPrototypeOf(existing, extended.prototype);
}
