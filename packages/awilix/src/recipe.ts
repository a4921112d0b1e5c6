import type { ClassOptions, EntityClass } from '@mikro-inject/entity-factory';
import type { Data } from '@mikro-inject/entity-factory/internals';
import type { AwilixContainer, BuildResolver, Resolver } from 'awilix';

/** Marks a resolver made by `asEntityFactory`. Awilix's chained methods copy it along. */
export const recipe: unique symbol = Symbol('mikro-inject.recipe');

export interface Recipe {
  readonly entityClass: EntityClass;
  readonly isGenerated: boolean;
  /** Builds what receives the dependencies: the entity itself, or its hand-written factory. */
  readonly builder: Builder;
}

/** Marks a resolver made by `asEntityServices`. */
export const supplies: unique symbol = Symbol('mikro-inject.supplies');

export interface Supplies {
  readonly entityClass: EntityClass;
  /** The registration behind each property. */
  readonly names: Readonly<Record<string, Name>>;
}

export interface Builder {
  resolve(this: Registration, container: AwilixContainer, input?: Data): unknown;
}

export type Name = string | symbol;

export interface Registration
  extends Resolver<unknown>,
    Pick<BuildResolver<unknown>, 'injector' | 'injectionMode'> {
  readonly [recipe]?: Recipe;
  readonly [supplies]?: Supplies;
  /** What `.takes()` and `.inferDefaults()` have said. */
  readonly classOptions?: ClassOptions;
}
