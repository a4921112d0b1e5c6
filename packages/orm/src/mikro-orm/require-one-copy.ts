import { MikroInjectError } from '@mikro-inject/entity-factory';
import { Configuration, EntityManager, type EntityMetadata, Utils } from '@mikro-orm/core';
import { entityManagerClassOf } from './entity-manager-class.ts';

/**
 * Fails unless the ORM runs on the `@mikro-orm/core` that we import. Each copy has request contexts of its
 * own, and nothing on a running ORM leads to them, so a scope entered through ours would go unnoticed.
 */
export function requireOneCopy(config: Configuration): void {
  const runsOnOurs = (Class: { prototype: object }): boolean =>
    Class === EntityManager || Class.prototype instanceof EntityManager;
  if (!(config instanceof Configuration && runsOnOurs(entityManagerClassOf(config)))) throw twoCopies();
}

/** For code that never meets the ORM. Each copy of MikroORM 6 marks entities and references in its own way. */
export function requireKnownEntity(instance: object, meta: EntityMetadata): void {
  if (!meta.embeddable && !Utils.isEntity(instance)) throw twoCopies();
}

function twoCopies(): MikroInjectError {
  return new MikroInjectError(
    'DUPLICATE_MIKRO_ORM',
    'Two copies of @mikro-orm/core are loaded: the ORM or its driver runs on one, and mikro-inject imports ' +
      'the other. Bundle all of them or none: in Vite, set ssr.noExternal to [/mikro-orm/, /mikro-inject/]. ' +
      'In Vitest, give server.deps.inline the same list. ' +
      'Without a bundler, run "npm ls @mikro-orm/core" and remove the second copy.',
  );
}
