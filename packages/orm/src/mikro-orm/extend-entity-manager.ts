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
  config.set('entityManager', extended);
  if (existing) Object.setPrototypeOf(existing, extended.prototype);
}

export interface ManagerExtension {
  extend?(Base: EntityManagerClass): EntityManagerClass;
  /** Called once, with the global entity manager, as soon as the entities are discovered. */
  start?(em: EntityManager): void;
  /** Called with every entity manager as it is made, after `start`. */
  adopt?(em: EntityManager): void;
}

/** For an extension's `register`, which MikroORM 6 calls after it has made `orm.em`, and MikroORM 7 before. */
export function extendManagers(
  { config, em: existing }: { readonly config: Configuration; readonly em?: EntityManager },
  { extend = (Base) => Base, start, adopt }: ManagerExtension,
): void {
  let started = false;
  const welcome = (em: EntityManager): void => {
    if (!started) {
      started = true;
      start?.(em);
    }
    adopt?.(em);
  };
  extendEntityManager(
    config,
    (Base) =>
      class extends extend(Base) {
        constructor(...args: unknown[]) {
          super(...args);
          welcome(this);
        }
      },
    existing,
  );
  if (existing) welcome(existing);
}
