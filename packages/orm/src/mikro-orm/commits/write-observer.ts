import type { ChangeSet, EntityManager } from '@mikro-orm/core';

// Observers are told what the entity managers of one ORM do, at points where MikroORM has no event or too late a one.

export interface WriteObserver {
  readonly flushes: FlushObserver;
  readonly transactions: TransactionObserver;
}

export interface FlushObserver {
  /** `em.transactional` has merged the entities of its `fork` into `parent`. */
  merged(fork: EntityManager, parent: EntityManager): void;
  /** Called for each `em.flush`. Each step is taken by all of the results in turn. */
  stepsFor(em: EntityManager): Partial<FlushSteps>[];
  /** Whether the calling code was itself called by a step of a flush of `em`. */
  isWithinFlush(em: EntityManager): boolean;
}

export interface FlushSteps {
  /** Before the beforeFlush listeners, and again after them if there are any. */
  prepare(): Promise<void> | undefined;
  /** After the onFlush listeners, when it is certain what will be written. */
  review(changeSets: ChangeSet<object>[]): Promise<void> | undefined;
  /** After the last statement, inside the flush's transaction if it has one. Also when there was none to send. */
  written(): Promise<void> | undefined;
  /** Whether `finish` needs this entity's key and snapshot to be right after a failure. Default: yes. */
  concerns(entity: object): boolean;
  /** Always, once the flush has begun. */
  finish(result: FlushResult): void;
}

export interface FlushResult {
  /** Whether all was written, and committed if the flush opened a transaction for itself. */
  readonly complete: boolean;
  /** Whether it opened one that was rolled back, or the database has ended the one that it ran in. */
  readonly undone: boolean;
  /** The change sets whose statement succeeded, with those that MikroORM made after `review`. */
  readonly executed: readonly ChangeSet<object>[];
}

/** Runs a part of a call that MikroORM has put off, and so moved into the async context of another call. */
export type Rejoin = <T>(part: () => Promise<T>) => Promise<T>;

export type TransactionState = 'open' | 'committed' | 'lost';

export interface TransactionObserver {
  /** Surrounds a call that can end a transaction. `emAfterwards` is one that is fit for use once it has. */
  call<T>(run: (rejoin: Rejoin) => Promise<T>, emAfterwards?: () => EntityManager): Promise<T>;
  /** With a `parent`, it is a savepoint. */
  began(transaction: object, parent: object | undefined): void;
  /** Whether anything waits for its commit. */
  hasWork(transaction: object): boolean;
  /** Undefined if it was not begun on this connection. */
  stateOf(transaction: object): TransactionState | undefined;
  /** Ends a transaction or savepoint, with those that are open in it. A second call does nothing. */
  ended(transaction: object, committed: boolean): void;
  /** The database has rolled back the outermost transaction around this one. */
  aborted(transaction: object): void;
}
