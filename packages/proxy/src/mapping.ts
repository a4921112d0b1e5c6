import { type EntityMetadata, type EntityProperty, ReferenceKind, Utils, wrap } from '@mikro-orm/core';
import { descriptorOf } from './class-members.ts';
import { metadataOf } from './mikro-orm/entity-state.ts';
import { isRawFragment } from './mikro-orm/raw-fragment.ts';
import type { Place } from './values/walk.ts';

export { metadataOf };

/** The metadata of exactly this class, not what it inherits. */
export function ownMetadataOf(prototype: object): EntityMetadata | undefined {
  const meta = metadataOf(Object.create(prototype));
  return meta?.prototype === prototype ? meta : undefined;
}

const propertiesByMeta = new WeakMap<EntityMetadata, ReadonlyMap<string, EntityProperty>>();
const noProperties: ReadonlyMap<string, EntityProperty> = new Map();

/** The mapped properties that an instance holds: not the columns of embeddables, nor computed ones. */
export function propertiesOf(meta: EntityMetadata | undefined): ReadonlyMap<string, EntityProperty> {
  if (!meta) return noProperties;
  let properties = propertiesByMeta.get(meta);
  if (!properties) {
    const held = meta.props.filter((prop) => {
      if (prop.embedded || prop.userDefined === false) return false;
      const descriptor = descriptorOf(meta.prototype, prop.name);
      return descriptor?.get ? descriptor.set : !prop.getter;
    });
    properties = new Map(held.map((prop) => [prop.name, prop]));
    propertiesByMeta.set(meta, properties);
  }
  return properties;
}

export function isToMany(prop: EntityProperty | undefined): boolean {
  return prop?.kind === ReferenceKind.ONE_TO_MANY || prop?.kind === ReferenceKind.MANY_TO_MANY;
}

/** False while the database has a value that the entity does not, or is yet to compute one. */
export function isLoaded({ owner, name, prop }: Place): boolean {
  const value: unknown = Reflect.get(owner, name);
  if (isRawFragment(value)) return false;
  if (Utils.isCollection(value) || Utils.isScalarReference(value)) return value.isInitialized();
  if (value !== undefined || !prop) return true;
  return !prop.lazy && !prop.primary && wrap(owner, true).isInitialized();
}
