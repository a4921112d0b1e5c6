import { MikroInjectError } from '@mikro-inject/entity-factory';
import { entityFactoryOf } from '@mikro-inject/orm';
import type { EntityManager } from '@mikro-orm/core';
import type { AwilixContainer } from 'awilix';
import { mapAwilixFactories } from './scoped-factory.ts';

// biome-ignore lint/suspicious/noExplicitAny: as in Awilix's createContainer()
type UntypedCradle = any;

/** The container or scope that `em`'s entities get their services from. */
export function scopeOf<Cradle extends object = UntypedCradle>(em: EntityManager): AwilixContainer<Cradle> {
  let scope: AwilixContainer | undefined;
  mapAwilixFactories(entityFactoryOf(em), (found) => {
    scope ??= found.container;
    return found;
  });
  if (scope) return scope as AwilixContainer<Cradle>;
  throw new MikroInjectError(
    'NO_SCOPE',
    "scopeOf() found no Awilix container behind this entity manager's factory. " +
      'Use new AwilixEntityFactory(container) as the entityFactory, alone or inside a registry or composite.',
  );
}
