import { type EntityManager, type EntityMetadata, wrap } from '@mikro-orm/core';

export function metadataOf(entity: object): EntityMetadata {
  return wrap(entity, true).__meta;
}

/** Null until the database has assigned it. */
export function primaryKeyOf(entity: object): unknown {
  return wrap(entity, true).getPrimaryKey() ?? null;
}

export function referenceTo(em: EntityManager, meta: EntityMetadata, key: unknown, schema?: string): object {
  return em.getReference(meta.class as any, key as any, { schema });
}
