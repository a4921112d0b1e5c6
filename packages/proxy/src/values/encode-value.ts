import { isArrayBuffer, isDate, isUint8Array } from 'node:util/types';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { isObjectId } from '@mikro-inject/orm/internals';
import { type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import { entityOf } from '../linking/link.ts';
import { metadataOf, propertiesOf } from '../mapping.ts';
import { keyPartsOf, objectIdOf, platformOf } from '../mikro-orm/entity-state.ts';
import { isRawFragment } from '../mikro-orm/raw-fragment.ts';
import { valueTypeOf } from './copy-value.ts';
import { isEntityOrRef, isPlainObject } from './plain-data.ts';
import { Nested, nestedIn, type Place, walk } from './walk.ts';

interface Binary {
  readonly _bsontype?: string;
  readonly sub_type?: number;
  readonly buffer?: Uint8Array;
  readonly position?: number;
}

interface Encoder {
  readonly owner: object;
  entity(entity: object): unknown;
  fragment(fragment: object): unknown;
  /** For what has no JSON form. */
  other(value: unknown): unknown;
}

/** The stored form of a value. Users keep it in their databases, so it can only grow. */
export function encodeValue(value: unknown, place: Place): unknown {
  const { owner, name } = place;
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
    fragment: () => refuse('a raw SQL fragment', 'Assign a value, or sync that property without storing it.'),
    other: (other) => refuse(describeValue(other), 'Map the property with a custom type, or leave it out.'),
  };
  return walk(value, place, (item, prop) => encode(item, prop, encoder)) ?? null;
}

/** Deeply equal for values that are the same. Unlike the stored form, it exists for every value. */
export function fingerprint(value: unknown, place: Place): unknown {
  const encoder: Encoder = {
    owner: place.owner,
    entity: identityOf,
    fragment: identityOf,
    other: (other) => other,
  };
  return walk(value, place, (item, prop) => encode(item, prop, encoder));
}

export function tableOf(entity: object): string {
  return metadataOf(entity)?.root.tableName ?? entity.constructor.name;
}

/** The parts of the primary key; null while there is none. */
export function keyOf(entity: object): unknown[] | null {
  const place = { owner: entity, name: metadataOf(entity)?.primaryKeys.join() ?? '' };
  return keyPartsOf(entity)?.map((part) => encodeValue(part, place)) ?? null;
}

const identities = new WeakMap<object, symbol>();

/** Equal only to what this returns for the same object. */
export function identityOf(object: object): unknown {
  if (!identities.has(object)) identities.set(object, Symbol());
  return identities.get(object);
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
  if (Utils.isScalarReference(value))
    return new Nested(
      [value.unwrap()],
      ([item]) => item,
      () => prop,
    );

  if (isRawFragment(value)) return encoder.fragment(value);

  const type = valueTypeOf(value, prop);
  if (type) {
    const stored = type.convertToDatabaseValue(value, platformOf(encoder.owner));
    return new Nested([stored], ([item]) => ({ $type: 'custom', value: item }));
  }
  if (Array.isArray(value)) return new Nested(value, withNulls);
  // Only MongoDB's platform can make one again.
  if (isObjectId(value) && objectIdOf(encoder.owner, value.toHexString()))
    return { $type: 'objectId', value: value.toHexString() };
  if (isDate(value)) {
    return Number.isNaN(value.getTime())
      ? encoder.other(value)
      : { $type: 'date', value: value.toISOString() };
  }
  const bytes = isPlainObject(value) ? undefined : bytesOf(value);
  if (bytes) return { $type: 'bytes', value: Buffer.from(bytes).toString('base64') };
  if (isPlainObject(value)) {
    return nestedIn(value, (encoded) => {
      const object = without(encoded, [undefined]);
      return '$type' in object ? { $type: 'object', value: object } : object;
    });
  }

  const meta = metadataOf(value);
  if (!meta) return encoder.other(value);
  const properties = propertiesOf(meta);
  return nestedIn(
    Object.fromEntries([...properties.keys()].map((name) => [name, Reflect.get(value, name)])),
    // An empty column is loaded as null or as undefined, depending on how the embeddable is stored.
    (encoded) => ({ $type: 'embedded', value: without(encoded, [undefined, null]) }),
    (name) => properties.get(name),
  );
}

/** libSQL loads a blob as an `ArrayBuffer`, and MongoDB as a `Binary`. */
function bytesOf(value: object): Uint8Array | undefined {
  if (isUint8Array(value)) return value;
  if (isArrayBuffer(value)) return new Uint8Array(value);
  const { _bsontype, sub_type, buffer, position }: Binary = value;
  return _bsontype === 'Binary' && sub_type === 0 ? buffer?.subarray(0, position) : undefined;
}

// In place, because Node 20 writes the arrays that `map` makes to only half the depth of others.
function withNulls(items: unknown[]): unknown[] {
  for (const [index, item] of items.entries()) items[index] = item ?? null;
  return items;
}

function without(object: object, empty: readonly unknown[]): object {
  return Object.fromEntries(Object.entries(object).filter(([, item]) => !empty.includes(item)));
}
