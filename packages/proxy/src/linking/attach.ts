import { proxyMark } from '@mikro-inject/orm/internals';
import { descriptorOf } from '../class-members.ts';
import { type Proxies, referenceMembers } from '../mikro-orm/reference-members.ts';
import type { Registration } from '../registration.ts';
import { entityOf, type Link, links, withoutProxies } from './link.ts';

/** On a live proxy, its entity. Looking up the link for each read would take longer than the read. */
const source = Symbol('entity');

const forwarders = {
  live: new Map<string, PropertyDescriptor>(),
  copy: new Map<string, PropertyDescriptor>(),
};

/** An accessor that hands one property to the link, unless the proxy class has its own for it. */
export function forwarder(registration: Registration, name: string, enumerable: boolean): PropertyDescriptor {
  if (registration.overrides.has(name))
    return { ...descriptorOf(registration.proxyClass.prototype, name), enumerable };
  const known = registration.isCopy ? forwarders.copy : forwarders.live;
  let accessor = known.get(name);
  if (!accessor) {
    accessor = {
      get: registration.isCopy ? copyGetter(name) : liveGetter(name),
      set(this: object, value: unknown) {
        links.get(this)?.set(name, value);
      },
    };
    known.set(name, accessor);
  }
  return { get: accessor.get, set: accessor.set, enumerable };
}

function copyGetter(name: string) {
  return function (this: object): unknown {
    return links.get(this)?.get(name);
  };
}

function liveGetter(name: string) {
  return function (this: { [source]?: Record<string, unknown> }): unknown {
    const value = this[source]?.[name];
    return typeof value === 'object' || typeof value === 'function'
      ? links.get(this)?.show?.(name, value)
      : value;
  };
}

const isCopy = (proxy: object): boolean => links.get(proxy)?.registration.isCopy ?? false;
const proxies: Proxies = {
  isProxy: (value): value is object => links.get(value) !== undefined,
  entityOf,
  isCopy,
  withoutProxies,
  reset: (proxy) => links.get(proxy)?.reset?.(),
};
let membersFor: ReturnType<typeof referenceMembers> | undefined;

/** The events package reads this, and does not depend on this one. */
const identity = {
  get(this: object) {
    return { entity: entityOf(this), isDraft: isCopy(this) };
  },
};

/**
 * Turns what the factory built into a proxy. It stays a real instance, not a `Proxy`, so that its own
 * `#private` fields work.
 */
export function attach(link: Link, members: ReadonlyMap<string, PropertyDescriptor>): void {
  const { entity, proxy, registration } = link;
  // What remains enumerable is data, so that logging or spreading a proxy shows no service.
  for (const key of Object.keys(proxy)) {
    if (!members.has(key)) Object.defineProperty(proxy, key, { enumerable: false });
  }
  if (!registration.isCopy) Object.defineProperty(proxy, source, { value: entity });
  for (const [name, member] of members) {
    Reflect.deleteProperty(proxy, name);
    Object.defineProperty(proxy, name, member);
  }
  membersFor ??= referenceMembers(proxies);
  Object.defineProperties(proxy, membersFor(proxy, entity));
  Object.defineProperty(proxy, proxyMark, identity);
  links.set(proxy, link);
}
