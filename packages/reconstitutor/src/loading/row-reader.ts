import {
  changedProperties,
  heldInstance,
  isInitialized,
  isNew,
  snapshotOf,
} from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, knownStateOf, noteRows, stateOf } from '../entity-state.ts';
import type { Registry } from '../matching/registry.ts';
import { LoadedExtent } from '../mikro-orm/loaded-extent.ts';
import { readRows, resetToRows } from '../mikro-orm/read-rows.ts';
import type { LoadTracker } from './load-tracker.ts';
import { unsavedOf } from './unsaved-state.ts';

/** Reads, for one flush, the rows without which a hook would be handed something other than the entity. */
export class RowReader {
  readonly #em: EntityManager;
  readonly #registry: Registry;
  readonly #loads: LoadTracker;
  readonly #read = new Set<object>();
  /** Of those that were read only to be removed. */
  readonly #extents = new Map<object, LoadedExtent>();

  constructor(em: EntityManager, registry: Registry, loads: LoadTracker) {
    this.#em = em;
    this.#registry = registry;
    this.#loads = loads;
  }

  /**
   * True for an entity that still shows a change that was rolled back, and for a reference or a partly loaded
   * entity that is about to be written.
   */
  needsReading(entity: object, isWritten: boolean): boolean {
    const state = knownStateOf(entity);
    const differs = state?.row === 'differs';
    if (!differs && (state?.origin ? !state.isPartial : isInitialized(entity))) return false;
    if (isNew(entity) || state?.batch || state?.row === 'absent') return false;
    if (!this.#registry.reach.mayBeWanted(entity) || this.#read.has(entity)) return false;
    if (heldInstance(this.#em, entity) !== entity) return false;
    return differs || isWritten || this.#hasChanged(entity, state);
  }

  async read(entities: readonly object[], removed: ReadonlySet<object>): Promise<void> {
    for (const entity of entities) this.#read.add(entity);
    const isOutdated = (entity: object) =>
      stateOf(entity).origin !== undefined && stateOf(entity).row === 'differs';
    const [outdated, incomplete] = [
      entities.filter(isOutdated),
      entities.filter((entity) => !isOutdated(entity)),
    ];
    if (outdated.length > 0) await this.#reset(outdated);
    // Even with none, since this query also runs the load hooks that are waiting for one.
    await this.#complete(incomplete, removed);
  }

  /** Lets hooks see all of an entity that was read to be removed. */
  async showing(entity: object, run: () => Promise<void>): Promise<void> {
    const extent = this.#extents.get(entity);
    extent?.revealCascades();
    await run();
    extent?.concealCascades();
  }

  /** When the flush is over. */
  finish(): void {
    for (const [entity, extent] of this.#extents) {
      extent.revealCascades();
      if (!snapshotOf(entity)) extent.restore();
    }
  }

  #reset(entities: object[]): Promise<void> {
    const run = async () => {
      const found = await resetToRows(this.#em, entities, true);
      noteRows(entities, found);
      for (const entity of found) this.#loads.reread(entity);
    };
    return this.#loads.query(this.#em, run, 'copies');
  }

  async #complete(entities: object[], removed: ReadonlySet<object>): Promise<void> {
    const leaving = entities.filter((entity) => removed.has(entity));
    for (const entity of leaving) this.#extents.set(entity, new LoadedExtent(entity));
    const run = async () => {
      if (entities.length > 0) noteRows(entities, await readRows(this.#em, entities));
    };
    await this.#loads.query(this.#em, run, 'completion');
    for (const entity of leaving) this.#extents.get(entity)?.concealCascades();
  }

  #hasChanged(entity: object, state: EntityState | undefined): boolean {
    const hooks = this.#registry.hooksOf(entity);
    if (state && hooks && unsavedOf(entity, state, hooks)) return true;
    return changedProperties(this.#em, entity).length > 0;
  }
}

/** Whether it stands for a stored row and is more than a reference. */
export function hasRow(entity: object, state: EntityState | undefined = knownStateOf(entity)): boolean {
  if (state?.row === 'absent' || isNew(entity)) return false;
  return state?.origin !== undefined || isInitialized(entity);
}
