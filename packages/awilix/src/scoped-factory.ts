import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { rootFactoryOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { AwilixContainer } from 'awilix';
import { ancestorsOf } from './ancestors-of.ts';
import { AwilixEntityFactory } from './awilix-entity-factory.ts';

const factoriesByRoot = new WeakMap<EntityFactory, WeakMap<AwilixContainer, EntityFactory>>();

/** A copy of `factory` in which each `AwilixEntityFactory`, however deep, went through `replace`. */
export function mapAwilixFactories(
  factory: EntityFactory,
  replace: (found: AwilixEntityFactory) => EntityFactory,
): EntityFactory {
  if (factory instanceof AwilixEntityFactory) return replace(factory);
  return factory.mapDelegates?.((delegate) => mapAwilixFactories(delegate, replace)) ?? factory;
}

/**
 * The ORM's factory, resolving from `scope`. There is one for each scope, which is how the entity
 * managers of a request recognise each other's contexts.
 */
export function scopedFactory(em: EntityManager, scope: AwilixContainer): EntityFactory {
  const root = rootFactoryOf(em);
  let factories = factoriesByRoot.get(root);
  if (!factories) {
    factories = new WeakMap();
    factoriesByRoot.set(root, factories);
  }
  let factory = factories.get(scope);
  if (!factory) {
    factory = rebind(root, scope);
    factories.set(scope, factory);
  }
  return factory;
}

function rebind(root: EntityFactory, scope: AwilixContainer): EntityFactory {
  let isBound = false;
  const factory = mapAwilixFactories(root, (found) => {
    if (!ancestorsOf(scope).includes(found.container)) return found;
    isBound = true;
    return new AwilixEntityFactory(scope);
  });
  if (isBound) return factory;
  throw new MikroInjectError(
    'FOREIGN_SCOPE',
    "The scope does not come from a container that the ORM's entity factory uses, so its values would not " +
      'reach the entities. Give the ORM new AwilixEntityFactory(container), and make scopes with ' +
      'createScope() on that same container.',
  );
}
