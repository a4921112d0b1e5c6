import type { EntityManager } from '@mikro-orm/core';
import type { WriteObserver } from './write-observer.ts';

type Body = (em: EntityManager) => unknown;

/** For the fork behind each `em.transactional` that is under way, the entity manager that it will be merged into. */
const parents = new WeakMap<EntityManager, EntityManager>();

/** The entity managers that `em` is yet to be merged into, nearest first. */
export function parentsOf(em: EntityManager): EntityManager[] {
  const parent = parents.get(em);
  return parent ? [parent, ...parentsOf(parent)] : [];
}

/** Extends an entity manager class so that each call that ends a transaction goes through `transactions.call`. */
export function withObservedTransactions(Base: any, { flushes, transactions }: WriteObserver): any {
  return class extends Base {
    transactional(body: Body, options: unknown) {
      const caller = this.getContext(false);
      if (flushes.isWithinFlush(caller)) return transactionalApart(caller, body, options);
      let inner: EntityManager | undefined;
      const noteInner: Body = (em) => {
        inner = em;
        if (em !== caller) parents.set(em, caller);
        return body(em);
      };
      const run = async () => {
        const result = await super.transactional(noteInner, options);
        if (inner && inner !== caller) flushes.merged(inner, caller);
        return result;
      };
      return transactions
        .call(run, () => outsideTransaction(caller, inner))
        .finally(() => inner && parents.delete(inner));
    }

    commit() {
      const caller = this.getContext(false);
      return transactions.call(
        () => super.commit(),
        () => outsideTransaction(caller),
      );
    }

    rollback() {
      const caller = this.getContext(false);
      return transactions.call(
        () => super.rollback(),
        () => outsideTransaction(caller),
      );
    }
  };
}

/** `caller` if it is free to query, or else a fork that is: preferably `inner`, which holds the entities. */
export function outsideTransaction(caller: EntityManager, inner?: EntityManager): EntityManager {
  const isRefused = caller.global && !caller.config.get('allowGlobalContext');
  if (!isRefused && !caller.isInTransaction()) return caller;
  if (!inner || inner === caller) return forkWithin(caller, undefined);
  inner.resetTransactionContext();
  return inner;
}

/** An empty fork of exactly `em`, whichever entity manager the current context has. */
export function forkWithin(em: EntityManager, transaction: object | undefined): EntityManager {
  const fork = em.fork({ disableContextResolution: true });
  if (transaction) fork.setTransactionContext(transaction);
  return fork;
}

// The usual fork would take over the entities of the flush that is under way, and write them too early.
function transactionalApart(caller: EntityManager, body: Body, options: any): Promise<unknown> {
  return forkWithin(caller, caller.getTransactionContext()).transactional(async (em) => {
    const result = await body(em);
    await em.flush();
    return result;
  }, options);
}
