import {
  calls,
  type Internal,
  only,
  overrides,
  reads,
  sharedInternals,
  writes,
} from '@mikro-inject/orm/internals';
import {
  Connection,
  EntityFactory,
  EntityManager,
  RequestContext,
  TransactionContext,
  UnitOfWork,
} from '@mikro-orm/core';

/** What events use of MikroORM that MikroORM does not promise to keep, beside what lifecycle-internals.ts lists. */
export function eventsInternals(): Internal[] {
  return [
    sharedInternals(),

    // What a constructor raises while a stored row is being built is dropped.
    calls(EntityManager, 'getEntityFactory/0'),
    overrides(EntityFactory, 'create'),

    // A query builder's row discards the changes of the entity that it is read over, and so its events.
    overrides(EntityFactory, 'hydrate/4'),

    // An event names the table, schema and key of its entity, and waits in that entity's manager.
    reads('entity', '__helper', '__meta'),
    reads('helper', '__meta', '__schema', '__em'),

    // An entry that matches no statement makes a flush with only events open its transaction.
    calls(UnitOfWork, 'getExtraUpdates'),
    only('from 7.2', calls(EntityManager, 'isTransactionDisabled')),

    // A handler runs in a context of its own, outside the caller's transaction.
    reads(TransactionContext, 'storage'),
    calls(TransactionContext, 'create'),
    reads(RequestContext, 'storage', 'counter'),
    reads('requestContext', 'map'),

    // Its transaction begins at its first write, which a query builder made earlier then joins.
    overrides('queryBuilder', 'execute', 'setLockMode', 'clone'),
    reads('queryBuilder', 'em', 'type'),
    writes('queryBuilder', 'context'),

    // A handler that fails is rolled back on the connection, whatever its entity manager is doing.
    calls(Connection, 'rollback'),
  ].flat();
}
