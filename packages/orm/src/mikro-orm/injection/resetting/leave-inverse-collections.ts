import { type Collection, type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import { valueOfProperty } from '../../entity-record.ts';
import type { Fields } from '../../private-members.ts';

/** Takes `entity` out of the collections that MikroORM added it to when these relations were set. */
export function leaveInverseCollections(entity: Fields, relations: readonly EntityProperty[]): void {
  for (const prop of relations) {
    const value = entity[prop.name];
    const inverse = prop.inversedBy || prop.mappedBy;
    if (!value || !inverse) continue;
    const others = Utils.isCollection(value) ? value.getItems(false) : [Reference.unwrapReference(value)];
    for (const other of others) {
      const collection = valueOfProperty(other, inverse);
      if (Utils.isCollection(collection)) leave(collection, entity);
    }
  }
}

function leave(collection: Collection<object>, entity: object): void {
  if (!collection.contains(entity, false)) return;
  collection.removeWithoutPropagation(entity);
  const items: object[] = collection.getItems(false);
  const loaded: object[] | undefined = collection.isInitialized() ? collection.getSnapshot() : [];
  if (loaded?.length === items.length && loaded.every((item, index) => item === items[index])) {
    collection.setDirty(false);
  }
}
