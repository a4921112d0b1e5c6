import { type ChangeSet, ChangeSetType, ReferenceKind } from '@mikro-orm/core';
import { recordOf } from './entity-record.ts';

export function isDeletion({ type }: ChangeSet<object>): boolean {
  return type === ChangeSetType.DELETE || type === ChangeSetType.DELETE_EARLY;
}

/**
 * MikroORM strips a relation whose target it has deleted, even from a primary key. For an entity with such
 * a key, returns a function that puts the key back.
 */
export function keepPrimaryKey(entity: object): (() => void) | undefined {
  const { __meta, __data } = recordOf(entity);
  const names: string[] = __meta.primaryKeys.filter(
    (name) => __meta.properties[name]?.kind !== ReferenceKind.SCALAR && __data[name],
  );
  if (names.length === 0) return undefined;
  const key = Object.fromEntries(names.map((name) => [name, __data[name]]));
  return () => Object.assign(recordOf(entity).__data, key);
}
