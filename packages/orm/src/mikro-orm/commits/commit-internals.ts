import { ChangeSetPersister, Connection, EventManager, UnitOfWork } from '@mikro-orm/core';
import { calls, type Internal, only, overrides, reads, relies, writes } from '../internal-members.ts';
import { sharedInternals } from '../shared-internals.ts';
import { subscribersOf } from './observe-flushes.ts';

/** What the commit queue uses of MikroORM that MikroORM does not promise to keep. */
export function commitInternals(): Internal[] {
  return [
    sharedInternals(),

    // A flush gets steps before its change sets, after them, and after its last statement.
    overrides(UnitOfWork, 'commit', 'doCommit', 'persistToDatabase'),
    overrides(EventManager, 'dispatchEvent'),
    relies('EventManager.subscribers', subscribersOf(new EventManager([])) !== undefined),

    // A flush that fails halfway has still written some of its rows.
    overrides(ChangeSetPersister, 'executeUpdates/4', 'executeDeletes/3'),
    overrides(ChangeSetPersister, 'persistNewEntitiesBatch/3', 'persistManagedEntitiesBatch/3'),
    calls(ChangeSetPersister, 'mapPrimaryKey/3'),
    calls(UnitOfWork, 'getChangeSetPersister', 'register'),
    writes('changeSet', 'persisted'),
    writes('helper', '__originalEntityData'),
    reads('helper', '__managed'),

    // Transactions and savepoints are followed on the write connection, whoever begins them.
    overrides(Connection, 'begin', 'commit', 'rollback', 'transactional'),
    only('7', reads('transaction', 'isRolledBack')),
  ].flat();
}
