import { isArrayBuffer, isDate, isMap, isSet } from 'node:util/types';
import { isObjectId } from '@mikro-inject/orm/internals';
import {
  type EntityMetadata,
  type EntityProperty,
  JsonType,
  ReferenceKind,
  ScalarReference,
  type Type,
  Utils,
} from '@mikro-orm/core';
import { entityOf } from '../linking/link.ts';
import { metadataOf, propertiesOf } from '../mapping.ts';
import { buildEmbeddable, platformOf } from '../mikro-orm/entity-state.ts';
import { isRawFragment } from '../mikro-orm/raw-fragment.ts';
import { isEntityOrRef, isPlainData, isPlainObject } from './plain-data.ts';
import { Nested, nestedIn, type Place, walk } from './walk.ts';

/** A copy that shares nothing mutable with `root`, except the entities that it refers to. */
export function copyValue(root: unknown, place: Place): unknown {
  return walk(root, place, (given, prop) => {
    if (typeof given !== 'object' || given === null) return given;
    const value = entityOf(given);
    if (isEntityOrRef(value) || isRawFragment(value) || isObjectId(value)) return value;
    if (Utils.isScalarReference(value)) return copyScalarReference(value, { ...place, prop });

    const type = valueTypeOf(value, prop);
    if (type) {
      const platform = platformOf(place.owner);
      const stored = copyValue(type.convertToDatabaseValue(value, platform), { ...place, prop: undefined });
      const copy: unknown = type.convertToJSValue(stored, platform);
      if (copy instanceof value.constructor) return copy;
    }
    return copyObject(value, place.owner);
  });
}

/** The custom type of a value object. Going through it is the only way to reach `#private` state. */
export function valueTypeOf(
  value: object,
  prop: EntityProperty | undefined,
): Type<unknown, unknown> | undefined {
  const type = prop?.kind === ReferenceKind.SCALAR ? prop.customType : undefined;
  return type && !(type instanceof JsonType) && !isPlainData(value) ? type : undefined;
}

function copyObject(value: object, owner: object): unknown {
  if (Array.isArray(value)) return new Nested(value);
  if (isPlainObject(value)) return nestedIn(value);
  if (isDate(value)) return new Date(value);
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  if (isArrayBuffer(value) || ArrayBuffer.isView(value)) return structuredClone(value);
  if (isSet(value)) return new Nested([...value], (items) => new Set(items));
  if (isMap(value)) {
    const keys = [...value.keys()];
    return new Nested([...value.values()], (items) => new Map(keys.map((key, index) => [key, items[index]])));
  }

  const meta = metadataOf(value);
  if (meta) return copyEmbeddable(value, meta, owner);
  // With no visible state, as in a URL or a Temporal value, a copy would be an empty shell.
  if (Object.keys(value).length === 0) return value;
  return nestedIn(value, (copy) => Object.setPrototypeOf(copy, Object.getPrototypeOf(value)));
}

function copyEmbeddable(value: object, meta: EntityMetadata, owner: object): Nested {
  const properties = propertiesOf(meta);
  const plain = Object.entries(value).filter(([name, item]) => !properties.has(name) && isPlainData(item));
  const mapped = [...properties.keys()]
    .map((name) => [name, Reflect.get(value, name)])
    .filter(([, item]) => item !== undefined);
  return nestedIn(
    Object.fromEntries([...plain, ...mapped]),
    (copies) => buildEmbeddable(owner, meta, { ...value, ...copies }),
    (name) => properties.get(name),
  );
}

function copyScalarReference(source: ScalarReference<unknown>, place: Place): Nested {
  const join = ([value]: unknown[]) => {
    const copy = new ScalarReference(value, source.isInitialized());
    copy.load = async (options) => {
      if (copy.isInitialized() && !options?.refresh) return copy.unwrap();
      copy.set(copyValue(await source.load(options), place));
      place.reloaded?.();
      return copy.unwrap();
    };
    return copy;
  };
  return new Nested([source.unwrap()], join, () => place.prop);
}
