import type { EntityClass } from '@mikro-inject/entity-factory';
import type { BuildResolver, Resolver } from 'awilix';

/** Marks a resolver made by `asEntityFactory`. Awilix's chained methods copy it along. */
export const recipe: unique symbol = Symbol('mikro-inject.recipe');

export interface Recipe {
  readonly entityClass: EntityClass;
  readonly isGenerated: boolean;
  /** Builds what receives the dependencies: the entity itself, or its hand-written factory. */
  readonly builder: BuildResolver<unknown>;
}

export type Name = string | symbol;

export interface Registration extends Resolver<unknown>, Pick<BuildResolver<unknown>, 'injector'> {
  readonly [recipe]?: Recipe;
}
