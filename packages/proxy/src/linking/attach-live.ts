import type { EntityProperty } from '@mikro-orm/core';
import { metadataOf, propertiesOf } from '../mapping.ts';
import { isBookkeeping } from '../mikro-orm/entity-state.ts';
import type { Registration } from '../registration.ts';
import { isPlainData } from '../values/plain-data.ts';
import { attach, forwarder } from './attach.ts';
import { type Link, type Pair, type Transform, toStore, transformResult, withoutProxies } from './link.ts';

export function attachLive(pair: Pair): void {
  const { entity, proxy, registration } = pair;
  const properties = propertiesOf(metadataOf(entity));
  const members = new Map<string, PropertyDescriptor>();
  const forward = (name: string, enumerable: boolean) =>
    members.set(name, forwarder(registration, name, enumerable));

  for (const name of properties.keys()) forward(name, true);
  for (const name of [...Object.getOwnPropertyNames(entity), ...Object.keys(proxy)]) {
    if (members.has(name) || isBookkeeping(name) || !belongsToEntity(pair, name)) continue;
    forward(name, Object.prototype.propertyIsEnumerable.call(entity, name));
  }
  attach(new LiveLink(pair, properties), members);
}

/** For a field that is not mapped. */
function belongsToEntity({ entity, proxy, registration }: Pair, name: string): boolean {
  const own: unknown = Object.getOwnPropertyDescriptor(proxy, name)?.value;
  if (typeof own === 'function') return false;
  // Plain MikroORM runs no constructor, so a loaded entity lacks the fields that its class declares.
  if (!Object.hasOwn(entity, name)) return own === undefined && registration.isEntityField(name);
  return Reflect.get(entity, name) !== undefined || isPlainData(own);
}

class LiveLink implements Link {
  readonly registration: Registration;
  readonly entity: object;
  readonly proxy: object;
  readonly transform: Transform;
  readonly #properties: ReadonlyMap<string | symbol, EntityProperty>;

  constructor(pair: Pair, properties: ReadonlyMap<string, EntityProperty>) {
    ({
      registration: this.registration,
      entity: this.entity,
      proxy: this.proxy,
      transform: this.transform,
    } = pair);
    this.#properties = properties;
  }

  get(key: string | symbol): unknown {
    return this.show(key, Reflect.get(this.entity, key));
  }

  show(key: string | symbol, value: unknown): unknown {
    const { entity, transform } = this;
    if (typeof value === 'function') {
      if (Object.hasOwn(entity, key) || value === Reflect.get(Object.prototype, key)) return value;
      // Only the entity has its #private fields.
      return (...args: unknown[]) =>
        transformResult(value.apply(entity, args.map(withoutProxies)), transform);
    }
    // A stored array must stay the same array, or a push to it would be lost.
    return Array.isArray(value) && (this.#properties.has(key) || Object.hasOwn(entity, key))
      ? value
      : transform(value);
  }

  set(key: string | symbol, value: unknown): boolean {
    const { entity, proxy } = this;
    const prop = this.#properties.get(key);
    if (prop || key in entity || Object.hasOwn(proxy, key))
      return Reflect.set(entity, key, toStore(value, prop));
    return Reflect.defineProperty(proxy, key, { value, writable: true, configurable: true });
  }
}
