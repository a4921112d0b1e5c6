import type { EntityManager, EntityMetadata, EntityName } from '@mikro-orm/core';

export interface IdentityObserver {
  readonly queries: QueryObserver;
  readonly arrivals: ArrivalObserver;
  readonly directWrites: DirectWriteObserver;
  /** `em.clear()` or `unsetIdentity` has let go of these entities. */
  released(em: EntityManager, entities: object[]): void;
}

export interface QueryObserver {
  /** Whether a query for this class, name or schema needs `query` at all. */
  concerns(entityName: EntityName): boolean;
  /** Surrounds each call that can load entities. Such calls nest. `whole` says that it leaves out no column. */
  query<T>(em: EntityManager, run: () => Promise<T>, kind?: 'whole'): Promise<T>;
  /** Surrounds `em.refresh`, which loads copies into a fork and then writes them over the originals. */
  refresh(em: EntityManager, run: () => Promise<object | null>): Promise<object | null>;
  /** Surrounds `em.upsert` and `em.upsertMany`. */
  upsert<T>(em: EntityManager, run: () => Promise<T>, upsert: Upsert): Promise<T>;
  /** The statement of the upsert that the calling code is part of has left rows as they were. */
  turnedAway(rows: TurnedAway): void;
  /** Surrounds a flush or the user's own code, whose queries are not part of the one that set it off. */
  outsideQuery<T>(run: () => T): T;
  /** The same, for listeners that the query waits for. With `isComplete`, it has loaded all that it will. */
  listeners(run: () => unknown, isComplete: boolean): Promise<unknown>;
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
  readonly transaction: object | undefined;
}

export interface TurnedAway {
  /** Whether it has written none of its rows. Otherwise it is not known which. */
  readonly all: boolean;
  readonly by: 'ignore' | 'condition';
}

/** Is told of writes that go past the flush, and may refuse them by throwing. */
export interface DirectWriteObserver {
  /** Whether a flush would have outside state to save for it. */
  carriesState(entity: object): boolean;
  /** No flush will follow for these entities. */
  leftUnmanaged(entities: readonly object[], method: 'insert' | 'upsert'): void;
  /** The new row will have the original's value in the properties that `copied` names. */
  cloning(meta: EntityMetadata, copied: readonly string[]): void;
}
