import { type EntityManager, RequestContext, TransactionContext } from '@mikro-orm/core';

/** Runs `work` in a request context that has a new fork of exactly `source`, outside any transaction. */
export function runWithFork<T>(
  source: EntityManager,
  schema: string | undefined,
  work: (em: EntityManager) => T,
): T {
  if (TransactionContext.getEntityManager(source.name)) {
    return (TransactionContext as any).storage.run(undefined, () => runWithFork(source, schema, work));
  }
  const outer = RequestContext.currentRequestContext();
  return RequestContext.create([], () => {
    const { map } = RequestContext.currentRequestContext() as RequestContext;
    for (const [name, em] of outer?.map ?? []) if (name !== source.name) map.set(name, em);
    // Or the fork behind `ignoreNestedTransactions` would pass that on.
    const disableTransactions = source.config.get('disableTransactions') ?? false;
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

/** Runs `work` where the ORM's global entity manager stands for `em`, whatever its `context` option says. */
export function runAs<T>(em: EntityManager, work: () => T): T {
  const current = TransactionContext.getEntityManager(em.name) ?? em.config.get('context')(em.name);
  return current === em ? work() : (TransactionContext.create(em, work as () => Promise<unknown>) as T);
}
