import type { Ledger } from '@mikro-inject/orm/internals';
import { countUnreadColumns, snapshotOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { knownStateOf, stateOf } from '../entity-state.ts';
import type { Registry } from '../matching/registry.ts';
import type { ArrivalObserver } from '../mikro-orm/identity-observer.ts';
import type { PendingWork } from '../pending/pending-work.ts';
import { isSame } from '../tracking/plain-data.ts';
import { dropRolledBack } from '../tracking/tracked-state.ts';
import type { LoadTracker } from './load-tracker.ts';
import { takeAsStored, unsavedOf } from './unsaved-state.ts';
import { admitUpserted } from './upserts.ts';

/** Decides which of the entities that pass through an identity map get load hooks, and what those must spare. */
export class Arrivals implements ArrivalObserver {
  readonly #registry: Registry;
  readonly #loads: LoadTracker;
  readonly #ledger: Ledger<PendingWork>;

  constructor(registry: Registry, loads: LoadTracker, ledger: Ledger<PendingWork>) {
    this.#registry = registry;
    this.#loads = loads;
    this.#ledger = ledger;
  }

  hydrated(em: EntityManager, entity: object, refreshed: boolean): void {
    const hooks = this.#registry.hooksOf(entity);
    if (!hooks) return;
    const query = this.#loads.current();
    if (query?.kind === 'copies') return;
    const state = stateOf(entity);
    if (query?.copies && em !== query.em) query.copies.push(entity);
    else if (refreshed || !state.origin) {
      if (!query && (refreshed || !state.unsaved)) takeAsStored(entity, state, hooks);
      const batch = query?.batch ?? this.#loads.straysOf(em);
      // MikroORM 6 calls any load of a reference a refresh, also the one that a flush makes.
      batch.admitKnown(
        entity,
        state,
        hooks,
        refreshed && query?.kind !== 'completion' ? undefined : state.unsaved,
      );
    }
  }

  written(em: EntityManager, entity: object): void {
    const query = this.#loads.current();
    const hooks = query?.upsert && this.#registry.hooksOf(entity);
    if (hooks) admitUpserted(em, entity, hooks, query, this.#ledger);
  }

  takenAsStored(entity: object): void {
    const hooks = this.#registry.hooksOf(entity);
    if (hooks && (hooks.tracked || hooks.savesBlindly)) takeAsStored(entity, stateOf(entity), hooks);
  }

  initialised(entity: object): void {
    const state = this.#registry.hooksOf(entity) && knownStateOf(entity);
    if (state && !state.origin && !state.unsaved && (state.known || state.fields)) this.takenAsStored(entity);
  }

  recognised(entity: object): void {
    const hooks = this.#registry.hooksOf(entity);
    const state = hooks && knownStateOf(entity);
    if (!hooks || !state || state.batch) return;
    // This is the last moment at which a reference shows only what was set on it.
    if (!state.origin) state.unsaved = unsavedOf(entity, state, hooks);
    const query = state.origin && this.#loads.current();
    if (!query || query.checks?.has(entity) || query.kind === 'copies') return;
    if (state.restored && state.row !== 'differs') dropRolledBack(entity, state);
    const unread = state.origin === 'loaded' ? countUnreadColumns(entity) : 0;
    if (unread === 0 && !state.restored) return;
    const before = state.restored && { ...snapshotOf(entity) };
    query.checks ??= new Map();
    query.checks.set(entity, () => {
      if (state.batch) return;
      // Rolled-back state goes when the rolled-back columns do, which is only if the query has read the row.
      if (before && !isSame(before, { ...snapshotOf(entity) })) dropRolledBack(entity, state);
      if (countUnreadColumns(entity) < unread) query.batch.admit(entity, unsavedOf(entity, state, hooks));
    });
  }
}
