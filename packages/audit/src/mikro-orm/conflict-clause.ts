import { valueOfProperty } from '@mikro-inject/orm/internals';
import type { EntityMetadata } from '@mikro-orm/core';
import type { StampedFields } from './row-stamper.ts';

export interface ConflictOptions {
  readonly onConflictAction?: 'ignore' | 'merge';
  readonly onConflictFields?: unknown;
  readonly onConflictMergeFields?: readonly string[];
  readonly onConflictExcludeFields?: readonly string[];
}

/** The options that make an upsert of `rows` write the right stamps to a row that exists. */
export function conflictClause(
  meta: EntityMetadata,
  classes: readonly StampedFields[],
  rows: readonly object[],
  options: ConflictOptions = {},
): ConflictOptions {
  const { onConflictMergeFields: listed, onConflictExcludeFields: excluded = [] } = options;
  if (listed?.length === 0 || options.onConflictAction === 'ignore') return {};
  const mapped = (names: (fields: StampedFields) => readonly string[]) =>
    classes.flatMap(names).filter((name) => name in meta.properties);
  const created = mapped((fields) => fields.created);
  const updated = mapped((fields) => fields.updated);

  const wildcard = meta.comparableProps
    .filter((prop) => !prop.lazy && !prop.embeddable && !created.includes(prop.name))
    .map((prop) => prop.name);
  const merged = listed
    ? listed.flatMap((field) => (field === '*' ? wildcard : field))
    : givenNames(meta, rows, options).filter((name) => !excluded.includes(name) && !created.includes(name));
  const isUpdate =
    merged.length === 0 || merged.some((name) => classes.some(({ ignored }) => !ignored.has(name)));
  const followers = (isLed: (leader: string) => boolean) =>
    mapped(({ pair }) => (pair && isLed(pair.leader) ? [pair.follower] : []));

  if (!listed) {
    const kept = [
      ...created,
      ...(isUpdate ? [] : updated),
      ...followers((leader) => excluded.includes(leader)),
    ];
    // On MongoDB, a name that is listed twice loses its value.
    return { onConflictExcludeFields: [...new Set([...excluded, ...kept])] };
  }
  const taken = [...(isUpdate ? updated : []), ...followers((leader) => merged.includes(leader))];
  return { onConflictMergeFields: [...new Set([...merged, ...taken])] };
}

/** The properties that the rows have a value for, but for those by which a stored row is found. */
function givenNames(
  meta: EntityMetadata,
  rows: readonly object[],
  { onConflictFields }: ConflictOptions,
): string[] {
  const isGiven = (name: string) => rows.some((row) => valueOfProperty(row, name) !== undefined);
  const unique = meta.primaryKeys.every(isGiven)
    ? []
    : meta.props.filter((prop) => prop.unique).map((prop) => prop.name);
  const keys: unknown[] = Array.isArray(onConflictFields)
    ? onConflictFields
    : unique.filter(isGiven).slice(0, 1);
  return meta.comparableProps
    .filter((prop) => !prop.primary && !keys.includes(prop.name) && isGiven(prop.name))
    .map((prop) => prop.name);
}
