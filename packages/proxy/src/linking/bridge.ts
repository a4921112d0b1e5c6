import type { Registration } from '../registration.ts';
import { links } from './link.ts';

const bridges = new WeakSet<object>();

/**
 * Puts a step between the proxy class's prototype and the entity's, which hands inherited members to the link.
 * Nothing on an instance could do this: `super.withdraw()` skips the instance, and would run on the proxy's
 * own unused `#private` fields. The entity class is untouched, and objects that are not proxies pass through.
 */
export function installBridge({ prototypes, entityClass }: Registration): void {
  const last = prototypes.at(-1);
  if (!last || prototypes.some((prototype) => bridges.has(prototype))) return;
  if (bridges.has(Object.getPrototypeOf(last))) return;
  const bridge = new Proxy(Object.create(entityClass.prototype), {
    get(target, key, receiver) {
      const link = links.get(receiver);
      return link && key !== '__proto__' ? link.get(key) : Reflect.get(target, key, receiver);
    },
    set(target, key, value, receiver) {
      return links.get(receiver)?.set(key, value) ?? Reflect.set(target, key, value, receiver);
    },
  });
  bridges.add(bridge);
  Object.setPrototypeOf(last, bridge);
}
