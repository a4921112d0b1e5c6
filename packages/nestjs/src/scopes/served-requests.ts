import { scopes } from '@mikro-inject/orm/internals';
import { type EntityManager, type MikroORM, RequestContext } from '@mikro-orm/core';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { type ContextId, ContextIdFactory } from '@nestjs/core';
import { REQUEST_CONTEXT_ID } from '@nestjs/core/router/request/request-constants.js';
import type { Application } from '../application.ts';
import type { Catalog } from '../catalog.ts';
import type { OrmFactory } from '../orm-factory.ts';
import { openScope } from './open-scope.ts';
import { RequestScope } from './request-scope.ts';

// A scope is opened by middleware, since only that can wrap the rest of a request. It is resolved by a
// guard: that is when Nest makes a request's providers, after all middleware and with Fastify's own request.

const opened: unique symbol = Symbol('mikro-inject.requestScopes');
const routed: unique symbol = Symbol('mikro-inject.routedRequest');

/** Node's request, Fastify's around it, or a GraphQL context around either. */
interface Request {
  [opened]?: RequestScope[];
  /** On Node's request under Fastify: Fastify's own, once a guard has seen it. */
  [routed]?: Request | undefined;
  readonly raw?: Request;
  readonly req?: Request;
}

function scopesOf(request: Request | undefined): RequestScope[] | undefined {
  const inner = request?.req ?? request;
  return request?.[opened] ?? inner?.[opened] ?? inner?.raw?.[opened];
}

/** The id under which Nest keeps the request's providers. */
export function contextIdOf(request: object): ContextId {
  const contextId = ContextIdFactory.getByRequest(request, ['raw', 'req']);
  // Nest must find the same id later. Any other object is left unmarked, since jobs may share one.
  if (scopesOf(request) && !(REQUEST_CONTEXT_ID in request)) {
    Object.defineProperty(request, REQUEST_CONTEXT_ID, { value: contextId });
  }
  return contextId;
}

/**
 * Fastify gives middleware Node's request, and guards its own. A provider that is made for the first must
 * still see the user that a guard puts on the second.
 */
export function valueOfRequest(request: Request): object {
  if (!(routed in request)) return request;
  return new Proxy(request, {
    get(raw, key) {
      const outer = raw[routed];
      return Reflect.get(outer && key in outer ? outer : raw, key);
    },
  });
}

export function scopeMiddleware(
  catalog: Catalog,
  application: Application,
  orms: readonly MikroORM[],
  isFastify: boolean,
): (request: Request, response: unknown, next: () => void) => void {
  const providers = application.perRequest();
  // Fails now, rather than in every request, if an ORM's `context` option would ignore the scope.
  openScope(
    orms,
    () => undefined,
    () => {},
  );
  return (request, _response, next) => {
    const scope = new RequestScope(providers, application.providers.moduleRef);
    request[opened] = [...(request[opened] ?? []), scope];
    if (isFastify) request[routed] = undefined;
    const scopeFor = (factory: OrmFactory) => (factory.catalog === catalog ? scope : undefined);
    const earlier = orms.map(({ em }) => RequestContext.getEntityManager(em.name));
    openScope(orms, scopeFor, () => {
      // Where earlier middleware made a context, what it loaded there must still be flushed with the request.
      for (const em of earlier) {
        if (em) scopes.shareEntities(em, RequestContext.getEntityManager(em.name) as EntityManager);
      }
      next();
    });
  };
}

export function scopeGuard(): CanActivate {
  return {
    async canActivate(context: ExecutionContext): Promise<boolean> {
      const request: Request = context.getArgByIndex(context.getType<string>() === 'graphql' ? 2 : 0);
      const outer = request?.req ?? request;
      if (outer?.raw?.[opened]) outer.raw[routed] = outer;
      for (const scope of scopesOf(request) ?? []) await scope.resolve(request, contextIdOf);
      return true;
    },
  };
}
