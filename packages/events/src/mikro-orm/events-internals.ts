import {
  calls,
  type Internal,
  only,
  overrides,
  reads,
  sharedInternals,
  writes,
} from '@mikro-inject/orm/internals';
import { Connection, EntityManager, TransactionContext } from '@mikro-orm/core';
import { raisingInternals } from './raising-internals.ts';

/**
 * What events use of MikroORM that MikroORM does not promise to keep, beside what the commit queue lists. What
 * they use of Kysely and Knex is declared at the top of kysely-wire.ts, knex-wire.ts, borrow-connection.ts and
 * cut-connection.ts.
 */
export function eventsInternals(): Internal[] {
  return [
    sharedInternals(),
    raisingInternals(),

    // A handler runs in a context of its own, outside the caller's transaction.
    reads(TransactionContext, 'storage'),
    calls(TransactionContext, 'create', 'currentTransactionContext'),
    writes('requestContext', 'map'),

    // A fork that was made ahead serves only until something is set on the global entity manager.
    overrides(EntityManager, 'getContext'),

    // Its transaction begins at its first statement. MongoDB's has no savepoints for a nested call.
    overrides(Connection, 'begin', 'commit', 'rollback', 'transactional'),
    calls(Connection, 'ensureConnection'),
    only('6', reads('transaction', 'client')),
    only('7', calls('transaction', 'getExecutor', 'savepoint', 'releaseSavepoint', 'rollbackToSavepoint')),

    // On SQLite a lock begins it, though no statement shows one.
    overrides('driver', 'createQueryBuilder'),
    overrides('queryBuilder', 'setLockMode', 'clone'),
    reads('queryBuilder', 'context'),

    // A relay learns that orm.reconnect() has dropped its queries.
    overrides(Connection, 'close'),
  ].flat();
}
