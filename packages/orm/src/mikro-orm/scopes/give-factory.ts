import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { Configuration, EntityManager } from '@mikro-orm/core';
import { bindingOf, bindingOfContext } from './scope-binding.ts';

// For a framework that opens contexts of its own, or none, and only later knows whose request they serve.

/** The fork itself, whatever it stands for, has this factory from now on, as if it had inherited it. */
export function giveFactory(em: EntityManager, factory: EntityFactory): void {
  bindingOf(em).use(factory);
}

/** The factory of `em` itself, whatever it stands for. */
export const factoryOf = (em: EntityManager): EntityFactory => bindingOf(em).factory;

const finders = new WeakMap<Configuration, () => EntityFactory | undefined>();

/** Where the ORM has no context, `find` says which scope a new fork inherits. */
export function setScopeOutsideContexts(em: EntityManager, find: () => EntityFactory | undefined): void {
  finders.set(em.config, find);
}

/** The factory of the scope that is running, if one is. */
export function currentScope(em: EntityManager): EntityFactory | undefined {
  const current = bindingOfContext(em);
  if (!current) return finders.get(em.config)?.();
  return current.isScoped ? current.factory : undefined;
}
