import type { EntityState } from '../entity-state.ts';
import { copyOf, isSame } from './plain-data.ts';
import { changedNames, copyValues, noValues, pickValues, type Values } from './values.ts';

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

/** Makes an instance show its tracked fields as they were flushed, until `takeUpUnflushed`. */
export function setAsideUnflushed(entity: object, state: EntityState, names: readonly string[]): void {
  const unflushed = changedNames(entity, names, state.known);
  if (unflushed.length === 0) return;
  state.setAside = pickValues(entity, unflushed);
  Object.assign(entity, copyValues(state.known ?? noValues, unflushed));
}

export function takeUpUnflushed(entity: object, state: EntityState): void {
  if (!state.setAside) return;
  for (const [name, value] of Object.entries(state.setAside)) {
    if (isSame(state.known?.[name], Reflect.get(entity, name))) Reflect.set(entity, name, value);
  }
  state.setAside = undefined;
}
