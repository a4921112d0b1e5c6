import { entityFactoryOf } from '@mikro-inject/orm';
import { scopes } from '@mikro-inject/orm/internals';
import { mapOrmFactories, type OrmFactory } from '../orm-factory.ts';
import type { RequestScope } from './request-scope.ts';

/** Runs `work` in new contexts of the ORMs, whose Nest factories have the scope that `scopeFor` gives, if any. */
export function openScope<T>(
  orms: scopes.Orms,
  scopeFor: (factory: OrmFactory) => RequestScope | undefined,
  work: () => T,
  forkOptions?: scopes.ScopeForkOptions,
): T {
  const rebind = (found: OrmFactory): OrmFactory => {
    const scope = scopeFor(found);
    return scope ? found.inScope(scope) : found;
  };
  // From the current factory, so that what an outer scope gave to another delegate stays.
  return scopes.runWithFactory(orms, (em) => mapOrmFactories(entityFactoryOf(em), rebind), work, forkOptions);
}
