import { recordOf } from '@mikro-inject/orm/internals';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';

export function metadataOf(entity: object): EntityMetadata {
  return recordOf(entity).__meta;
}

/** Null until the database has assigned it. */
export function primaryKeyOf(entity: object): unknown {
  return recordOf(entity).getPrimaryKey() ?? null;
}

export function referenceTo(em: EntityManager, meta: EntityMetadata, key: unknown, schema?: string): object {
  return em.getReference(meta.class, key, { schema });
}
