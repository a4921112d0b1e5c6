import { MikroInjectError } from '@mikro-inject/entity-factory';
import { isObjectId } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { FlushedEvent } from '../domain-event.ts';
import { originOf } from '../mikro-orm/entity-origin.ts';
import { encode, Unstorable } from '../payload/encode.ts';

/** The part of an event that says where it came from. */
export type Source = Pick<FlushedEvent, 'table' | 'key' | 'schema' | 'source'>;

export function sourceOf(em: EntityManager, entity: object): Source {
  const { table, key, storedKey, tenantSchema, isShared } = originOf(em, entity);
  const text = encodeKey(key) ?? encodeKey(storedKey) ?? encodeKey(storedKey.map(textOf));
  if (text === undefined || key.some((part) => part === undefined || part === null)) {
    throw new MikroInjectError(
      'INVALID_EVENT',
      `Cannot flush the events of ${entity.constructor.name}: it has no primary key. Give it one before the flush.`,
    );
  }
  const source = JSON.stringify([(!isShared && tenantSchema) || '', table, ...storedKey.map(textOf)]);
  return { table, key: text, schema: tenantSchema, source };
}

/** Undefined for a key of a custom type, which then goes as the database has it. An ObjectId goes as text. */
function encodeKey(key: unknown[]): string | undefined {
  const parts = key.map((part) => (isObjectId(part) ? part.toHexString() : part));
  try {
    return encode(parts.length === 1 ? parts[0] : parts);
  } catch (error) {
    if (error instanceof Unstorable) return undefined;
    throw error;
  }
}

/** Equal for 7, 7n and '7': a reference may hold its key as another type than the loaded row does. */
function textOf(part: unknown): string {
  const json = typeof part === 'object' ? JSON.stringify(part) : undefined;
  return json?.startsWith('"') ? JSON.parse(json) : (json ?? String(part));
}
