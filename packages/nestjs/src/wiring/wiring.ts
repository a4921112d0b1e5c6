import { type ClassOptions, type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { type Dependency, parametersOf, propertiesOf } from './dependencies.ts';
import { describeToken, type Needer } from './provider-errors.ts';
import type { Providers, Source } from './providers.ts';

/** A dependency, and the provider that meets it. */
export interface Wire {
  readonly place: Dependency['place'];
  readonly source: Source;
  readonly needer: Needer;
}

/** What a class gets from one application. */
export interface Wiring {
  readonly parameters: readonly Wire[];
  readonly properties: readonly Wire[];
}

/** Finds a provider for each dependency of the class, or throws. `nameOf` only serves error messages. */
export function wire(
  entityClass: EntityClass,
  { takes }: ClassOptions,
  providers: Providers,
  nameOf: (parameter: number) => string | undefined,
): Wiring {
  const describe = (place: Dependency['place']): string => {
    if (typeof place !== 'number') return `its property '${String(place)}'`;
    const name = nameOf(place);
    return `its constructor's parameter ${name ? `'${name}' ` : ''}at index ${place}`;
  };
  const connect = ({ place, token, isOptional }: Dependency): Wire => {
    const needer = (): string => `Cannot build ${entityClass.name}: ${describe(place)} needs`;
    const isAbsent = isOptional && !providers.has(token);
    return { place, needer, source: isAbsent ? { value: undefined } : providers.sourceOf(token, needer) };
  };

  const parameters = parametersOf(entityClass);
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
