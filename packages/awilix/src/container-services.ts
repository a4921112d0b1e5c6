import type { EntityClass, ServiceSupplier } from '@mikro-inject/entity-factory';
import type { Services } from '@mikro-inject/entity-factory/internals';
import { type AwilixContainer, AwilixResolutionError } from 'awilix';
import { type Name, supplies } from './recipe.ts';
import { servicesNames } from './registration-names.ts';
import { explainRead } from './resolution-errors.ts';

/** What the container's `asEntityServices` for exactly this class says, resolving from that container. */
export function containerServices(
  container: AwilixContainer,
  entityClass: EntityClass,
): Services | undefined {
  const registered = servicesNames.nameOf(container, entityClass);
  const found =
    registered === undefined ? undefined : servicesNames.declaration(container, registered)?.[supplies];
  if (!found) return undefined;
  const services: Record<string, ServiceSupplier> = {};
  for (const [property, name] of Object.entries(found.names))
    services[property] = supplier(container, name, entityClass, property);
  return services;
}

function supplier(
  container: AwilixContainer,
  name: Name,
  entityClass: EntityClass,
  property: string,
): ServiceSupplier {
  return {
    resolve() {
      try {
        return container.resolve(name);
      } catch (error) {
        throw explainRead(entityClass, property, error);
      }
    },
    verify() {
      if (!container.hasRegistration(name))
        throw explainRead(entityClass, property, new AwilixResolutionError(name, []));
    },
  };
}
