import { rootFactoryOf, scopes } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import {
  type AwilixContainer,
  type BuildResolver,
  createBuildResolver,
  createDisposableResolver,
  type DisposableResolver,
  Lifetime,
} from 'awilix';
import { isRootContainer, scopedFactory } from './scoped-factory.ts';

/**
 * Registers an entity manager for each scope: `orm.em.fork({ useContext: true })`, whose entities get their
 * services from that scope.
 *
 * ```ts
 * container.register({ em: asEntityManager(orm) });
 * await container.createScope().resolve('em').find(User, {});
 * ```
 *
 * If an entity depends on it, register it before start-up as `asEntityManager(() => orm)`.
 */
export function asEntityManager<EM extends EntityManager>(
  orm: { readonly em: EM } | (() => { readonly em: EM }),
): BuildResolver<EM> & DisposableResolver<EM> {
  // Throws now, rather than in the first request, for an ORM without withEntityFactory.
  if (typeof orm !== 'function') rootFactoryOf(orm?.em);
  const resolver = {
    lifetime: Lifetime.SCOPED,
    resolve(scope: AwilixContainer): EM {
      const { em } = typeof orm === 'function' ? orm() : orm;
      // A singleton holds this one, and with a unit of work for life it would share entities among all requests.
      if (isRootContainer(em, scope)) return em.fork({ useContext: true, disableContextResolution: true });
      return scopes.scopeEntityManager(em, scopedFactory(em, scope));
    },
  };
  return createDisposableResolver(createBuildResolver<EM, typeof resolver>(resolver));
}
