import { isObjectId, type ObjectId, type OpenEntity, opened } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityMetadata, type Platform, wrap } from '@mikro-orm/core';

/** Nothing for an object of a class that no ORM has discovered. */
export function metadataOf(instance: object): EntityMetadata | undefined {
  return wrap(instance, true).__meta;
}

export function entityManagerOf(entity: object): EntityManager | undefined {
  return wrap(entity, true).__em;
}

export function platformOf(entity: object): Platform {
  return wrap(entity, true).__platform;
}

/** Nothing unless the entity is stored in MongoDB, and `hex` is the text of an ObjectId. */
export function objectIdOf(entity: object, hex: string): ObjectId | undefined {
  if (!metadataOf(entity) || !/^[0-9a-f]{24}$/.test(hex)) return undefined;
  const id: unknown = platformOf(entity).denormalizePrimaryKey(hex);
  return isObjectId(id) ? id : undefined;
}

/** The parts of the primary key, a single one as its column holds it. Null while there is none. */
export function keyPartsOf(entity: object): unknown[] | null {
  const wrapped = wrap(entity, true);
  if (!wrapped.__meta || !wrapped.hasPrimaryKey()) return null;
  return wrapped.getPrimaryKeys(!wrapped.__meta.compositePK) ?? [];
}

/** Whether a member of an entity is one that MikroORM put there. */
export function isBookkeeping(name: string): boolean {
  return name.startsWith('__');
}

/** Builds it as MikroORM would for a stored row, so that an injected embeddable gets its services. */
export function buildEmbeddable(owner: object, meta: EntityMetadata, data: Record<string, unknown>): object {
  // An entity that was never stored has no entity manager, only the factory that rel() uses.
  const factory = entityManagerOf(owner)?.getEntityFactory() ?? opened<OpenEntity>(owner).__factory;
  return Object.assign(factory.createEmbeddable<object>(meta.class ?? meta.className, data), data);
}
