import { descriptorOf } from '../class-members.ts';
import type { Registration } from '../registration.ts';
import { type Link, links } from './link.ts';
import { standInMembers } from './stand-in.ts';

const forwarders = new Map<string, PropertyDescriptor>();

/** An accessor that hands one property to the link, unless the proxy class has its own for it. */
export function forwarder(registration: Registration, name: string, enumerable: boolean): PropertyDescriptor {
  if (registration.overrides.has(name))
    return { ...descriptorOf(registration.proxyClass.prototype, name), enumerable };
  let accessor = forwarders.get(name);
  if (!accessor) {
    accessor = {
      get(this: object) {
        return links.get(this)?.get(name);
      },
      set(this: object, value: unknown) {
        links.get(this)?.set(name, value);
      },
    };
    forwarders.set(name, accessor);
  }
  return { get: accessor.get, set: accessor.set, enumerable };
}

/**
 * Turns what the factory built into a proxy. It stays a real instance, not a `Proxy`, so that its own
 * `#private` fields work.
 */
export function attach(link: Link, members: ReadonlyMap<string, PropertyDescriptor>): void {
  const { proxy } = link;
  // What remains enumerable is data, so that logging or spreading a proxy shows no service.
  for (const key of Object.keys(proxy)) {
    if (!members.has(key)) Object.defineProperty(proxy, key, { enumerable: false });
  }
  for (const [name, member] of members) {
    Reflect.deleteProperty(proxy, name);
    Object.defineProperty(proxy, name, member);
  }
  Object.defineProperties(proxy, standInMembers(link));
  links.set(proxy, link);
}
