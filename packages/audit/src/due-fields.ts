import { Utils } from '@mikro-orm/core';
import type { AuditedClass, Field } from './audited-classes.ts';
import type { Changes } from './mikro-orm/flush-writes.ts';

/** Entities that a flush has removed. One that is written again still holds the stamps of its old row. */
export const removed: WeakSet<object> = new WeakSet();

/** For a whole row that is written: what it was not given on purpose. A stored entity's `updated` pair was loaded. */
export function dueOnInsert(
  { all, updated, softDelete }: AuditedClass,
  row: object,
  isStored = false,
): readonly Field[] {
  const isEmpty = ({ prop }: Field) => (unwrapped(Reflect.get(row, prop.name)) ?? null) === null;
  const loaded = isStored || removed.has(row) ? updated : undefined;
  const isDue = (field: Field) => isEmpty(field) || loaded?.includes(field);
  const fields = all.every(isDue) ? all : all.filter(isDue);
  const marker = softDelete && unwrapped(Reflect.get(row, softDelete.marker));
  if (!softDelete || marker === undefined) return fields;
  if (!marksDeleted(marker)) return [...fields, softDelete.restored];
  return isEmpty(softDelete.deleted) ? [...fields, softDelete.deleted] : fields;
}

/** For a stored row. Finding its changes takes time, so they are asked for only if an option needs them. */
export function dueOnUpdate(
  { updated, softDelete }: AuditedClass,
  ignored: ReadonlySet<string>,
  readChanges: () => Changes,
): readonly Field[] {
  if (ignored.size === 0 && !softDelete) return updated;
  const changes = readChanges();
  const isIgnored = changes.size > 0 && [...changes.keys()].every((name) => ignored.has(name));
  const fields = isIgnored ? [] : updated;
  const change = softDelete && changes.get(softDelete.marker);
  if (!change) return fields;
  if (!marksDeleted(unwrapped(change.to))) return [...fields, softDelete.restored];
  return marksDeleted(change.from) ? fields : [...fields, softDelete.deleted];
}

/** A time or `true`. Drivers give a stored `false` as 0, and a bigint as text. */
function marksDeleted(value: unknown): boolean {
  return Boolean(value) && value !== '0';
}

function unwrapped(value: unknown): unknown {
  return Utils.isScalarReference(value) ? value.unwrap() : value;
}
