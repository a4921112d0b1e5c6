import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, ForkOptions } from '@mikro-orm/core';
import type { ContextId } from '@nestjs/core';
import type { Application } from './application.ts';
import type { OrmFactory } from './orm-factory.ts';
import { noNestFactory } from './provider-of.ts';
import { openScope } from './scopes/open-scope.ts';
import { RequestScope } from './scopes/request-scope.ts';
import { contextIdOf, valueOfRequest } from './scopes/served-requests.ts';

/**
 * Runs `work` in a new `RequestContext`, whose entities get request-scoped providers made for `request`.
 * That is the value of `REQUEST`: a real request, a GraphQL context, or any object.
 *
 * ```ts
 * await runInScope(orm, { user: systemUser }, () => orm.em.find(Invoice, {}));
 * ```
 *
 * If Nest has already made providers for that request, the entities get the same instances.
 */
export async function runInScope<T>(
  orm: { readonly em: EntityManager } | readonly { readonly em: EntityManager }[],
  request: object,
  work: () => T,
  forkOptions?: ForkOptions | ((contextName: string) => ForkOptions),
): Promise<Awaited<T>> {
  if (typeof request !== 'object' || request === null) {
    throw new MikroInjectError(
      'NOT_A_REQUEST',
      `runInScope() needs an object as the value of REQUEST, but got ${describeValue(request)}. ` +
        'Call it as runInScope(orm, request, work); {} will do where there is no request.',
    );
  }
  const scopes = new Map<Application, RequestScope>();
  const scopeFor = (factory: OrmFactory): RequestScope => {
    const application = factory.application('enter a scope');
    const scope =
      scopes.get(application) ?? new RequestScope(application.perRequest(), application.providers.moduleRef);
    scopes.set(application, scope);
    return scope;
  };
  const resolveAndWork = async (): Promise<Awaited<T>> => {
    if (scopes.size === 0) throw noNestFactory('runInScope()');
    let contextId: ContextId | undefined;
    for (const scope of scopes.values())
      await scope.resolve(valueOfRequest(request), () => (contextId ??= contextIdOf(request)));
    return await work();
  };
  return await openScope(orm, scopeFor, resolveAndWork, forkOptions);
}
