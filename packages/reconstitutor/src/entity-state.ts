import { entitySlot, type Snapshot } from '@mikro-inject/orm/internals';
import type { Values } from './tracking/values.ts';

/** The load hooks that one query is about to run, or is running. */
export interface PendingLoad {
  /** Whether a query is under way that will run them. */
  readonly isDue: boolean;
  readonly hasStarted: boolean;
  /** Resolves when they have ended, well or not. */
  ended(): Promise<void>;
}

/** Outside state that was set on an entity, and is not saved yet. */
export interface Unsaved {
  readonly tracked: Values;
  /** The fields that a reconstitutor without `tracks` may be about to save, or all of its state. */
  readonly untracked: readonly string[] | 'all';
  /** What an ignored upsert was given. It counts only where the load hooks say that nothing is stored. */
  readonly offered?: Values;
}

/** What is known about one instance, across the entity managers that share it. */
export class EntityState {
  /** Whether its outside state is in place. Until then a hook that saves it could destroy that state. */
  origin: 'created' | 'loaded' | undefined;
  /** Whether all its `onCreate` hooks have succeeded. */
  created = false;
  /** The batch in which it is waiting for its load hooks. */
  batch: PendingLoad | undefined;
  /** Whether its load hooks have run without some of its columns. */
  isPartial = false;
  /** Why its latest load failed. */
  loadError: unknown;
  /** MikroORM leaves an entity as it is when a write is rolled back, although its row differs or is absent. */
  row: 'current' | 'differs' | 'absent' = 'current';
  /** How many flushes and transactions still owe it a hook. */
  unsettled = 0;
  /** Whether `onClear` is to follow those hooks. */
  released = false;
  /** Whether a flush has written it, or an instance that was merged into it. */
  wasSaved = false;
  /** Its tracked fields as last loaded or flushed. For columns, MikroORM has a snapshot of its own. */
  known: Values | undefined;
  /** What a rollback has made of some of those, until the entity is brought back to that. */
  restored: Values | undefined;
  /** Values that were set after its last flush, which `onSave` must not see. */
  setAside: Values | undefined;
  /** Its columns before an upsert that no flush has followed yet. */
  beforeUpsert: Snapshot | undefined;
  /** The outside state that such upserts were given. */
  upserted: Values | undefined;
  /** For reconstitutors without `tracks`: all its unmapped fields, while load hooks or a merge are yet to come. */
  fields: Values | undefined;
  /** The changes that its next load hooks must not wipe out. */
  unsaved: Unsaved | undefined;

  /** Whether it is whole and up to date, as nearly every entity is. */
  get isSettled(): boolean {
    return (
      this.origin !== undefined &&
      this.row === 'current' &&
      !(this.batch || this.isPartial || this.restored || this.setAside)
    );
  }
}

const states = entitySlot<EntityState>();

export function knownStateOf(entity: object): EntityState | undefined {
  return states.get(entity);
}

export function stateOf(entity: object): EntityState {
  let state = states.get(entity);
  if (!state) {
    state = new EntityState();
    states.set(entity, state);
  }
  return state;
}

/** The rows of these entities have been looked for. */
export function noteRows(entities: readonly object[], found: ReadonlySet<object>): void {
  for (const entity of entities) stateOf(entity).row = found.has(entity) ? 'current' : 'absent';
}
