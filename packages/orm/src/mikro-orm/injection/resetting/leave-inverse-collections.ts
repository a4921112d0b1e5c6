import { type EntityProperty, Reference, Utils } from '@mikro-orm/core';

/** Takes `entity` out of the collections that MikroORM added it to when these relations were set. */
export function leaveInverseCollections(entity: any, relations: readonly EntityProperty[]): void {
  for (const prop of relations) {
    const value = entity[prop.name];
    const inverse = prop.inversedBy || prop.mappedBy;
    if (!value || !inverse) continue;
    const others: any[] = Utils.isCollection(value)
      ? value.getItems(false)
      : [Reference.unwrapReference(value)];
    for (const other of others) if (Utils.isCollection(other[inverse])) leave(other[inverse], entity);
  }
}

function leave(collection: any, entity: object): void {
  if (!collection.contains(entity, false)) return;
  collection.removeWithoutPropagation(entity);
  const items: object[] = collection.getItems(false);
  const loaded: object[] | undefined = collection.isInitialized() ? collection.getSnapshot() : [];
  if (loaded?.length === items.length && loaded.every((item, index) => item === items[index])) {
    collection.setDirty(false);
  }
}
