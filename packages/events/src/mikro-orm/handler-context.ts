import { currentManager, familyOf, opened } from '@mikro-inject/orm/internals';
import { type EntityManager, RequestContext, TransactionContext } from '@mikro-orm/core';
import { deferTo } from './deferring-connection.ts';
import type { HandlerTransaction } from './handler-transaction.ts';
import { inSession } from './mongo-sessions.ts';

interface TransactionStorage {
  readonly storage: { run<T>(context: undefined, work: () => T): T };
}

export interface ForkPlan {
  /** Exactly this entity manager is forked, whichever the current context has. */
  readonly source: EntityManager;
  readonly schema?: string | undefined;
  /** Whether the handler has a transaction even where the ORM has them turned off. */
  readonly needsTransaction: boolean;
}

/** Runs `work` in a request context that has a new fork, outside any transaction, and the contexts of other ORMs. */
export function runWithFork<T>(plan: ForkPlan, work: (fork: EntityManager) => T): T {
  const { source, schema, needsTransaction } = plan;
  if (TransactionContext.getEntityManager(source.name))
    return outsideTransactions(() => runWithFork(plan, work));
  const outer = RequestContext.currentRequestContext();
  return RequestContext.create([], () => {
    const { map } = RequestContext.currentRequestContext() as RequestContext;
    for (const [name, em] of outer?.map ?? []) if (name !== source.name) map.set(name, em);
    // Always given, or the fork behind `ignoreNestedTransactions` would pass its own on.
    const disableTransactions = !needsTransaction && !!source.config.get('disableTransactions');
    const fork = source.fork({
      useContext: true,
      disableContextResolution: true,
      schema,
      disableTransactions,
    });
    map.set(source.name, fork);
    return runAs(fork, () => work(fork));
  });
}

export function outsideTransactions<T>(work: () => T): T {
  return opened<TransactionStorage>(TransactionContext).storage.run(undefined, work);
}

/** The entity manager of the innermost context that was entered since `runWithFork` made `fork`. */
export function innermostManager(fork: EntityManager): EntityManager {
  const transactional = TransactionContext.getEntityManager(fork.name);
  if (transactional && transactional !== fork) return transactional;
  return RequestContext.getEntityManager(fork.name) ?? fork;
}

/** `em.transactional(body)`, through `transaction`. Where the ORM has no transactions, it is `body` and a flush. */
export function transact(
  em: EntityManager,
  transaction: HandlerTransaction,
  body: (em: EntityManager) => Promise<void>,
): Promise<void> {
  return runAs(em, () => {
    const flushing = async (inner: EntityManager) => {
      await body(inner);
      // Without a transaction, `transactional` neither forks nor flushes.
      if (inner === em) await em.flush();
    };
    if (familyOf(em.getPlatform()) !== 'mongodb')
      return em.transactional(flushing, opened({ [deferTo]: transaction }));
    // MongoDB has transactions only in a replica set, which is what this option then says.
    const hasSessions = em.config.get('implicitTransactions') && !em.config.get('disableTransactions');
    return hasSessions && !em.isInTransaction() ? inSession(em, body) : flushing(em);
  });
}

/** Runs `work` where the ORM's global entity manager stands for `em`, whatever its `context` option says. */
function runAs<T>(em: EntityManager, work: () => T): T {
  return currentManager(em) === em
    ? work()
    : (TransactionContext.create(em, work as () => Promise<unknown>) as T);
}
