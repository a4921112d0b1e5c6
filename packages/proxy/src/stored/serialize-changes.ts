import { slotsOf } from '../drafts/draft.ts';
import { notLoaded } from '../drafts/slot.ts';
import { entityOf } from '../linking/link.ts';
import type { Selection } from '../registration.ts';
import { encodeValue, keyOf, tableOf } from '../values/encode-value.ts';
import { keepPrimaryKeys } from './keep-primary-keys.ts';

/** A draft's changes as plain JSON. Later releases will read every version that was ever written. */
export interface StoredChanges {
  readonly version: 1;
  readonly table: string;
  /** The parts of the entity's primary key, or null if it had none yet. */
  readonly key: readonly unknown[] | null;
  readonly changes: Readonly<Record<string, { readonly from: unknown; readonly to: unknown }>>;
}

/** What `syncToEntity(draft, properties)` would write, as JSON for a later `applyChanges`. */
export function serializeChanges<T extends object>(draft: T, properties?: Selection<T>): StoredChanges {
  const entity = entityOf(draft);
  const changes = slotsOf(draft, properties).flatMap(([name, slot]) => {
    const change = slot.change();
    if (!change) return [];
    if (!slot.isLoaded() && keyOf(entity)) throw notLoaded(entity, name);
    const place = { owner: entity, name, prop: slot.prop };
    keepPrimaryKeys(place, change.to);
    const [from, to] = [change.from, change.to].map((value) => encodeValue(value, place));
    return [[name, { from, to }] as const];
  });
  return { version: 1, table: tableOf(entity), key: keyOf(entity), changes: Object.fromEntries(changes) };
}
