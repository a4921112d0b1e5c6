import {
  calls,
  type Internal,
  only,
  overrides,
  reads,
  sharedInternals,
  writes,
} from '@mikro-inject/orm/internals';
import { Collection, EntityFactory, EntityLoader, EntityManager, UnitOfWork, Utils } from '@mikro-orm/core';

/** What reconstitutors use of MikroORM that MikroORM does not promise to keep. */
export function reconstitutorInternals(): Internal[] {
  return [
    sharedInternals(),

    // Entities are seen as they enter and leave an identity map.
    overrides(UnitOfWork, 'register', 'getById', 'merge', 'clear', 'unsetIdentity'),

    // Every way to load rows is one query, whose load hooks have run when it returns.
    overrides(EntityManager, 'getEntityLoader', 'applyFilters'),
    overrides(EntityLoader, 'findChildrenFromPivotTable'),
    overrides('queryBuilder', 'getResultList', 'clone'),
    only('7', overrides('queryBuilder', 'stream')),
    reads('queryBuilder', 'em'),

    // A stream gives way to a load hook. That also overrides `stream` and `begin` of an SQL connection.
    calls('driver', 'getConnection'),

    // Only the driver knows whether an upsert has written its row. On MongoDB, its connection's `transformResult` does.
    overrides('driver', 'nativeUpdate', 'nativeUpdateMany'),

    // Where the driver has `nativeClone`, that is overridden too, to see which columns a clone copies.
    calls('driver', 'getMetadata'),

    // What a flush will cascade to is known before it starts.
    calls(UnitOfWork, 'getOrphanRemoveStack'),
    calls(Utils, 'unwrapProperty'),

    // So are the rows that it will delete for a collection.
    calls(Collection, 'getSnapshot'),
    calls(UnitOfWork, 'getCollectionUpdates'),
    reads('collection', 'property'),
    reads('metadata', 'simplePK'),

    // An entity's row, and what is loaded of it. Rereading a row keeps the entity's unsaved changes.
    reads('entity', '__helper', '__meta'),
    reads('helper', '__meta', '__em', '__schema', '__platform', '__managed', '__loadedProperties'),
    writes('helper', '__initialized', '__originalEntityData', '__data'),
    calls('helper', 'hasPrimaryKey', 'getPrimaryKeys', 'getSerializedPrimaryKey', 'toReference'),
    calls(Utils, 'getPrimaryKeyHash'),
    calls(UnitOfWork, 'remove'),
    reads('metadata', 'comparableProps', 'bidirectionalRelations', 'definedProperties', '_id'),

    // The earlier value of a tracked property is rebuilt from MikroORM's snapshot.
    calls(EntityFactory, 'createEmbeddable', 'createReference'),
  ].flat();
}
