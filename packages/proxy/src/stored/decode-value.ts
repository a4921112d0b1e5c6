import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityProperty } from '@mikro-orm/core';
import { buildEmbeddable, entityManagerOf, metadataOf, platformOf, propertiesOf } from '../mapping.ts';
import { isPlainObject, mapValues } from '../plain-data.ts';

/** The reverse of `encodeValue`. Related entities come back as references, with no query. */
export function decodeValue(stored: unknown, prop: EntityProperty | undefined, owner: object): unknown {
  const inner = (item: unknown) => decodeValue(item, undefined, owner);
  if (Array.isArray(stored)) return stored.map((item) => decodeValue(item, prop, owner));
  if (!isPlainObject(stored)) return stored;
  if (!('$type' in stored)) return mapValues(stored, inner);

  const { $type: type, value } = stored;
  if (type === 'custom' && prop?.customType)
    return prop.customType.convertToJSValue(inner(value), platformOf(owner));
  if (typeof value === 'string') {
    if (type === 'date' && !Number.isNaN(Date.parse(value))) return new Date(value);
    if (type === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
    if (type === 'number') return Number(value);
    if (type === 'bytes') return Buffer.from(value, 'base64');
  } else if (isPlainObject(value)) {
    if (type === 'object') return mapValues(value, inner);
    if (type === 'embedded' && prop?.targetMeta?.embeddable) return decodeEmbedded(value, prop, owner);
    if (type === 'entity' && prop) return decodeEntity(value, prop, owner);
  }
  throw invalidChanges(
    `hold a value of the type '${String(type)}' that ${prop?.name ?? 'its property'} cannot take`,
  );
}

function decodeEmbedded(
  stored: object,
  { name, targetMeta }: EntityProperty,
  owner: object,
): object | undefined {
  if (!targetMeta) return undefined;
  const data = mapValues(stored, (item, key) => {
    if (Object.hasOwn(targetMeta.properties, key))
      return decodeValue(item, targetMeta.properties[key], owner);
    throw invalidChanges(`name ${name}.${key}, which is not mapped`);
  });
  const embeddable = buildEmbeddable(owner, targetMeta, data);
  for (const [key, part] of propertiesOf(metadataOf(embeddable))) {
    if (part.nullable && !Object.hasOwn(data, key)) Reflect.set(embeddable, key, null);
  }
  return embeddable;
}

function decodeEntity({ table, key }: Record<string, unknown>, prop: EntityProperty, owner: object): object {
  const meta = (prop.polymorphTargets ?? [prop.targetMeta]).find(
    (target) => target?.root.tableName === table,
  );
  if (!meta || !Array.isArray(key) || key.length === 0) {
    throw invalidChanges(`refer to a row that ${prop.name} cannot hold`);
  }
  const em = entityManagerOf(owner);
  if (!em) {
    throw new MikroInjectError(
      'ENTITY_NOT_MANAGED',
      `Cannot set ${owner.constructor.name}.${prop.name}: the entity has no entity manager. Load it first.`,
    );
  }
  const parts = key.map((part) => decodeValue(part, undefined, owner));
  const id = (meta.compositePK || parts.length > 1 ? parts : parts[0]) as never;
  return em.getReference<object>(meta.class, id, { convertCustomTypes: !meta.compositePK });
}

export function invalidChanges(problem: string): MikroInjectError {
  return new MikroInjectError(
    'INVALID_STORED_CHANGES',
    `The stored changes ${problem}. Pass what serializeChanges() returned, parsed if it was kept as text.`,
  );
}
