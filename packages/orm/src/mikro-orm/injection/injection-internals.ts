import {
  Collection,
  EntityAssigner,
  EntityFactory,
  EntityHelper,
  EntityManager,
  IdentityMap,
  MetadataDiscovery,
  MetadataStorage,
  ObjectHydrator,
  UnitOfWork,
  WrappedEntity,
} from '@mikro-orm/core';
import { calls, type Internal, only, overrides, reads, relies, writes } from '../internal-members.ts';
import { scopeInternals } from '../scopes/scope-internals.ts';
import { sharedInternals } from '../shared-internals.ts';

/** What injection uses of MikroORM that MikroORM does not promise to keep. */
export function injectionInternals(): Internal[] {
  return [
    sharedInternals(),
    scopeInternals(),

    // The seam: each entity manager's own factory asks the application's for an instance.
    calls(EntityManager, 'getEntityFactory/0', 'getHydrator/0'),
    overrides(EntityFactory, 'createEntity/3', 'findEntity/3', 'hydrate/4', 'mergeData/3'),
    overrides(EntityFactory, 'create', 'createReference'),

    // The instance is then marked, registered and filled as one of MikroORM's own would be.
    reads('entity', '__helper', '__meta'),
    writes('helper', '__managed', '__processing', '__schema'),
    reads('helper', '__em', '__meta', '__platform'),
    calls('driver', 'getSchemaName'),
    calls(UnitOfWork, 'register/3'),
    calls(ObjectHydrator, 'hydrate/5', 'hydrateReference/4'),
    reads('metadata', 'simplePK', 'hydrateProps'),
    only('from 7.2', calls(UnitOfWork, 'storeByKey'), reads('metadata', 'targetKeys')),

    // Its properties get the accessors through which MikroORM tracks them. A relation's setter on the
    // prototype is wrapped too, so that the constructor of a stored row changes no other entity.
    calls(EntityHelper, 'ensurePropagation/1'),
    reads('metadata', 'trackingProps', 'definedProperties', 'bidirectionalRelations'),
    overrides('entity', '__gettersDefined'),
    writes('helper', '__data'),

    // A subclass of the helper puts off the accessors of one-way relations, if these are as expected.
    only(
      'from 7.0',
      relies('WrappedEntity.constructor', WrappedEntity.length === 5),
      reads('helper', 'entity', 'hydrator', 'pkGetter', 'pkSerializer', 'pkGetterConverted'),
    ),

    // A constructor that takes data gets it converted, and MikroORM does not assign it afterwards.
    calls(EntityFactory, 'extractConstructorParams/3', 'processDiscriminatorColumn/2'),
    overrides(EntityFactory, 'createEmbeddable/2'),

    // `assign` skips those values and the services, and tells which embeddables it replaces.
    overrides(EntityAssigner, 'assignProperty/5'),

    // When a constructor throws, the hydration that it interrupted is undone.
    writes('hydrator', 'running'),
    writes('helper', '__initialized', '__originalEntityData', '__loadedProperties'),
    calls(IdentityMap, 'delete'),
    calls(Collection, 'removeWithoutPropagation/1', 'getSnapshot', 'setDirty'),

    // At start-up, column defaults are inferred with stand-ins for services. MikroORM's own inference is
    // skipped for those classes: on 7 by emptying `props` between the provider's two calls.
    overrides('metadataProvider', 'loadEntityMetadata', 'loadFromCache'),
    only('7', overrides('metadataProvider', 'getCachedMetadata'), writes('metadata', 'props')),
    only('6', overrides(MetadataDiscovery, 'inferDefaultValue/2')),

    // Discovery verifies each class, and rel() and ref() build with the factory of the current context.
    overrides(MetadataStorage, 'decorate/1'),
    overrides('entity', '__factory'),

    // The result cache keeps data in place of instances, which would hold one request's services.
    overrides(EntityManager, 'storeCache'),
  ].flat();
}
