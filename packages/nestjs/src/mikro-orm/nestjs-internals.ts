import { calls, type Internal, overrides, reads } from '@mikro-inject/orm/internals';
import { EntityManager, RequestContext, TransactionContext, UnitOfWork } from '@mikro-orm/core';

/** What nestjs uses of MikroORM that MikroORM does not promise to keep. */
export function nestjsInternals(): Internal[] {
  return [
    // In a request that has no context, the global entity manager stands for a fork.
    overrides(EntityManager, 'getContext/0'),

    // A guard cannot wrap what follows it, so it enters a context instead.
    reads(RequestContext, 'storage'),
    reads(TransactionContext, 'storage'),

    // The operations of a GraphQL batch share what middleware has loaded, and its flush.
    calls(UnitOfWork, 'register/3'),
    overrides(UnitOfWork, 'commit'),
  ].flat();
}
