import { type EntityManager, RequestContext, TransactionContext } from '@mikro-orm/core';
import type { AwilixContainer } from 'awilix';
import { assertContainer } from './awilix-entity-factory.ts';
import { scopedFactory } from './scoped-factory.ts';

/**
 * Runs `work` in a new `RequestContext`, in which `orm.em` builds entities from `scope`.
 *
 * ```ts
 * await runInScope(orm, scope, () => orm.em.find(User, {}));
 * ```
 *
 * Inside `em.transactional` it joins that transaction. It does not dispose the scope.
 */
export function runInScope<T>(orm: { readonly em: EntityManager }, scope: AwilixContainer, work: () => T): T {
  assertContainer(scope, 'runInScope()');
  const options = { entityFactory: scopedFactory(orm?.em, scope), disableContextResolution: true };
  const { name } = orm.em;
  const transaction = TransactionContext.getEntityManager(name)?.getTransactionContext();
  return RequestContext.create(orm.em, transaction ? workInTransaction : work, options);

  // MikroORM prefers a transaction's entity manager to the request's, and that one has another scope.
  function workInTransaction(): T {
    const em = RequestContext.getEntityManager(name) as EntityManager;
    em.setTransactionContext(transaction);
    return TransactionContext.create(em, work as () => Promise<unknown>) as T;
  }
}
