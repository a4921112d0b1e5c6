import type { EntityClass, EntityFactory, Services } from '../entity-factory.ts';

/** A wrapper with no `servicesFor` of its own answers for all of its delegates. */
export function servicesOf(
  factory: EntityFactory | undefined,
  entityClass: EntityClass,
): Services | undefined {
  if (factory?.servicesFor) return factory.servicesFor(entityClass);
  let services: Services | undefined;
  factory?.mapDelegates?.((delegate) => {
    services = mergeServices(services, servicesOf(delegate, entityClass));
    return delegate;
  });
  return services;
}

/** Where both have a name, the first wins. */
export function mergeServices(
  first: Services | undefined,
  second: Services | undefined,
): Services | undefined {
  return first && second ? { ...second, ...first } : (first ?? second);
}
