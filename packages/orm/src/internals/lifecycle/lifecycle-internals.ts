import {
  Connection,
  EntityFactory,
  EntityLoader,
  EntityManager,
  EventManager,
  IdentityMap,
  UnitOfWork,
  Utils,
} from '@mikro-orm/core';
import { calls, type Internal, only, overrides, reads, relies, writes } from '../internal-members.ts';
import { sharedInternals } from '../shared-internals.ts';
import { subscribersOf } from './observe-flushes.ts';

/** What reconstitutors and the commit queue use of MikroORM that MikroORM does not promise to keep. */
export function lifecycleInternals(): Internal[] {
  return [
    sharedInternals(),

    // Entities are seen as they enter and leave an identity map.
    overrides(UnitOfWork, 'register', 'getById', 'merge', 'clear', 'unsetIdentity'),
    calls(IdentityMap, 'getStore', 'getPkHash'),

    // Every way to load rows is one query, whose load hooks have run when it returns.
    overrides(EntityManager, 'getEntityLoader', 'applyFilters'),
    overrides(EntityLoader, 'findChildrenFromPivotTable'),
    overrides('queryBuilder', 'getResultList', 'clone'),
    only('7', overrides('queryBuilder', 'stream')),
    reads('queryBuilder', 'em'),

    // A flush gets steps before its change sets, after them, and after its last statement.
    overrides(UnitOfWork, 'commit', 'doCommit', 'persistToDatabase'),
    overrides(EventManager, 'dispatchEvent'),
    relies('EventManager.subscribers', subscribersOf(new EventManager([])) !== undefined),
    reads('changeSet', 'persisted'),

    // What a flush will cascade to is known before it starts.
    calls(UnitOfWork, 'getOrphanRemoveStack'),
    calls(Utils, 'unwrapProperty'),

    // Transactions and savepoints are followed on the write connection, whoever begins them.
    overrides(Connection, 'begin', 'commit', 'rollback', 'transactional'),
    only('7', reads('transaction', 'isRolledBack')),
    only('6', calls('transaction', 'isCompleted')),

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
