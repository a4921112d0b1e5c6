import { heldInstance, isInitialized, isVirtual } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { TurnedAway, Upsert } from '../mikro-orm/identity-observer.ts';
import type { LoadBatch } from './load-batch.ts';

/** One call by the user, with all the queries that MikroORM makes to serve it. */
export interface Query {
  readonly em: EntityManager;
  readonly batch: LoadBatch;
  /** For entities that MikroORM may be about to merge a row into: what to do if it has. */
  checks?: Map<object, () => void>;
  /** Only for `em.refresh`: what it loaded into its fork. */
  readonly copies?: object[];
  /** Whether it is known to leave out no column; or, for one of our own, completes entities or loads copies for no hook. */
  readonly kind?: 'whole' | 'completion' | 'copies' | undefined;
  readonly upsert?: Upsert;
  /** Set once that upsert's statement has left rows as they were. */
  turnedAway?: TurnedAway;
  /** The entities whose columns must then be read before their load hooks run. */
  stale?: object[];
}

/** Adds to its batch the entities that MikroORM has filled without registering them. */
export function completeQuery({ batch, checks, copies, em }: Query, result: unknown): void {
  batch.dropReferences();
  const results = Array.isArray(result) ? result : [result];
  if (isVirtual(results[0])) for (const entity of results) batch.admit(entity);
  for (const check of checks?.values() ?? []) check();
  if (!copies || !result) return;
  batch.admit(result);
  for (const copy of copies.filter(isInitialized)) {
    const original = heldInstance(em, copy);
    if (original) batch.admit(original);
  }
}
