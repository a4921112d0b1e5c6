import { type EntityManager, type EntityMetadata, ReferenceKind } from '@mikro-orm/core';
import { hasIdentities, mikroFactoryOf } from '../../manager-state.ts';
import { bindingIfAny, ownBinding } from '../binding.ts';

/**
 * `ref()` and `rel()` are given no entity manager, and build through a factory on the class's
 * prototype. Returns a function that makes that factory the current context's.
 */
export function contextualReferences(globalEm: EntityManager): (meta: EntityMetadata) => void {
  return (meta) => {
    let keyHasEntities: boolean | undefined;
    const get = (): unknown => {
      const context = bindingIfAny(globalEm.getContext(false));
      // The context may belong to another ORM, which need not know the class.
      const source =
        context?.em.getMetadata().find(meta.class)?.class === meta.class && context
          ? context
          : ownBinding(globalEm);
      // The entities in a key stay in the fork's identity map, where the next caller must not find them.
      keyHasEntities ??= meta.getPrimaryProps().some(({ kind }) => kind !== ReferenceKind.SCALAR);
      if (keyHasEntities) return mikroFactoryOf(source.em.fork({ disableContextResolution: true }));
      if (!source.referenceFork || hasIdentities(source.referenceFork))
        source.referenceFork = source.em.fork({ disableContextResolution: true });
      return mikroFactoryOf(source.referenceFork);
    };
    Object.defineProperty(meta.prototype, '__factory', { get, configurable: true });
  };
}
