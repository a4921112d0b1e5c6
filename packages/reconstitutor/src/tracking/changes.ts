import type { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { Tracker } from '../matching/tracker.ts';
import { changedNames, noValues, type Values } from './values.ts';

export type AnyChanges = Record<string, { from: unknown; to: unknown }>;

/** What is tracked of a row at one moment. */
export interface RowValues {
  readonly fields: Values;
  readonly columns: lifecycle.Snapshot;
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
  const changedFields = changedNames(after?.fields ?? entity, fields, before.fields);
  const changedColumns = after
    ? columns?.changedBetween(em, before.columns, after.columns)
    : columns?.changedIn(em, entity, before.columns);
  if (changedFields.length === 0 && !changedColumns?.length) return undefined;
  const changes: AnyChanges = {};
  const unflushed = after ? changedNames(entity, changedFields, after.fields) : [];
  for (const name of changedFields) {
    const source = unflushed.includes(name) ? (after?.fields ?? noValues) : entity;
    changes[name] = { from: before.fields[name], to: Reflect.get(source, name) };
  }
  for (const name of changedColumns ?? []) {
    changes[name] = { from: columns?.valueIn(em, before.columns, name), to: Reflect.get(entity, name) };
  }
  return changes;
}
