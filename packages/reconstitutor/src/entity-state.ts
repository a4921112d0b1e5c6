import { lifecycle } from '@mikro-inject/orm/internals';

/** The load hooks that one query is about to run, or is running. */
export interface PendingLoad {
  /** Whether a query is under way that will run them. */
  readonly isDue: boolean;
  readonly hasStarted: boolean;
  /** Resolves when they have ended, well or not. */
  ended(): Promise<void>;
}

/** What is known about one instance, across the entity managers that share it. */
export class EntityState {
  /** Whether its outside state is in place. Until then a hook that saves it could destroy that state. */
  origin: 'created' | 'loaded' | undefined;
  /** How many of its `onCreate` hooks have succeeded. */
  created = 0;
  /** The batch in which it is waiting for its load hooks. */
  batch: PendingLoad | undefined;
  /** Why its latest load failed. */
  loadError: unknown;
  /** MikroORM leaves an entity as it is when a write is rolled back, although its row differs or is absent. */
  row: 'current' | 'differs' | 'absent' = 'current';
  /** How many flushes and transactions still owe it a hook. */
  unsettled = 0;
  /** Whether `onClear` is to follow those hooks. */
  released = false;
}

const states = lifecycle.entitySlot<EntityState>();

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
