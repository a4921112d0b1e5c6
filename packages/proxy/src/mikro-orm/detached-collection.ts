import { Collection } from '@mikro-orm/core';

/** A collection to read from, which its entity and its items know nothing of. Without items it is not loaded. */
export function detachedCollection(
  entity: object,
  name: string,
  items?: Iterable<object>,
): Collection<object> {
  // A collection finds its mapping by looking for itself among the properties of its owner.
  const owner: object = Object.create(entity);
  const collection = new Collection<object>(owner, items && [...items], items !== undefined);
  Object.defineProperty(owner, name, { value: collection });
  return collection;
}

export function appendDetached(collection: Collection<object>, item: object): void {
  collection.addWithoutPropagation(item);
}
