import type { EntityManager, TransactionOptions } from '@mikro-orm/core';
import type { EntityManagerClass } from '../entity-manager-class.ts';
import { opened } from '../private-members.ts';
import { familyOf } from './database-family.ts';
import { isAbortedOnMongo } from './lost-transactions.ts';
import type { OpenConnection } from './open-connection.ts';
import type { WriteObserver } from './write-observer.ts';

/** For the fork behind each `em.transactional` that is under way, the entity manager that it will be merged into. */
const parents = new WeakMap<EntityManager, EntityManager>();

/** The entity managers that `em` is yet to be merged into, nearest first. */
export function parentsOf(em: EntityManager): EntityManager[] {
  const parent = parents.get(em);
  return parent ? [parent, ...parentsOf(parent)] : [];
}

/** Extends an entity manager class so that each call that ends a transaction goes through `transactions.call`. */
export function withObservedTransactions(
  Base: EntityManagerClass,
  { flushes, transactions }: WriteObserver,
): EntityManagerClass {
  /** The flush that `em.commit` begins with has failed, or the commit itself. */
  async function endIfAborted(em: EntityManager): Promise<void> {
    const transaction = em.getTransactionContext<object>();
    if (!transaction || familyOf(em.getPlatform()) !== 'mongodb' || !transactions.hasWork(transaction))
      return;
    if (await isAbortedOnMongo(opened<OpenConnection>(em.getConnection('write')), transaction))
      transactions.aborted(transaction);
  }

  return class extends Base {
    override transactional<T>(body: (em: this) => T | Promise<T>, options?: TransactionOptions): Promise<T> {
      const caller = this.getContext(false);
      if (flushes.isWithinFlush(caller)) return transactionalApart(caller, body, options);
      let inner: EntityManager | undefined;
      const noteInner = (em: this) => {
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

    override commit() {
      const caller = this.getContext(false);
      return transactions.call(
        () =>
          super.commit().catch(async (error) => {
            await endIfAborted(caller);
            throw error;
          }),
        () => outsideTransaction(caller),
      );
    }

    override rollback() {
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
export function forkWithin<Em extends EntityManager>(em: Em, transaction: object | undefined): Em {
  const fork = em.fork({ disableContextResolution: true });
  if (transaction) fork.setTransactionContext(transaction);
  return fork;
}

// The usual fork would take over the entities of the flush that is under way, and write them too early.
function transactionalApart<Em extends EntityManager, T>(
  caller: Em,
  body: (em: Em) => T | Promise<T>,
  options: TransactionOptions | undefined,
): Promise<T> {
  return forkWithin(caller, caller.getTransactionContext()).transactional(async (em) => {
    const result = await body(em);
    await em.flush();
    return result;
  }, options);
}
