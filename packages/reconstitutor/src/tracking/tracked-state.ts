import type { EntityState } from '../entity-state.ts';
import { copyOf, isSame } from './plain-data.ts';
import type { Values } from './values.ts';

/** Brings an instance up to date with `values` of its row. A property that it has changed since stays changed. */
export function adopt(entity: object, state: EntityState, values: Values): void {
  for (const [name, value] of Object.entries(values)) {
    const current = Reflect.get(entity, name);
    if (isSame(state.known?.[name], current) && !isSame(value, current))
      Reflect.set(entity, name, copyOf(value));
  }
  state.known = { ...state.known, ...values };
}

/** Takes out of an instance the tracked values that were rolled back. */
export function dropRolledBack(entity: object, state: EntityState): void {
  if (state.restored) adopt(entity, state, state.restored);
  state.restored = undefined;
}
