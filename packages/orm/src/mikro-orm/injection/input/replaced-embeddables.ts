import { type EntityMetadata, Reference, ReferenceKind, Utils } from '@mikro-orm/core';
import { metaOf, recordOf } from '../../entity-record.ts';
import { propertyForKey } from '../../metadata.ts';
import type { Fields } from '../../private-members.ts';

// MikroORM builds the items of an embedded list anew whenever the list is assigned. A value that an entity held
// until then has been through a constructor already: a hash that comes back is not a password.

/** An embeddable as it was before an assignment. */
export interface Former {
  readonly meta: EntityMetadata;
  readonly values: Readonly<Fields>;
}

let replaced: readonly Former[] | undefined;

export function isReplacing(): boolean {
  return replaced !== undefined;
}

/** Runs an assignment to the entity that has these embeddables. */
export function replacing<T>(embeddables: readonly Former[], assign: () => T): T {
  const outer = replaced;
  replaced = embeddables;
  try {
    return assign();
  } finally {
    replaced = outer;
  }
}

/** At any depth. */
export function embeddablesOf(owner: Fields, found: Former[] = []): Former[] {
  for (const prop of metaOf(owner)?.props ?? []) {
    if (prop.kind !== ReferenceKind.EMBEDDED || prop.embedded) continue;
    for (const embeddable of Utils.asArray(owner[prop.name]) as Fields[]) {
      const meta = metaOf(embeddable);
      if (!meta) continue;
      const stored = meta.props.filter(({ embedded, persist }) => !embedded && persist !== false);
      found.push({ meta, values: Object.fromEntries(stored.map(({ name }) => [name, embeddable[name]])) });
      embeddablesOf(embeddable, found);
    }
  }
  return found;
}

/**
 * Compares `data` with the replaced embeddable that is most like it. `keys` are those of `takes` that have its
 * values. It `isCopy` if all that are given do and nothing else is missing, so that there is nothing to derive.
 */
export function unchangedIn(
  data: Fields,
  meta: EntityMetadata,
  takes: readonly string[],
): { readonly keys: readonly string[]; readonly isCopy: boolean } {
  const given = takes.filter((key) => data[key] !== undefined);
  if (given.length === 0) return { keys: [], isCopy: false };
  const nameOf = (key: string): string => propertyForKey(meta, key)?.name ?? key;
  const named = new Set(Object.keys(data).map(nameOf));
  let best: string[] = [];
  for (const { meta: formerMeta, values } of replaced ?? []) {
    if (formerMeta.class !== meta.class) continue;
    const keys = given.filter((key) => isSame(values[nameOf(key)], data[key]));
    const isWhole = (): boolean =>
      Object.keys(values).every((name) => values[name] == null || named.has(name));
    if (keys.length === given.length && isWhole()) return { keys, isCopy: true };
    if (keys.length > best.length) best = keys;
  }
  return { keys: best, isCopy: false };
}

/** `given` may have been to a client and back. */
function isSame(held: unknown, given: unknown): boolean {
  if (held === given) return true;
  if (typeof held === 'bigint') return `${held}` === `${given}`;
  if (typeof held !== 'object' || held === null || Utils.isEntity(given, true)) return false;
  if (Utils.isEntity(held, true))
    return Utils.equals(recordOf(Reference.unwrapReference(held)).getPrimaryKey(), given);
  return Utils.equals(asJson(held), asJson(given));
}

function asJson(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part)) ?? 'null',
  );
}
