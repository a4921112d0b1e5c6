import type { ChangeSet, EntityManager } from '@mikro-orm/core';

/** Is told what the entity managers of one ORM do, at points where MikroORM has no event or too late a one. */
export interface LifecycleObserver {
  readonly loads: LoadObserver;
  readonly flushes: FlushObserver;
  readonly transactions: TransactionObserver;
  /** `em.clear()` or `unsetIdentity` has let go of these entities. */
  released(em: EntityManager, entities: object[]): void;
}

export interface LoadObserver {
  /** Whether a query for this class, name or schema needs `query` at all. */
  concerns(entityName: unknown): boolean;
  /** Surrounds each call that can load entities. Such calls nest. */
  query<T>(em: EntityManager, run: () => Promise<T>): Promise<T>;
  /** Surrounds `em.refresh`, which loads copies into a fork and then writes them over the originals. */
  refresh(em: EntityManager, run: () => Promise<object | null>): Promise<object | null>;
  /** Surrounds the user's own listeners, whose queries are not part of the one that set them off. */
  outsideQuery<T>(run: () => T): T;
  hydrated(em: EntityManager, entity: object, refreshed: boolean): void;
  /** Its row was inserted or upserted. */
  written(em: EntityManager, entity: object): void;
  /** The identity map had it; a row may be about to be merged into it. */
  recognised(entity: object): void;
}

export interface FlushObserver {
  /** Surrounds `em.flush`. */
  flush(em: EntityManager, run: (steps: FlushSteps) => Promise<void>): Promise<void>;
  /** Whether the calling code was itself called by a step of a flush of `em`. */
  isWithinFlush(em: EntityManager): boolean;
}

export interface FlushSteps {
  /** Before the beforeFlush listeners, and again after them if there are any. */
  prepare(): Promise<void>;
  /** After the onFlush listeners, when it is certain what will be written. */
  review(changeSets: ChangeSet<object>[]): Promise<void>;
  /** Always. `ownTransaction` is the one that the flush opened for itself, if any. */
  finish(allWritten: boolean, ownTransaction: object | undefined): void;
}

export interface TransactionObserver {
  /** Surrounds a call that can end a transaction. `emAfterwards` is one that is fit for use once it has. */
  call<T>(run: () => Promise<T>, emAfterwards?: () => EntityManager): Promise<T>;
  /** With a `parent`, it is a savepoint. */
  began(transaction: object, parent: object | undefined): void;
  hasWork(transaction: object): boolean;
  ended(transaction: object, committed: boolean): void;
}
