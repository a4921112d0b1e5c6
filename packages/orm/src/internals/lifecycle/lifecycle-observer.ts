import type { ChangeSet, EntityManager } from '@mikro-orm/core';

// Observers are told what the entity managers of one ORM do, at points where MikroORM has no event or too late a one.

export interface WriteObserver {
  readonly flushes: FlushObserver;
  readonly transactions: TransactionObserver;
}

export interface IdentityObserver {
  readonly queries: QueryObserver;
  readonly arrivals: ArrivalObserver;
  /** `em.clear()` or `unsetIdentity` has let go of these entities. */
  released(em: EntityManager, entities: object[]): void;
}

export interface QueryObserver {
  /** Whether a query for this class, name or schema needs `query` at all. */
  concerns(entityName: unknown): boolean;
  /** Surrounds each call that can load entities. Such calls nest. `whole` says that it leaves out no column. */
  query<T>(em: EntityManager, run: () => Promise<T>, kind?: 'whole'): Promise<T>;
  /** Surrounds `em.refresh`, which loads copies into a fork and then writes them over the originals. */
  refresh(em: EntityManager, run: () => Promise<object | null>): Promise<object | null>;
  /** Surrounds `em.upsert` and `em.upsertMany`. */
  upsert<T>(em: EntityManager, run: () => Promise<T>, upsert: Upsert): Promise<T>;
  /** Surrounds a flush or the user's own code, whose queries are not part of the one that set it off. */
  outsideQuery<T>(run: () => T): T;
  /** The same, for listeners that the query waits for. With `isComplete`, it has loaded all that it will. */
  listeners<T>(run: () => Promise<T>, isComplete: boolean): Promise<T>;
}

export interface ArrivalObserver {
  hydrated(em: EntityManager, entity: object, refreshed: boolean): void;
  /** Its row was inserted or upserted. The entity still has the snapshot from before. */
  written(em: EntityManager, entity: object): void;
  /** What it holds now is no change: it is a new reference, or `em.merge` has taken its snapshot. */
  takenAsStored(entity: object): void;
  /** Its onInit listeners have run. */
  initialised(entity: object): void;
  /** The identity map had it; a row may be about to be merged into it. */
  recognised(entity: object): void;
}

export interface Upsert {
  /** The entities among its arguments. */
  readonly given: ReadonlySet<object>;
  /** Whether it leaves an existing row as it is. */
  readonly ignoresConflict: boolean;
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
  /** Always, once the flush has begun. */
  finish(result: FlushResult): void;
}

export interface FlushResult {
  /** Whether all was written, and committed if the flush opened a transaction for itself. */
  readonly complete: boolean;
  /** Whether it opened one, and that was rolled back. */
  readonly undone: boolean;
}

/** Runs a part of a call that MikroORM has put off, and so moved into the async context of another call. */
export type Rejoin = <T>(part: () => Promise<T>) => Promise<T>;

export interface TransactionObserver {
  /** Surrounds a call that can end a transaction. `emAfterwards` is one that is fit for use once it has. */
  call<T>(run: (rejoin: Rejoin) => Promise<T>, emAfterwards?: () => EntityManager): Promise<T>;
  /** With a `parent`, it is a savepoint. */
  began(transaction: object, parent: object | undefined): void;
  hasWork(transaction: object): boolean;
  hasCommitted(transaction: object): boolean;
  ended(transaction: object, committed: boolean): void;
}
