// The tests of node:util hold for values from another realm, as Node's and a driver's are under Jest.
import { isArrayBuffer, isDate, isMap, isProxy, isSet } from 'node:util/types';
import { Utils } from '@mikro-orm/core';

export function isEntityOrRef(value: unknown): boolean {
  return Utils.isEntity(value, true);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // A container's cradle looks plain, but reading it builds services.
  if (typeof value !== 'object' || value === null || isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** True for what can be copied without knowing its class. Services, value objects and cycles cannot. */
export function isPlainData(root: unknown): boolean {
  if (typeof root !== 'object' || root === null) return typeof root !== 'function';
  /** False while the parts of a value are being looked at. */
  const isDone = new Map<unknown, boolean>();
  const stack: { value?: unknown; parts: Iterator<unknown> }[] = [{ parts: [root].values() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value } = top.parts.next();
    if (done) isDone.set(stack.pop()?.value, true);
    else if (typeof value === 'function' || isDone.get(value) === false) return false;
    else if (typeof value === 'object' && value !== null && !isDone.has(value)) {
      const parts = partsOf(value);
      if (!parts) return false;
      isDone.set(value, false);
      stack.push({ value, parts: parts[Symbol.iterator]() });
    }
  }
  return true;
}

function partsOf(value: object): Iterable<unknown> | undefined {
  if (isProxy(value)) return undefined;
  if (isDate(value) || isArrayBuffer(value) || ArrayBuffer.isView(value) || isEntityOrRef(value)) return [];
  if (Array.isArray(value) || isMap(value) || isSet(value)) return value;
  return isPlainObject(value) ? Object.values(value) : undefined;
}

export function mapValues<T>(object: object, map: (value: unknown, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !isEntityOrRef(value);
}
