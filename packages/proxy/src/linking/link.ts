import { type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import { isToOne } from '../mapping.ts';
import { isPlainObject, mapValues } from '../plain-data.ts';
import type { Registration } from '../registration.ts';

export type Transform = (value: unknown) => unknown;

export interface Pair {
  readonly registration: Registration;
  readonly entity: object;
  readonly proxy: object;
  readonly transform: Transform;
}

/** Serves whatever the proxy class does not define itself. */
export interface Link extends Pair {
  get(key: string | symbol): unknown;
  set(key: string | symbol, value: unknown): boolean;
}

export const links = new WeakMap<object, Link>();

/** From a view to the `Collection` or `Ref` that it shows. */
export const viewed = new WeakMap<object, object>();

/**
 * The entity behind a proxy, or the `Collection` or `Ref` behind a transformed one. Anything else comes
 * back as it is. The result has the argument's type unless you name it: `entityOf<Account>(actions)`.
 */
export function entityOf<T>(proxy: T): T;
export function entityOf(proxy: object): object {
  return links.get(proxy)?.entity ?? viewed.get(proxy) ?? proxy;
}

/** Replaces proxies, however deep in arrays and plain objects. A value without any stays the same value. */
export function withoutProxies(value: unknown, parents: readonly unknown[] = []): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!(Array.isArray(value) || isPlainObject(value)) || parents.includes(value)) return entityOf(value);
  const path = [...parents, value];
  let hasProxy = false;
  const replace = (item: unknown) => {
    const replaced = withoutProxies(item, path);
    hasProxy ||= !Object.is(replaced, item);
    return replaced;
  };
  const copy = Array.isArray(value) ? value.map(replace) : mapValues(value, replace);
  return hasProxy ? copy : value;
}

/** What an entity should hold in `prop` when `given` is assigned to it. */
export function toStore(given: unknown, prop: EntityProperty | undefined): unknown {
  const value = withoutProxies(given);
  return prop?.ref && isToOne(prop) && Utils.isEntity<object>(value) ? Reference.create(value) : value;
}

export function transformResult(result: unknown, transform: Transform): unknown {
  return result instanceof Promise ? result.then(transform) : transform(result);
}
