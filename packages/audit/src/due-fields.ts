import type { Changes } from '@mikro-inject/orm/internals';
import { Utils } from '@mikro-orm/core';
import type { AuditedClass, Field } from './audited-classes.ts';

/** For a whole row that is written: what it was not given on purpose. */
export function dueOnInsert({ all, softDelete }: AuditedClass, row: object): readonly Field[] {
  const isEmpty = ({ prop }: Field) => (unwrapped(Reflect.get(row, prop.name)) ?? null) === null;
  const fields = all.every(isEmpty) ? all : all.filter(isEmpty);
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
