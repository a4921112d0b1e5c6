import { EntityManager } from '@mikro-orm/core';

// Middleware puts `orm.em.fork()` on the request while it runs in another request's async context. The fork has
// inherited the wrong providers, so the guard must find it.

/** The forks that are among `holders`, or in a field of one. */
export function heldManagers(holders: readonly unknown[]): Set<EntityManager> {
  const fieldsOf = (holder: unknown): unknown[] =>
    typeof holder === 'object' && holder !== null && !(holder instanceof EntityManager)
      ? Object.values(Object.getOwnPropertyDescriptors(holder)).map(({ value }) => value)
      : [holder];
  return new Set(holders.flatMap(fieldsOf).filter(isFork));
}

// Until Nest has made a provider, it has an empty object of its class.
function isFork(value: unknown): value is EntityManager {
  return value instanceof EntityManager && value.config !== undefined && !value.global;
}
