import type { EntityProperty } from '@mikro-orm/core';
import { metadataOf, propertiesOf } from '../mapping.ts';
import { isPlainData } from '../plain-data.ts';
import { attach, forwarder } from './attach.ts';
import { type Link, type Pair, toStore, transformResult, withoutProxies } from './link.ts';

export function attachLive(pair: Pair): void {
  const { entity, proxy, registration } = pair;
  const properties = propertiesOf(metadataOf(entity));
  const members = new Map<string, PropertyDescriptor>();
  const forward = (name: string, enumerable: boolean) =>
    members.set(name, forwarder(registration, name, enumerable));

  for (const name of properties.keys()) forward(name, true);
  for (const name of [...Object.getOwnPropertyNames(entity), ...Object.keys(proxy)]) {
    if (members.has(name) || name.startsWith('__') || !belongsToEntity(pair, name)) continue;
    forward(name, Object.prototype.propertyIsEnumerable.call(entity, name));
  }
  attach(liveLink(pair, properties), members);
}

/** For a field that is not mapped. */
function belongsToEntity({ entity, proxy, registration }: Pair, name: string): boolean {
  const own: unknown = Object.getOwnPropertyDescriptor(proxy, name)?.value;
  if (typeof own === 'function') return false;
  // Plain MikroORM runs no constructor, so a loaded entity lacks the fields that its class declares.
  if (!Object.hasOwn(entity, name)) return own === undefined && registration.entityFields.has(name);
  return Reflect.get(entity, name) !== undefined || isPlainData(own);
}

function liveLink(pair: Pair, properties: ReadonlyMap<string | symbol, EntityProperty>): Link {
  const { registration, entity, proxy, transform } = pair;
  return {
    registration,
    entity,
    proxy,
    transform,

    get(key) {
      const value: unknown = Reflect.get(entity, key);
      if (typeof value === 'function') {
        if (Object.hasOwn(entity, key) || value === Reflect.get(Object.prototype, key)) return value;
        // Only the entity has its #private fields.
        return (...args: unknown[]) =>
          transformResult(
            value.apply(
              entity,
              args.map((arg) => withoutProxies(arg)),
            ),
            transform,
          );
      }
      if (typeof value !== 'object') return value;
      // A stored array must stay the same array, or a push to it would be lost.
      return Array.isArray(value) && (properties.has(key) || Object.hasOwn(entity, key))
        ? value
        : transform(value);
    },

    set(key, value) {
      const prop = properties.get(key);
      if (prop || key in entity || Object.hasOwn(proxy, key))
        return Reflect.set(entity, key, toStore(value, prop));
      return Reflect.defineProperty(proxy, key, { value, writable: true, configurable: true });
    },
  };
}
