import type { EntityManager } from '@mikro-orm/core';
import type { Failures } from './failures.ts';
import type { FlushSteps } from './write-observer.ts';

/** A package that has work of type `T` to do once a transaction has ended. */
export interface Participant<T> {
  /** Whether it goes before the other participants, in a flush and after a commit. */
  readonly goesFirst?: boolean;
  /** Whether its work matters only when it is lost. No statement is then spent on making sure of a commit. */
  readonly onlyCancels?: boolean;
  /** Called as each flush is asked for. Returns the steps that it takes in that flush. */
  flush?(em: EntityManager): Partial<FlushSteps>;
  /** Whether the calling code was itself called by one of those steps. A flush of `em` then returns at once. */
  isWithinFlush?(em: EntityManager): boolean;
  /** `em.transactional` has merged the entities of its `fork` into `parent`. */
  merged?(fork: EntityManager, parent: EntityManager): void;
  /** Joins two pieces of work that now share one fate. May change and return `earlier`. */
  merge(earlier: T, later: T): T;
  /**
   * Called at the moment that work is lost, with what still waits in the transactions around it, outermost
   * first. Returns the part that `settle` is to hear of. Without this method, lost work is dropped.
   */
  cancel?(lost: T, waiting: readonly T[]): T | undefined;
  /** Called after MikroORM has left the transaction, and before the call that ended it returns. */
  settle?(outcomes: readonly Outcome<T>[], context: Settling): Promise<void>;
}

/** Work whose fate is known. */
export interface Outcome<T> {
  readonly work: T;
  readonly committed: boolean;
  /** The transaction that is still open around a savepoint or a flush that failed. */
  readonly within?: object;
}

export interface Settling {
  /** An entity manager of the same request, in no transaction. There is none after a call on the connection. */
  readonly emAfterwards: (() => EntityManager) | undefined;
  /** Takes what the user's code throws, so that the call rejects with one error for all participants. */
  readonly failures: Failures;
}

/** A participant's end of the queue. `transaction` is what `em.getTransactionContext()` gives. */
export interface Ledger<T> {
  /** The work is written: into `transaction` if that is still open, and otherwise for good. */
  keep(work: T, transaction: object | undefined): void;
  /** The work is lost, although `transaction` may go on. */
  cancel(work: T, transaction: object | undefined): void;
  /** What waits in `transaction` and the savepoints that are open in it, outermost first. */
  waitingIn(transaction: object | undefined): T[];
  /** Whether the end of `transaction` can be seen. */
  isObservable(transaction: object): boolean;
  /** Throws UNKNOWN_TRANSACTION if it cannot. */
  assertObservable(transaction: object | undefined, entity: object): void;
}
