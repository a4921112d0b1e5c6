import { unmappedFieldsOf } from '@mikro-inject/orm/internals';
import type { EntityState, Unsaved } from '../entity-state.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import { blankFor } from '../tracking/blanks.ts';
import { copyOf } from '../tracking/plain-data.ts';
import { changedNames, copyValues, noValues, pickValues, type Values } from '../tracking/values.ts';

// MikroORM keeps a changed column when more of the row arrives. These do the same for outside state.

/** From here on, what is set on the entity counts as a change. */
export function takeAsStored(
  entity: object,
  state: EntityState,
  { tracked, savesBlindly }: ClassHooks,
): void {
  if (savesBlindly && !state.origin) state.fields = fieldsOf(entity);
  if (!tracked) return;
  try {
    state.known = copyValues(entity, tracked.fields);
  } catch (error) {
    // A getter may need what a reference does not have.
    if (state.origin) throw error;
  }
}

export function fieldsOf(entity: object): Values {
  return pickValues(entity, unmappedFieldsOf(entity));
}

export function changedFields(entity: object, { fields }: EntityState): string[] {
  return fields ? changedNames(entity, unmappedFieldsOf(entity), fields) : [];
}

/** What has been set since the entity was last taken as stored, if anything. */
export function unsavedOf(entity: object, state: EntityState, { tracked }: ClassHooks): Unsaved | undefined {
  const names = tracked && state.known ? changedNames(entity, tracked.fields, state.known) : [];
  const untracked = changedFields(entity, state);
  return names.length + untracked.length > 0 ? { tracked: pickValues(entity, names), untracked } : undefined;
}

/** For an entity whose row has changed under it: only tracked state can be told from what is stale. */
export function unsavedOfLoaded(entity: object, state: EntityState, hooks: ClassHooks): Unsaved {
  return { tracked: unsavedOf(entity, state, hooks)?.tracked ?? noValues, untracked: 'all' };
}

/** Load hooks need not set every tracked field, and what they leave must not pass for what is stored. */
export function takeOff(entity: object, { known }: EntityState, names: readonly string[]): void {
  for (const name of names) {
    try {
      putBack(entity, { [name]: known ? copyOf(known[name]) : blankFor(Reflect.get(entity, name)) });
    } catch {
      // A setter need not take an empty value.
    }
  }
}

export function putBack(entity: object, values: Values): void {
  for (const [name, value] of Object.entries(values)) {
    if (Reflect.get(entity, name) !== value) Reflect.set(entity, name, value);
  }
}
