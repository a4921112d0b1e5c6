import { countUnreadColumns, heldInstance, parentsOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, type PendingLoad, stateOf, type Unsaved } from '../entity-state.ts';
import type { Hook } from '../hooks/hook.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import { turnIntoReference } from '../mikro-orm/turn-into-reference.ts';
import type { RowChange } from '../tracking/row-change.ts';
import { adopt } from '../tracking/tracked-state.ts';
import { copyValues, pickValues, type Values } from '../tracking/values.ts';
import { Offer } from './offer.ts';
import { fieldsOf, putBack, takeAsStored, takeOff } from './unsaved-state.ts';

/** What the open transaction has done to an entity's row, outermost savepoint first. */
export type OpenChanges = (entity: object) => readonly RowChange[];

/** The entities of one class in a batch, and what happens to their outside state around the load hooks. */
export class LoadGroup {
  readonly entities: object[] = [];
  readonly states: EntityState[] = [];
  readonly #hooks: ClassHooks;
  /** Before the hooks, the fields of each entity whose later changes must be told from what the hooks leave. */
  #watched: Map<object, Values> | undefined;
  #offers: Map<object, Offer> | undefined;

  constructor(hooks: ClassHooks) {
    this.#hooks = hooks;
  }

  begin(em: EntityManager, isWhole: boolean): void {
    const { savesBlindly, tracked, beforeRemove, onRemove } = this.#hooks;
    if (!savesBlindly && !tracked && beforeRemove.length + onRemove.length === 0) return;
    const parents = parentsOf(em);
    const isTwinIn = (entity: object) => (parent: EntityManager) =>
      (heldInstance(parent, entity) ?? entity) !== entity;
    for (let index = 0; index < this.entities.length; index++) {
      const entity = this.entities[index] as object;
      const isPartial = !isWhole && countUnreadColumns(entity) > 0;
      const state = this.states[index] as EntityState;
      state.isPartial = isPartial;
      if (state.unsaved) this.#setAside(entity, state, state.unsaved);
      if (!savesBlindly || !(isPartial || (parents.length > 0 && parents.some(isTwinIn(entity))))) continue;
      this.#watched ??= new Map();
      this.#watched.set(entity, fieldsOf(entity));
    }
  }

  /** The entities that `hook` is to get, and a function that puts back the unsaved state which it overwrites. */
  prepareFor(hook: Hook): { entities: readonly object[]; putBack?: () => void } {
    if (!hook.savesBlindly || !this.states.some(({ unsaved }) => unsaved)) return { entities: this.entities };
    const entities: object[] = [];
    const steps: (() => void)[] = [];
    for (const entity of this.entities) {
      const { unsaved } = stateOf(entity);
      if (unsaved?.untracked === 'all') continue;
      entities.push(entity);
      if (!unsaved) continue;
      const values = pickValues(entity, unsaved.untracked);
      steps.push(() => putBack(entity, values));
    }
    return {
      entities,
      putBack() {
        for (const step of steps) step();
      },
    };
  }

  /** What the hooks have left is the starting value. */
  finish(batch: PendingLoad, open: OpenChanges): void {
    const { tracked } = this.#hooks;
    for (let index = 0; index < this.entities.length; index++) {
      const entity = this.entities[index] as object;
      const state = this.states[index] as EntityState;
      if (state.batch !== batch) continue;
      const { unsaved } = state;
      const lacking = this.#offers?.get(entity)?.close();
      if (tracked) {
        state.known = copyValues(entity, tracked.fields);
        state.restored = undefined;
        // The row shows what its transaction has written, but the hooks have read what was committed.
        for (const change of open(entity)) {
          adopt(entity, state, change.to.fields);
          change.addHolder(entity);
        }
      }
      if (unsaved?.untracked !== 'all') state.fields = this.#watched && this.#startingFields(entity, state);
      if (lacking) fill(entity, state, lacking);
      if (unsaved) putBack(entity, unsaved.tracked);
      else state.upserted = undefined;
      state.unsaved = state.batch = state.loadError = undefined;
      state.origin = 'loaded';
    }
  }

  fail(batch: PendingLoad, error: unknown): void {
    for (const entity of this.entities) {
      const state = stateOf(entity);
      if (state.batch !== batch) continue;
      const { unsaved, fields } = state;
      this.#offers?.get(entity)?.close();
      turnIntoReference(entity);
      state.unsaved = state.batch = state.origin = state.restored = undefined;
      state.loadError = error;
      // What the hooks have half loaded is no change, and what was unsaved still is one.
      if (unsaved) takeOff(entity, state, Object.keys(unsaved.tracked));
      takeAsStored(entity, state, this.#hooks);
      if (!unsaved) continue;
      putBack(entity, unsaved.tracked);
      if (unsaved.untracked !== 'all')
        state.fields &&= { ...state.fields, ...pickValues(fields ?? {}, unsaved.untracked) };
    }
  }

  #setAside(entity: object, state: EntityState, { tracked, offered }: Unsaved): void {
    takeOff(entity, state, Object.keys(tracked));
    if (!offered) return;
    this.#offers ??= new Map();
    this.#offers.set(entity, new Offer(entity, offered));
  }

  /** Only what the hooks have set is copied: the other fields may be services. */
  #startingFields(entity: object, { unsaved, fields }: EntityState): Values | undefined {
    const before = this.#watched?.get(entity);
    if (!before) return undefined;
    const after = fieldsOf(entity);
    const kept = unsaved && unsaved.untracked !== 'all' ? unsaved.untracked : [];
    const loaded = Object.keys(after).filter((name) => after[name] !== before[name]);
    return { ...after, ...copyValues(entity, loaded), ...pickValues(fields ?? {}, kept) };
  }
}

/** Leaves alone what the open transaction or an earlier upsert has given the row. */
function fill(entity: object, state: EntityState, lacking: Values): void {
  const names = Object.keys(lacking).filter(
    (name) => (Reflect.get(entity, name) ?? state.upserted?.[name]) == null,
  );
  putBack(entity, pickValues(lacking, names));
  state.upserted = { ...state.upserted, ...copyValues(lacking, names) };
}
