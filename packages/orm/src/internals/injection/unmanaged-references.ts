import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { type Binding, binding } from './binding.ts';
import { mikroFactoryOf } from './injecting-entity-manager.ts';

/**
 * `ref()` and `rel()` are given no entity manager, and build through a factory on the class's
 * prototype. Returns a function that makes that factory the current context's.
 */
export function contextualReferences(globalEm: EntityManager): (meta: EntityMetadata) => void {
  // A fork for each factory: the parts of a composite key stay in its identity map, with their services.
  const forks = new WeakMap<EntityFactory, EntityManager>();

  return (meta) => {
    const get = (): unknown => {
      const context: Binding | undefined = (globalEm.getContext(false) as any)[binding];
      // The context may belong to another ORM, which need not know the class.
      const { em, factory }: Binding =
        context?.em.getMetadata().find(meta.class as any)?.class === meta.class && context
          ? context
          : (globalEm as any)[binding];
      let fork = forks.get(factory);
      if (fork?.config !== em.config) {
        fork = em.fork({ disableContextResolution: true });
        forks.set(factory, fork);
      }
      return mikroFactoryOf(fork);
    };
    Object.defineProperty(meta.prototype, '__factory', { get, configurable: true });
  };
}
