import type { Snapshot } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { isSame } from './plain-data.ts';
import type { Tracker } from './tracker.ts';
import { changedNames, type Values } from './values.ts';

export type AnyChanges = Record<string, { from: unknown; to: unknown }>;

/** What is tracked of a row at one moment. */
export interface RowValues {
  readonly fields: Values;
  readonly columns: Snapshot;
}

export function changesOfNew(entity: object, { names }: Tracker): AnyChanges {
  const changes: AnyChanges = {};
  for (const name of names) {
    const to = Reflect.get(entity, name);
    if (to !== undefined) changes[name] = { from: undefined, to };
  }
  return changes;
}

/** From `before` to the entity as it is, or to `after`. Undefined if there are none. */
export function changesOf(
  em: EntityManager,
  entity: object,
  { fields, columns }: Tracker,
  before: RowValues,
  after?: RowValues,
): AnyChanges | undefined {
  const changes: AnyChanges = {};
  const own = (name: string) => Reflect.get(entity, name);
  for (const name of changedNames(after?.fields ?? entity, fields, before.fields)) {
    const to = !after || isSame(after.fields[name], own(name)) ? own(name) : after.fields[name];
    changes[name] = { from: before.fields[name], to };
  }
  if (columns) {
    const changed = after
      ? columns.changedBetween(em, before.columns, after.columns)
      : columns.changedIn(em, entity, before.columns);
    const changedSince = after && changed.length > 0 ? columns.changedIn(em, entity, after.columns) : [];
    for (const name of changed) {
      const to = after && changedSince.includes(name) ? columns.valueIn(em, after.columns, name) : own(name);
      changes[name] = { from: columns.valueIn(em, before.columns, name), to };
    }
  }
  return Object.keys(changes).length > 0 ? changes : undefined;
}
