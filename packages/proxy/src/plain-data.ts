import { types } from 'node:util';
import { Utils } from '@mikro-orm/core';

const isJsProxy: (value: unknown) => boolean = types.isProxy;

export function isEntityOrRef(value: unknown): boolean {
  return Utils.isEntity(value, true);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // A container's cradle looks plain, but reading it builds services.
  return (prototype === Object.prototype || prototype === null) && !isJsProxy(value);
}

/** True for what can be copied without knowing its class. Services and value objects cannot. */
export function isPlainData(value: unknown, parents: readonly unknown[] = []): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (isJsProxy(value) || parents.includes(value)) return false;
  if (
    value instanceof Date ||
    value instanceof ArrayBuffer ||
    ArrayBuffer.isView(value) ||
    isEntityOrRef(value)
  )
    return true;
  const isList = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (!isList && !isPlainObject(value)) return false;
  const path = [...parents, value];
  return (isList ? [...value] : Object.values(value)).every((item) => isPlainData(item, path));
}

export function mapValues<T>(object: object, map: (value: unknown, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !isEntityOrRef(value);
}
