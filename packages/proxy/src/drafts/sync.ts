import type { Collection } from '@mikro-orm/core';
import type { Selection } from '../registration.ts';
import { slotsOf } from './draft.ts';

/** By property. A collection appears as arrays of entities. */
export type PendingChanges<T> = {
  [Name in keyof T]?: { readonly from: ValueOf<T[Name]>; readonly to: ValueOf<T[Name]> };
};

type ValueOf<T> = T extends Collection<infer Item extends object, infer _Owner> ? Item[] : T;

/** Writes to the entity what the copy has changed, among `properties`. Default: its `syncProperties`. */
export function syncToEntity<T extends object>(draft: T, properties?: Selection<T>): void {
  const pushes = slotsOf(draft, properties).map(([, slot]) => slot.preparePush());
  for (const push of pushes) push?.();
}

/** Copies `properties` from the entity again, dropping changes to them. Default: its `syncProperties`. */
export function syncFromEntity<T extends object>(draft: T, properties?: Selection<T>): void {
  for (const [, slot] of slotsOf(draft, properties)) slot.pull();
}

/** Everything that the copy has changed and not synced. To keep it as JSON, use `serializeChanges`. */
export function pendingChanges<T extends object>(draft: T): PendingChanges<T>;
export function pendingChanges(draft: object): object {
  const changes = slotsOf(draft, 'all').map(([name, slot]) => [name, slot.change()]);
  return Object.fromEntries(changes.filter(([, change]) => change));
}
