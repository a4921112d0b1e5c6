import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { rootFactoryOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type AwilixContainer, asValue } from 'awilix';
import { ancestorsOf } from './ancestors-of.ts';
import { AwilixEntityFactory } from './awilix-entity-factory.ts';

const cacheKeys = new WeakMap<EntityFactory, symbol>();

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
  let key = cacheKeys.get(root);
  if (!key) {
    key = Symbol('mikro-inject.scopedFactory');
    cacheKeys.set(root, key);
  }
  // In the scope's own cache: a WeakMap would keep each finished request until the next full collection.
  let entry = scope.cache.get(key);
  if (!entry) {
    const value = rebind(root, scope);
    entry = { value, resolver: asValue(value) };
    scope.cache.set(key, entry);
  }
  return entry.value;
}

/** Whether the ORM's own factory already resolves from `scope`, which is then the application's container. */
export function isRootContainer(em: EntityManager, scope: AwilixContainer): boolean {
  const used = new Set<AwilixContainer>();
  mapAwilixFactories(rootFactoryOf(em), (found) => {
    used.add(found.container);
    return found;
  });
  return used.has(scope) && ancestorsOf(scope).every((each) => each === scope || !used.has(each));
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
