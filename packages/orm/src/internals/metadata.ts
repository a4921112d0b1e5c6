import type { EntityMetadata, EntityProperty, MetadataStorage } from '@mikro-orm/core';

/** MikroORM 7 keeps a Map, and MikroORM 6 an object. */
export function allMetadata(storage: MetadataStorage): EntityMetadata[] {
  const all = storage.getAll();
  return all instanceof Map ? [...all.values()] : Object.values(all);
}

/** The classes that a relation accepts. Only MikroORM 7 has polymorphic relations. */
export function targetsOf(prop: EntityProperty): EntityMetadata[] {
  return prop.polymorphTargets ?? (prop.targetMeta ? [prop.targetMeta] : []);
}

export function isInHierarchy({ root }: EntityMetadata): boolean {
  return !!(root.discriminatorColumn || root.inheritanceType);
}
