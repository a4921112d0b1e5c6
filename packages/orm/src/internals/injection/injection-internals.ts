import {
  Collection,
  EntityAssigner,
  EntityFactory,
  EntityHelper,
  EntityManager,
  MetadataDiscovery,
  MetadataStorage,
  ObjectHydrator,
  UnitOfWork,
} from '@mikro-orm/core';
import { ormMajor } from '../require-internals.ts';

/** The members that injection calls or overrides and that MikroORM does not promise to keep. */
export function injectionInternals(): Record<string, boolean> {
  const has = (owner: any, name: string, parameters: number): boolean => owner?.[name]?.length === parameters;
  return {
    'EntityFactory.createEntity': has(EntityFactory.prototype, 'createEntity', 3),
    'EntityFactory.createEmbeddable': has(EntityFactory.prototype, 'createEmbeddable', 2),
    'EntityFactory.extractConstructorParams': has(EntityFactory.prototype, 'extractConstructorParams', 3),
    'EntityFactory.processDiscriminatorColumn': has(EntityFactory.prototype, 'processDiscriminatorColumn', 2),
    'EntityAssigner.assignProperty': has(EntityAssigner, 'assignProperty', 5),
    'EntityFactory.findEntity': has(EntityFactory.prototype, 'findEntity', 3),
    'EntityFactory.hydrate': has(EntityFactory.prototype, 'hydrate', 4),
    'EntityFactory.mergeData': has(EntityFactory.prototype, 'mergeData', 3),
    'EntityHelper.ensurePropagation': has(EntityHelper, 'ensurePropagation', 1),
    'EntityManager.getContext': has(EntityManager.prototype, 'getContext', 0),
    'EntityManager.getEntityFactory': has(EntityManager.prototype, 'getEntityFactory', 0),
    'EntityManager.getHydrator': has(EntityManager.prototype, 'getHydrator', 0),
    'ObjectHydrator.hydrate': has(ObjectHydrator.prototype, 'hydrate', 5),
    'ObjectHydrator.hydrateReference': has(ObjectHydrator.prototype, 'hydrateReference', 4),
    'UnitOfWork.register': has(UnitOfWork.prototype, 'register', 3),
    'Collection.removeWithoutPropagation': has(Collection.prototype, 'removeWithoutPropagation', 1),
    ...(ormMajor === 6 && {
      'MetadataDiscovery.inferDefaultValue': has(MetadataDiscovery.prototype, 'inferDefaultValue', 2),
    }),
    'MetadataStorage.decorate': has(MetadataStorage.prototype, 'decorate', 1),
  };
}
