// Everything that this package asks MikroORM about an entity, all through wrap(entity, true).
import {
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  type Platform,
  ReferenceKind,
  Utils,
  wrap,
} from '@mikro-orm/core';
import { descriptorOf } from './class-members.ts';

/** Nothing for an object of a class that no ORM has discovered. */
export function metadataOf(instance: object): EntityMetadata | undefined {
  return wrap(instance, true).__meta;
}

/** The metadata of exactly this class, not what it inherits. */
export function ownMetadataOf(prototype: object): EntityMetadata | undefined {
  const meta = metadataOf(Object.create(prototype));
  return meta?.prototype === prototype ? meta : undefined;
}

export function entityManagerOf(entity: object): EntityManager | undefined {
  return wrap(entity, true).__em;
}

export function platformOf(entity: object): Platform {
  return wrap(entity, true).__platform;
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

export function isToOne(prop: EntityProperty | undefined): boolean {
  return prop?.kind === ReferenceKind.MANY_TO_ONE || prop?.kind === ReferenceKind.ONE_TO_ONE;
}

/** False while the database has a value that the entity does not. */
export function isLoaded(entity: object, name: string, prop: EntityProperty | undefined): boolean {
  const value: unknown = Reflect.get(entity, name);
  if (Utils.isCollection(value) || Utils.isScalarReference(value)) return value.isInitialized();
  if (value !== undefined || !prop) return true;
  return !prop.lazy && !prop.primary && wrap(entity, true).isInitialized();
}

/** Builds it as MikroORM would for a stored row, so that an injected embeddable gets its services. */
export function buildEmbeddable(owner: object, meta: EntityMetadata, data: Record<string, unknown>): object {
  // An entity that was never stored has no entity manager, only the factory that rel() uses.
  const factory: ReturnType<EntityManager['getEntityFactory']> =
    entityManagerOf(owner)?.getEntityFactory() ?? Reflect.get(owner, '__factory');
  return Object.assign(factory.createEmbeddable<object>(meta.class ?? meta.className, data), data);
}
