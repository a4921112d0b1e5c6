import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { entityFactoryOf } from '@mikro-inject/orm';
import { scopes } from '@mikro-inject/orm/internals';
import type { EntityManager, ForkOptions } from '@mikro-orm/core';
import type { ContextId } from '@nestjs/core';
import type { Application } from './application.ts';
import { mapOrmFactories, ormFactoriesIn } from './orm-factory.ts';
import { noNestFactory } from './provider-of.ts';
import { contextIdOf, lastingContextIdOf, type NestRequest, valueOfRequest } from './scopes/nest-request.ts';
import { presumedRequest } from './scopes/presumed-request.ts';
import { RequestScope } from './scopes/request-scope.ts';
import { servers } from './scopes/request-server.ts';
import type { ScopeSlot } from './scopes/scope-slot.ts';

/**
 * Runs `work` in a new `RequestContext`, whose entities get request-scoped providers made for `request`.
 * That is the value of `REQUEST`: a real request, a GraphQL context, or any object.
 *
 * ```ts
 * await runInScope(orm, { user: systemUser }, () => orm.em.find(Invoice, {}));
 * ```
 *
 * If Nest has already made providers for that request, the entities get the same instances. Middleware that
 * passes its own request and no `forkOptions` stays in that request's context.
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
  const orms = [orm].flat();
  const nestRequest = request as NestRequest;
  const factories = orms.flatMap((each) => ormFactoriesIn(entityFactoryOf(each?.em)));
  const applications = new Set(factories.map((factory) => factory.application('enter a scope')));
  const [first] = applications;
  if (!first) throw noNestFactory('runInScope()');
  const server = servers.get(first.providers.modules);
  const served = server?.servedFor(nestRequest);

  // Middleware is a part of its request: what it loads must be there for the controller to change and flush.
  const isMiddleware =
    served && !served.isRouted && !nestRequest.req && orms.every(({ em }) => served.serves(em));
  if (isMiddleware && !forkOptions && server?.takeContexts(served).length === 0) {
    return await served.run(async (): Promise<Awaited<T>> => {
      await served.scope.resolve(valueOfRequest(nestRequest), () => lastingContextIdOf(nestRequest));
      return await work();
    });
  }

  // Middleware that calls `next()` in here has chosen the scope of its request, and the guard leaves that alone.
  const presumed = presumedRequest.getStore();
  const takenBy = [served, presumed].find((each) => each && !each.isRouted)?.mark ?? Symbol();
  const slots = new Map<Application, ScopeSlot & { scope: RequestScope }>();
  for (const application of applications) {
    const scope = new RequestScope(application.perRequest(), application.providers.moduleRef);
    slots.set(application, { scope, takenBy });
  }
  // From the current factory, so that what an outer scope gave to another delegate stays.
  const factoryFor = (em: EntityManager): EntityFactory =>
    mapOrmFactories(entityFactoryOf(em), (found) =>
      found.withSlot(slots.get(found.application('enter a scope')) as ScopeSlot),
    );
  let contextId: ContextId | undefined;
  const idOf = (): ContextId => (contextId ??= (served ? lastingContextIdOf : contextIdOf)(nestRequest));
  const resolveAndWork = async (): Promise<Awaited<T>> => {
    for (const { scope } of slots.values()) await scope.resolve(valueOfRequest(nestRequest), idOf);
    return await work();
  };
  // A job must not keep the request that started it in memory, unless another ORM still works for that.
  const replacesRequest = presumed?.orms.every(({ em }) => orms.some((each) => each.em === em));
  const run = replacesRequest ? () => presumedRequest.run(undefined, resolveAndWork) : resolveAndWork;
  return await scopes.runWithFactory(orms, factoryFor, run, forkOptions);
}
