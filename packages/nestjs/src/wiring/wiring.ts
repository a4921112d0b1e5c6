import { type ClassOptions, type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { type Dependency, parametersOf, propertiesOf } from './dependencies.ts';
import { describeToken, type Needer } from './provider-errors.ts';
import type { Providers, Source } from './providers.ts';

/** A dependency, and the provider that meets it. */
export interface Wire {
  readonly place: Dependency['place'];
  readonly isOptional: boolean;
  readonly source: Source;
  readonly needer: Needer;
}

/** What a class gets from one application. */
export interface Wiring {
  readonly parameters: readonly Wire[];
  readonly properties: readonly Wire[];
  /** Where the constructor keeps its providers, as far as shows. Known once an instance has been built. */
  serviceFields?: readonly string[];
}

/**
 * Finds a provider for each dependency of the class, or throws. A class that is not listed has no `options`, and
 * its constructor gets nothing. `nameOf` only serves error messages.
 */
export function wire(
  entityClass: EntityClass,
  options: ClassOptions | undefined,
  providers: Providers,
  nameOf: (parameter: number) => string | undefined,
): Wiring {
  const describe = (place: Dependency['place']): string => {
    if (typeof place !== 'number') return `its property '${String(place)}'`;
    const name = nameOf(place);
    return `its constructor's parameter ${name ? `'${name}' ` : ''}at index ${place}`;
  };
  const connect = ({ place, token, isOptional }: Dependency): Wire => {
    const needer = (): string =>
      `Cannot ${options ? 'build' : 'supply'} ${entityClass.name}: ${describe(place)} needs`;
    const isAbsent = isOptional && !providers.has(token);
    return {
      place,
      isOptional,
      needer,
      source: isAbsent ? { value: undefined } : providers.sourceOf(token, needer),
    };
  };

  const takes = options?.takes;
  const parameters = options ? parametersOf(entityClass) : [];
  const input = takes && parameters.pop();
  if (takes && (!input || input.isExplicit || input.isOptional || providers.has(input.token))) {
    const fault = input
      ? `'s last parameter is the provider ${describeToken(input.token)}`
      : ' has no parameter';
    throw new MikroInjectError(
      'INVALID_CLASS_OPTIONS',
      `${entityClass.name} is registered with takes, but its constructor${fault}. Add an optional parameter ` +
        'for the data after the providers, with no decorator.',
    );
  }
  return { parameters: parameters.map(connect), properties: propertiesOf(entityClass).map(connect) };
}

/** The entity's own fields whose value is one of `services`. */
export function fieldsHolding(entity: object, services: readonly unknown[]): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(entity))
    .filter(([, { value }]) => Object(value) === value && services.includes(value))
    .map(([name]) => name);
}
