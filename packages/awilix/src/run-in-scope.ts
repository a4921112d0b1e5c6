import { scopes } from '@mikro-inject/orm/internals';
import type { EntityManager, ForkOptions } from '@mikro-orm/core';
import type { AwilixContainer } from 'awilix';
import { assertContainer } from './awilix-entity-factory.ts';
import { scopedFactory } from './scoped-factory.ts';

/**
 * `RequestContext.create(orm.em, work, forkOptions)`, in which `orm.em` builds entities from `scope`.
 *
 * ```ts
 * await runInScope(orm, scope, () => orm.em.find(User, {}));
 * await runInScope([main, archive], scope, work, { schema: tenant });
 * ```
 *
 * It always has an identity map of its own. Inside `em.transactional` it joins that transaction and is
 * flushed with it. It does not dispose the scope.
 */
export function runInScope<T>(
  orm: { readonly em: EntityManager } | readonly { readonly em: EntityManager }[],
  scope: AwilixContainer,
  work: () => T,
  forkOptions?: ForkOptions | ((contextName: string) => ForkOptions),
): T {
  assertContainer(scope, 'runInScope()');
  return scopes.runWithFactory(orm, (em) => scopedFactory(em, scope), work, forkOptions);
}
