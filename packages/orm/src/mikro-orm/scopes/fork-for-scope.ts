import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager, ForkOptions } from '@mikro-orm/core';

/** Among the options of `fork()`: the fork takes the place of its source, and so has its flush mode too. */
export const replacesSource: unique symbol = Symbol('mikro-inject.replacesSource');

/** A fork of what `em` stands for, with `factory` and none of the entities that another factory built. */
export function forkForScope(
  em: EntityManager,
  factory: EntityFactory,
  options: ForkOptions,
  isReplacement = false,
): EntityManager {
  const own = { entityFactory: factory, clear: true };
  // On Node 20, a spread that more keys follow makes a new hidden class on every call.
  const all: ForkOptions & { [replacesSource]?: true } = Object.assign({}, options, own);
  // Where two ORMs have the same context name, `em` stands for a fork of the other one.
  if (em.getContext(false).config !== em.config) all.disableContextResolution = true;
  if (isReplacement) all[replacesSource] = true;
  return em.fork(all);
}
