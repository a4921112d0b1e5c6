import type { AnyClass } from '@mikro-inject/entity-factory';
import {
  assertClass,
  type Declares,
  declareServices,
  describeValue,
  invalidServices,
  serviceEntries,
} from '@mikro-inject/entity-factory/internals';
import type { Resolver } from 'awilix';
import { type Name, type Registration, supplies } from './recipe.ts';
import { servicesNames } from './registration-names.ts';

const example = "['hasher'], or { hasher: 'passwordHasher' }";

/**
 * Gives a class and its subclasses services as properties, with no change to the constructor. Register it under
 * any name, which resolves to the table of properties and registrations.
 *
 * ```ts
 * class User {
 *   declare private readonly hasher: Hasher;
 * }
 * container.register({ userServices: asEntityServices(User, ['hasher']) });
 * ```
 *
 * Where the registration has another name than the property, write `{ hasher: 'passwordHasher' }`.
 */
export function asEntityServices<T extends object, Property extends string>(
  entityClass: AnyClass<T>,
  services: (readonly Property[] | { readonly [Each in Property]: string | symbol }) &
    NoInfer<Declares<T, Property>>,
): Resolver<Readonly<Record<Property, string | symbol>>>;
export function asEntityServices(entityClass: unknown, services: unknown): Registration {
  assertClass(entityClass, 'asEntityServices()');
  const where = `asEntityServices(${entityClass.name}, …)`;
  const entries = Array.isArray(services)
    ? services.map((name: unknown) => [name, name])
    : serviceEntries(services, where, example);
  const names: Record<string, Name> = {};
  for (const [property, name] of entries) {
    if (typeof property !== 'string' || (typeof name !== 'string' && typeof name !== 'symbol'))
      throw invalidServices(where, `a name is ${describeValue(name)}`, example);
    names[property] = name;
  }
  declareServices(entityClass, Object.keys(names));
  const own = { entityClass, names: Object.freeze(names) };
  servicesNames.announce(own);
  return { [supplies]: own, isLeakSafe: true, resolve: () => names };
}
