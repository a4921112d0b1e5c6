import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { targetsOf } from '@mikro-inject/orm/internals';
import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { metadataOf, propertiesOf } from '../mapping.ts';
import { buildEmbeddable, entityManagerOf, objectIdOf, platformOf } from '../mikro-orm/entity-state.ts';
import { isPlainObject } from './plain-data.ts';
import { Nested, nestedIn, type Place, walk } from './walk.ts';

/** The reverse of `encodeValue`. Related entities come back as references, with no query. */
export function decodeValue(stored: unknown, place: Place): unknown {
  return walk(stored, place, (item, prop) => decode(item, prop, place.owner));
}

/** For a stored value that is only compared. */
export function checkDepth(stored: unknown, place: Place): void {
  walk(stored, place, (item) => {
    const inner = isPlainObject(item) && '$type' in item ? item.value : item;
    return typeof inner === 'object' && inner !== null ? new Nested(Object.values(inner)) : inner;
  });
}

function decode(stored: unknown, prop: EntityProperty | undefined, owner: object): unknown {
  if (Array.isArray(stored)) return new Nested(stored, undefined, () => prop);
  if (!isPlainObject(stored)) return stored;
  if (!('$type' in stored)) return nestedIn(stored);

  const { $type: type, value } = stored;
  if (type === 'custom' && prop?.customType)
    return new Nested([value], ([item]) => prop.customType?.convertToJSValue(item, platformOf(owner)));
  if (typeof value === 'string') {
    if (type === 'date' && !Number.isNaN(Date.parse(value))) return new Date(value);
    if (type === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
    if (type === 'number') return Number(value);
    if (type === 'bytes') return Buffer.from(value, 'base64');
    const id = type === 'objectId' && objectIdOf(owner, value);
    if (id) return id;
  } else if (isPlainObject(value)) {
    if (type === 'object') return nestedIn(value);
    if (type === 'embedded' && prop?.targetMeta?.embeddable)
      return decodeEmbedded(value, prop.name, prop.targetMeta, owner);
    if (type === 'entity' && prop) return decodeEntity(value, prop, owner);
  }
  throw invalidChanges(
    `hold a value of the type ${typeof type === 'string' ? `'${type}'` : describeValue(type)} that ${prop?.name ?? 'its property'} cannot take`,
  );
}

function decodeEmbedded(stored: object, name: string, meta: EntityMetadata, owner: object): Nested {
  const unknown = Object.keys(stored).find((key) => !Object.hasOwn(meta.properties, key));
  if (unknown !== undefined) throw invalidChanges(`name ${name}.${unknown}, which is not mapped`);
  const build = (data: Record<string, unknown>) => {
    const embeddable = buildEmbeddable(owner, meta, data);
    for (const [key, part] of propertiesOf(metadataOf(embeddable))) {
      if (part.nullable && !Object.hasOwn(data, key)) Reflect.set(embeddable, key, null);
    }
    return embeddable;
  };
  return nestedIn(stored, build, (key) => meta.properties[key]);
}

function decodeEntity({ table, key }: Record<string, unknown>, prop: EntityProperty, owner: object): Nested {
  const meta = targetsOf(prop).find((target) => target.root.tableName === table);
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
  return new Nested(key, (parts) => {
    const id = (meta.compositePK || parts.length > 1 ? parts : parts[0]) as never;
    return em.getReference<object>(meta.class, id, { convertCustomTypes: !meta.compositePK });
  });
}

export function invalidChanges(problem: string): MikroInjectError {
  return new MikroInjectError(
    'INVALID_STORED_CHANGES',
    `The stored changes ${problem}. Pass what serializeChanges() returned, parsed if it was kept as text.`,
  );
}
