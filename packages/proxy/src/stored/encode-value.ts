import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { type EntityProperty, Reference, Utils, wrap } from '@mikro-orm/core';
import { valueTypeOf } from '../drafts/copy-value.ts';
import { entityOf } from '../linking/link.ts';
import { metadataOf, platformOf, propertiesOf } from '../mapping.ts';
import { isEntityOrRef, isPlainObject, mapValues } from '../plain-data.ts';

interface Encoder {
  readonly owner: object;
  entity(entity: object): unknown;
  /** For what has no JSON form. */
  other(value: unknown): unknown;
}

/** The stored form of a value. Users keep it in their databases, so it can only grow. */
export function encodeValue(
  value: unknown,
  prop: EntityProperty | undefined,
  owner: object,
  name: string,
): unknown {
  const refuse = (what: string, fix: string): never => {
    const where = `${owner.constructor.name}.${name}`;
    throw new MikroInjectError(
      'UNSTORABLE_CHANGE',
      `Cannot store the change to ${where}: it holds ${what}. ${fix}`,
    );
  };
  const encoder: Encoder = {
    owner,
    entity: (entity) => ({
      $type: 'entity',
      value: {
        table: tableOf(entity),
        key:
          keyOf(entity) ?? refuse(`${describeValue(entity)} that has no key yet`, 'Flush that entity first.'),
      },
    }),
    other: (other) => refuse(describeValue(other), 'Map the property with a custom type, or leave it out.'),
  };
  return encode(value, prop, encoder) ?? null;
}

/** Deeply equal for values that are the same. Unlike the stored form, it exists for every value. */
export function fingerprint(value: unknown, prop: EntityProperty | undefined, owner: object): unknown {
  return encode(value, prop, { owner, entity: identityOf, other: (other) => other });
}

export function tableOf(entity: object): string {
  return metadataOf(entity)?.root.tableName ?? entity.constructor.name;
}

/** The parts of the primary key; null while there is none. */
export function keyOf(entity: object): unknown[] | null {
  const meta = metadataOf(entity);
  if (!meta || !wrap(entity, true).hasPrimaryKey()) return null;
  const parts: unknown[] = wrap(entity, true).getPrimaryKeys(!meta.compositePK) ?? [];
  return parts.map((part) => encodeValue(part, undefined, entity, meta.primaryKeys.join()));
}

const identities = new WeakMap<object, symbol>();

function identityOf(entity: object): unknown {
  if (!identities.has(entity)) identities.set(entity, Symbol());
  return identities.get(entity);
}

function encode(value: unknown, prop: EntityProperty | undefined, encoder: Encoder): unknown {
  if (typeof value === 'bigint') return { $type: 'bigint', value: String(value) };
  if (typeof value === 'number')
    return Number.isFinite(value) ? value + 0 : { $type: 'number', value: String(value) };
  if (typeof value === 'function' || typeof value === 'symbol') return encoder.other(value);
  if (typeof value !== 'object' || value === null) return value;
  return encodeObject(entityOf(value), prop, encoder);
}

function encodeObject(value: object, prop: EntityProperty | undefined, encoder: Encoder): unknown {
  if (isEntityOrRef(value)) return encoder.entity(Reference.unwrapReference(value));
  if (Utils.isScalarReference(value)) return encode(value.unwrap(), prop, encoder);
  const inner = (item: unknown) => encode(item, undefined, encoder);

  const type = valueTypeOf(value, prop);
  if (type)
    return { $type: 'custom', value: inner(type.convertToDatabaseValue(value, platformOf(encoder.owner))) };
  if (Array.isArray(value)) return Array.from(value, (item) => inner(item) ?? null);
  if (value instanceof Date) {
    return Number.isNaN(value.getTime())
      ? encoder.other(value)
      : { $type: 'date', value: value.toISOString() };
  }
  if (value instanceof Uint8Array || value instanceof ArrayBuffer) {
    return { $type: 'bytes', value: Buffer.from(new Uint8Array(value)).toString('base64') };
  }
  if (isPlainObject(value)) {
    const entries = Object.entries(mapValues(value, inner)).filter(([, item]) => item !== undefined);
    const object = Object.fromEntries(entries);
    return '$type' in object ? { $type: 'object', value: object } : object;
  }

  const meta = metadataOf(value);
  if (!meta) return encoder.other(value);
  // An empty column is loaded as null or as undefined, depending on how the embeddable is stored.
  const entries = [...propertiesOf(meta)].map(([name, part]) => [
    name,
    encode(Reflect.get(value, name), part, encoder),
  ]);
  return {
    $type: 'embedded',
    value: Object.fromEntries(entries.filter(([, item]) => (item ?? null) !== null)),
  };
}
