import { Connection, EventManager, UnitOfWork } from '@mikro-orm/core';
import { calls, type Internal, only, overrides, reads, relies } from '../internal-members.ts';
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
    reads('changeSet', 'persisted'),

    // Transactions and savepoints are followed on the write connection, whoever begins them.
    overrides(Connection, 'begin', 'commit', 'rollback', 'transactional'),
    only('7', reads('transaction', 'isRolledBack')),
    only('6', calls('transaction', 'isCompleted')),
  ].flat();
}
