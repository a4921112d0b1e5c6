import type { EntityFactory } from '@mikro-inject/entity-factory';
import { assertEntityFactory } from '@mikro-inject/entity-factory/internals';
import type { Options } from '@mikro-orm/core';
import { hookOptions } from './mikro-orm/injection/start-up/hook-options.ts';

export interface EntityFactoryOption {
  /** Builds every instance of the classes that it supports. */
  entityFactory: EntityFactory;
}

type Lists = 'entities' | 'entitiesTs';
type ReadonlyOptions = Omit<Partial<Options>, Lists> & { [List in Lists]?: Readonly<Options[List]> };

// A generic parameter escapes the check that would catch a misspelt option.
type NoOtherOptions<O> = Record<Exclude<keyof O, keyof Options | keyof EntityFactoryOption>, never>;

/**
 * Turns MikroORM options with an `entityFactory` into ordinary MikroORM options.
 *
 * ```ts
 * const orm = await MikroORM.init(
 *   withEntityFactory({ entities: [User], dbName: 'app.db', entityFactory }),
 * );
 * ```
 *
 * Call it last: an `entityFactory` added to the result is an error.
 */
export function withEntityFactory<O extends Partial<Options>>(
  options: O & EntityFactoryOption & NoInfer<NoOtherOptions<O>>,
): Omit<O, 'entityFactory'>;
/** The same, for options with `entities: [User] as const`. */
export function withEntityFactory<O extends ReadonlyOptions>(
  options: O & EntityFactoryOption & NoInfer<NoOtherOptions<O>>,
): Omit<O, 'entityFactory'>;
export function withEntityFactory(options: EntityFactoryOption): object {
  assertEntityFactory(options?.entityFactory, 'The entityFactory option of withEntityFactory()');
  // MikroORM deep-copies its options, which would part a plain-object factory from its state.
  const { entityFactory, ...ordinary } = options;
  return hookOptions(ordinary, entityFactory);
}
