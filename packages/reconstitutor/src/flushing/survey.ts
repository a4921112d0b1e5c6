import { changedProperties, isNew, type Snapshot, valueOfProperty } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, knownStateOf, stateOf } from '../entity-state.ts';
import type { Round } from '../hooks/hook-runner.ts';
import { hasRow, type RowReader } from '../loading/row-reader.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import type { Registry } from '../matching/registry.ts';
import { removedByFlush, visitKeptByFlush } from '../mikro-orm/entity-graph.ts';
import { isSame } from '../tracking/plain-data.ts';
import { dropRolledBack, takeUpUnflushed } from '../tracking/tracked-state.ts';
import { noValues } from '../tracking/values.ts';

export interface Findings {
  /** What the flush would delete. */
  readonly removed: ReadonlySet<object>;
  /** The entities whose row must be read before anything else. */
  readonly unread: object[];
  /** The others that are to be saved, and were not known to be. */
  readonly fresh: object[];
}

/** Looks at every entity of a flush for those that concern a hook. Most flushes spend their time here. */
export class Survey {
  readonly #em: EntityManager;
  readonly #registry: Registry;
  readonly #reader: RowReader;
  readonly #round: Round;

  constructor(em: EntityManager, registry: Registry, reader: RowReader, round: Round) {
    this.#em = em;
    this.#registry = registry;
    this.#reader = reader;
    this.#round = round;
  }

  take(known: ReadonlyMap<object, unknown>): Findings {
    const { reach } = this.#registry;
    const removed = removedByFlush(this.#em, reach);
    const unread = [...removed].filter((entity) => this.#reader.needsReading(entity, true));
    const fresh: object[] = [];
    visitKeptByFlush(this.#em, reach, removed, known, (entity, snapshot) => {
      const state = snapshot && knownStateOf(entity);
      if (!snapshot && isNew(entity)) {
        if (this.#registry.hooksOf(entity)) fresh.push(entity);
      } else if (snapshot && state?.isSettled) {
        if (this.#isToBeSaved(entity, state, snapshot)) fresh.push(entity);
      } else if (this.#reader.needsReading(entity, false)) unread.push(entity);
      else if (this.#isUnsettledToBeSaved(entity, snapshot)) fresh.push(entity);
    });
    return { removed, unread, fresh };
  }

  #isUnsettledToBeSaved(entity: object, snapshot: Snapshot | undefined): boolean {
    if (!this.#registry.hooksOf(entity)) return false;
    const state = stateOf(entity);
    if (state.batch || !hasRow(entity, state)) return false;
    takeUpUnflushed(entity, state);
    dropRolledBack(entity, state);
    return this.#isToBeSaved(entity, state, snapshot ?? noValues);
  }

  #isToBeSaved(entity: object, state: EntityState, snapshot: Snapshot): boolean {
    const hooks = this.#registry.hooksOf(entity);
    if (hooks && this.#hasChanged(entity, state, snapshot, hooks)) return true;
    if (!hooks?.savesBlindly) return false;
    // "Changed or not" would never end for a flush made by a hook.
    if (!this.#round.outer || !this.#round.chain.hasFlushed(entity)) return true;
    return changedProperties(this.#em, entity).length > 0;
  }

  #hasChanged(
    entity: object,
    state: EntityState,
    snapshot: Snapshot,
    { tracked, beforeSave }: ClassHooks,
  ): boolean {
    if (!tracked) return false;
    const { fields, columns } = tracked;
    const known = state.known ?? noValues;
    for (const name of fields) if (!isSame(known[name], valueOfProperty(entity, name))) return true;
    // With no hook to run first, it is soon enough to learn of a changed column from its change set.
    if (!columns || (beforeSave.length === 0 && columns.showInChangeSets && !state.beforeUpsert))
      return false;
    return columns.changedIn(this.#em, entity, state.beforeUpsert ?? snapshot).length > 0;
  }
}
