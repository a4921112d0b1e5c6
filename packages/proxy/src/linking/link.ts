import { isPromise } from 'node:util/types';
import { isToOne } from '@mikro-inject/orm/internals';
import { type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import type { Registration } from '../registration.ts';
import { isPlainObject } from '../values/plain-data.ts';
import { type Attachment, attachment } from './attachment.ts';
import { replaceWithin } from './replace-within.ts';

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
  /** Of a live proxy: what it gives for a value that its entity has under `key`. */
  show?(key: string | symbol, value: unknown): unknown;
  /** Of a draft: starts again from the entity's values. */
  reset?(): void;
}

export const links: Attachment<Link> = attachment();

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
export function withoutProxies(value: unknown): unknown {
  return replaceWithin(value, isListOrRecord, entityOf);
}

function isListOrRecord(value: object): boolean {
  return Array.isArray(value) || isPlainObject(value);
}

/** What an entity should hold in `prop` when `given` is assigned to it. */
export function toStore(given: unknown, prop: EntityProperty | undefined): unknown {
  const value = withoutProxies(given);
  return prop?.ref && isToOne(prop) && Utils.isEntity<object>(value) ? Reference.create(value) : value;
}

export function transformResult(result: unknown, transform: Transform): unknown {
  return isPromise(result) ? result.then(transform) : transform(result);
}
