import {
  type EntityProperty,
  JsonType,
  ReferenceKind,
  ScalarReference,
  type Type,
  Utils,
} from '@mikro-orm/core';
import { entityOf } from '../linking/link.ts';
import { buildEmbeddable, metadataOf, platformOf, propertiesOf } from '../mapping.ts';
import { isEntityOrRef, isPlainData, isPlainObject, mapValues } from '../plain-data.ts';

/** A copy that shares nothing mutable with `given`, except the entities that it refers to. */
export function copyValue(given: unknown, prop: EntityProperty | undefined, owner: object): unknown {
  if (typeof given !== 'object' || given === null) return given;
  const value = entityOf(given);
  if (isEntityOrRef(value)) return value;
  if (Utils.isScalarReference(value)) return copyScalarReference(value, prop, owner);

  const type = valueTypeOf(value, prop);
  if (type) {
    const platform = platformOf(owner);
    const stored = copyValue(type.convertToDatabaseValue(value, platform), undefined, owner);
    const copy: unknown = type.convertToJSValue(stored, platform);
    if (copy instanceof value.constructor) return copy;
  }
  return copyObject(value, owner);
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
  const copy = (item: unknown) => copyValue(item, undefined, owner);
  if (Array.isArray(value)) return value.map(copy);
  if (isPlainObject(value)) return mapValues(value, copy);
  if (value instanceof Date) return new Date(value);
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return structuredClone(value);
  if (value instanceof Set) return new Set(Array.from(value, copy));
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, copy(item)]));

  const meta = metadataOf(value);
  if (meta) {
    const properties = propertiesOf(meta);
    const data = mapValues(value, (item, name) =>
      !properties.has(name) && isPlainData(item) ? copy(item) : item,
    );
    for (const [name, prop] of properties) {
      const item: unknown = Reflect.get(value, name);
      if (item !== undefined) data[name] = copyValue(item, prop, owner);
    }
    return buildEmbeddable(owner, meta, data);
  }
  // With no visible state, as in a URL or a Temporal value, a copy would be an empty shell.
  if (Object.keys(value).length === 0) return value;
  return Object.setPrototypeOf(mapValues(value, copy), Object.getPrototypeOf(value));
}

function copyScalarReference(
  source: ScalarReference<unknown>,
  prop: EntityProperty | undefined,
  owner: object,
) {
  const copy = new ScalarReference(copyValue(source.unwrap(), prop, owner), source.isInitialized());
  copy.load = async (options) => {
    if (!copy.isInitialized()) copy.set(copyValue(await source.load(options), prop, owner));
    return copy.unwrap();
  };
  return copy;
}
