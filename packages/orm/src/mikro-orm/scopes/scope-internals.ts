import { EntityManager, IdentityMap, TransactionContext, UnitOfWork } from '@mikro-orm/core';
import { calls, type Internal, overrides, reads, writes } from '../internal-members.ts';

/** What request scopes use of MikroORM that MikroORM does not promise to keep. Injection checks for it. */
export function scopeInternals(): Internal[] {
  return [
    // A scope's entity manager resolves to the nearest context that has the scope's factory. `fork` calls
    // `setFlushMode` on the current context, which is kept from happening.
    overrides(EntityManager, 'getContext/0', 'setFlushMode'),

    // A new request context keeps the entity managers of other ORMs, and takes the place of a transaction's.
    writes('requestContext', 'map'),
    calls(TransactionContext, 'create'),

    // Entity managers that share a transaction are flushed together, automatic flushes included.
    overrides(EntityManager, 'tryFlush'),
    calls(UnitOfWork, 'shouldAutoFlush', 'commit'),
    calls(IdentityMap, 'getStore', 'delete'),
    reads('helper', '__meta', '__managed', '__originalEntityData'),

    // What one of them removes leaves the others too.
    overrides(UnitOfWork, 'persist', 'remove', 'unsetIdentity'),

    // Entities pass between a scope's entity manager and the one that stands in for it in a transaction.
    calls(UnitOfWork, 'register/3', 'unsetIdentity'),
  ].flat();
}
