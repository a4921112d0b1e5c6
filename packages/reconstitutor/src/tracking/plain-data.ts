import { types } from 'node:util';
import { isObject, isSameStructure } from '@mikro-inject/orm/internals';

/** A deep copy of plain data. Anything else, and the keys of a map or set, are kept as they are. */
export function copyOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const copies = new Map<object, object>();
  const visit = (item: unknown): unknown => {
    if (!isObject(item)) return item;
    const copy = copies.get(item) ?? shallowCopyOf(item);
    if (copy !== item) copies.set(item, copy);
    return copy;
  };
  const result = visit(value);
  // A loop, so that no depth overflows the stack.
  for (const copy of copies.values()) {
    if (types.isMap(copy)) for (const [key, item] of copy) copy.set(key, visit(item));
    else if (isContainer(copy)) for (const key of Object.keys(copy)) copy[key] = visit(copy[key]);
  }
  return result;
}

/** Compares plain data by value, and anything else by identity. */
export function isSame(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right) || left === right) return left === right || Object.is(left, right);
  return isSameStructure(left, right, isContainer, isSameBuiltIn);
}

function shallowCopyOf(value: object): object {
  if (Array.isArray(value)) return value.slice();
  if (isContainer(value))
    return Object.getPrototypeOf(value) ? { ...value } : Object.assign(Object.create(null), value);
  if (types.isDate(value)) return new Date(value);
  if (types.isMap(value)) return new Map(value);
  if (types.isSet(value)) return new Set(value);
  if (types.isArrayBuffer(value)) return value.slice(0);
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  return types.isTypedArray(value) ? value.slice() : value;
}

/** Adds the pairs of their items to `pending`. */
function isSameBuiltIn(a: object, b: object, pending: unknown[]): boolean {
  if (types.isMap(a) && types.isMap(b)) {
    for (const [key, item] of a) pending.push(item, b.get(key));
    return hasSameKeys(a, b);
  }
  if (types.isSet(a) && types.isSet(b)) return hasSameKeys(a, b);
  if (types.isDate(a) && types.isDate(b)) return Object.is(a.getTime(), b.getTime());
  const [bytes, others] = [bytesOf(a), bytesOf(b)];
  return bytes !== undefined && others !== undefined && Buffer.compare(bytes, others) === 0;
}

function hasSameKeys<T extends Set<unknown> | Map<unknown, unknown>>(a: T, b: T): boolean {
  return a.size === b.size && [...a.keys()].every((key) => b.has(key));
}

function bytesOf(value: object): Uint8Array | undefined {
  if (types.isUint8Array(value)) return value;
  if (types.isTypedArray(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return types.isArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

/** An array, or a plain object of any realm. A container's cradle looks plain, but reading it builds services. */
function isContainer(value: object): value is Record<string, unknown> {
  if (Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype && Object.getPrototypeOf(prototype) !== null)
    return false;
  return !types.isProxy(value);
}
