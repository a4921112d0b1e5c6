import { type EntityManager, type EntityMetadata, type EntityProperty, wrap } from '@mikro-orm/core';

export function metadataOf(entity: object): EntityMetadata {
  return wrap(entity, true).__meta;
}

/** The classes that a to-one relation accepts. Only MikroORM 7 has polymorphic relations. */
export function targetsOf(prop: EntityProperty): EntityMetadata[] {
  return prop.polymorphTargets ?? (prop.targetMeta ? [prop.targetMeta] : []);
}

/** Null until the database has assigned it. */
export function primaryKeyOf(entity: object): unknown {
  return wrap(entity, true).getPrimaryKey() ?? null;
}

export function referenceTo(em: EntityManager, meta: EntityMetadata, key: unknown, schema?: string): object {
  return em.getReference(meta.class as any, key as any, { schema });
}
