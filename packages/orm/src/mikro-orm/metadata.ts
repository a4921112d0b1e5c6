import {
  type EntityMetadata,
  type EntityProperty,
  type MetadataStorage,
  ReferenceKind,
} from '@mikro-orm/core';

/** MikroORM 7 keeps a Map, and MikroORM 6 an object. */
export function allMetadata(storage: MetadataStorage): EntityMetadata[] {
  const all = storage.getAll();
  return all instanceof Map ? [...all.values()] : Object.values(all);
}

export function hasClassNamed(storage: MetadataStorage, name: string): boolean {
  return allMetadata(storage).some(({ className }) => className === name);
}

/** The property that a key of an entity's data sets, which may be the name of its accessor. */
export function propertyForKey(meta: EntityMetadata, key: string): EntityProperty | undefined {
  return meta.props.find(({ name, accessor }) => name === key || accessor === key);
}

export function isToOne(prop: EntityProperty | undefined): boolean {
  return prop?.kind === ReferenceKind.MANY_TO_ONE || prop?.kind === ReferenceKind.ONE_TO_ONE;
}

/** The classes that a relation accepts. Only MikroORM 7 has polymorphic relations. */
export function targetsOf(prop: EntityProperty): EntityMetadata[] {
  return prop.polymorphTargets ?? (prop.targetMeta ? [prop.targetMeta] : []);
}

export function isInHierarchy({ root }: EntityMetadata): boolean {
  return !!(root.discriminatorColumn || root.inheritanceType);
}
