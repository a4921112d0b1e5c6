import type { ServerResponse } from 'node:http';
import { entityFactoryOf } from '@mikro-inject/orm';
import { currentManager, requireInternals, scopes } from '@mikro-inject/orm/internals';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, type ModulesContainer } from '@nestjs/core';
import { BatchManager } from '../mikro-orm/batch-manager.ts';
import { KeptContexts } from '../mikro-orm/kept-contexts.ts';
import { nestjsInternals } from '../mikro-orm/nestjs-internals.ts';
import { slotIn, withSlot } from '../orm-factory.ts';
import type { Provider } from '../wiring/provider.ts';
import type { Providers } from '../wiring/providers.ts';
import { resolveFieldsWithin } from './graphql-fields.ts';
import { heldManagers } from './held-managers.ts';
import {
  httpRequestOf,
  isAtMiddleware,
  knownContextIdOf,
  lastingContextIdOf,
  type NestRequest,
  nodeRequestOf,
  routed,
} from './nest-request.ts';
import { presumedRequest } from './presumed-request.ts';
import { RequestScope } from './request-scope.ts';
import { ServedRequest } from './served-request.ts';
import { watchContexts } from './watch-contexts.ts';

/** By Nest application, of which one may have several entity factories. */
export const servers: WeakMap<ModulesContainer, RequestServer> = /* @__PURE__ */ new WeakMap();

/**
 * Gives each request's providers to the entity managers that serve it.
 *
 * Its middleware only notes that a request has begun. Its guard has the request from Nest, after all middleware,
 * and takes the context that the application has opened by then. That is also when Nest makes providers.
 */
export class RequestServer implements CanActivate {
  readonly #providers: Providers;
  readonly #isFastify: boolean;
  readonly #orms: MikroORM[] = [];
  readonly #perRequest: Provider[] = [];
  /** The key of the `ServedRequest` on Node's request. */
  readonly #served = Symbol('mikro-inject.served');
  /** By GraphQL context. */
  readonly #operations = new WeakMap<object, ServedRequest>();

  /** Call it before Nest adds any module's middleware or any route. */
  constructor(providers: Providers) {
    requireInternals(nestjsInternals());
    this.#providers = providers;
    const { httpAdapter } = providers.moduleRef.get(HttpAdapterHost, { strict: false });
    this.#isFastify = httpAdapter.getType() === 'fastify';
    httpAdapter.use((request: NestRequest, response: ServerResponse, next: () => void) => {
      const served = this.#begin(request);
      served.scope.response = response;
      for (const { em } of this.#orms) {
        // A context that `app.use()` has opened, in which later middleware may load or fork.
        const current = contextManagerOf(em);
        const slot = current && slotIn(scopes.factoryOf(current));
        if (slot) slot.scope ??= served.scope;
      }
      presumedRequest.run(served, next);
    });
    // Not APP_GUARD, which every application would pay for, and which may come after the user's guards.
    providers.moduleRef.get(ApplicationConfig).getGlobalGuards().unshift(this);
  }

  add(orms: readonly MikroORM[], perRequest: readonly Provider[]): void {
    // Fails now, rather than in some request, if an ORM's `context` option would ignore a scope.
    scopes.runWithFactory(orms, entityFactoryOf, () => {});
    this.#perRequest.push(...perRequest);
    for (const orm of orms.filter((each) => !this.#orms.includes(each))) {
      this.#orms.push(orm);
      watchContexts(orm.em);
    }
  }

  /** What is served for an HTTP request, or for a GraphQL context around one. */
  servedFor(request: NestRequest): ServedRequest | undefined {
    const nodeRequest = nodeRequestOf(request);
    // What `app.use()` adds runs before our middleware.
    if (isAtMiddleware(nodeRequest)) return this.#begin(nodeRequest);
    return nodeRequest[this.#served] as ServedRequest | undefined;
  }

  /** Takes the current contexts for the request, and returns the ORMs whose context serves someone else. */
  takeContexts(served: ServedRequest): MikroORM[] {
    return this.#orms.filter(({ em }) => {
      const current = contextManagerOf(em);
      return current && !served.take(current);
    });
  }

  // All that enters an async context must come before the first `await`, or Nest would not go on in it.
  async canActivate(context: ExecutionContext): Promise<boolean> {
    const isGraphql = context.getType<string>() === 'graphql';
    const request = context.getArgByIndex<NestRequest | undefined>(isGraphql ? 2 : 0);
    if (typeof request !== 'object' || request === null) return true;
    const nodeRequest = nodeRequestOf(request);
    const http = nodeRequest[this.#served] as ServedRequest | undefined;
    if (!http) return true;
    if (this.#isFastify) nodeRequest[routed] = httpRequestOf(request);

    const served = isGraphql ? this.#operationOf(request, http) : http;
    if (this.#enter(served, http, request) && isGraphql)
      resolveFieldsWithin(context.getArgByIndex(3), this.#operations);
    await served.scope.resolve(request, lastingContextIdOf);
    return true;
  }

  #begin(nodeRequest: NestRequest): ServedRequest {
    if (this.#isFastify && !(routed in nodeRequest)) nodeRequest[routed] = undefined;
    nodeRequest[this.#served] ??= this.#newRequest();
    return nodeRequest[this.#served] as ServedRequest;
  }

  #newRequest(): ServedRequest {
    return new ServedRequest(new RequestScope(this.#perRequest, this.#providers.moduleRef), this.#orms);
  }

  /** Nest makes providers for each operation of a batch, unless middleware has had them made for the request. */
  #operationOf(context: NestRequest, http: ServedRequest): ServedRequest {
    const known = this.#operations.get(context);
    if (known) return known;
    const served = http.batch && !knownContextIdOf(httpRequestOf(context)) ? this.#newRequest() : http;
    http.batch ??= this.#orms
      .flatMap(({ em }) => contextManagerOf(em) ?? [])
      .map((em) => new BatchManager(em));
    served.scope.response = http.scope.response;
    this.#operations.set(context, served);
    return served;
  }

  /** Makes what follows run for `served`. Returns whether that took another async context than the caller's. */
  #enter(served: ServedRequest, http: ServedRequest, request: NestRequest): boolean {
    const hasStrayed = presumedRequest.getStore() !== served;
    if (hasStrayed) presumedRequest.enterWith(served);
    if (!served.isRouted) {
      served.isRouted = true;
      const occupied = this.takeContexts(served);
      if (hasStrayed || occupied.length > 0) this.#reclaim(served, served === http, request);
      const batch = served === http ? [] : http.batch;
      if (occupied.length > 0) served.ownContexts = openContexts(served, occupied, batch);
    }
    served.ownContexts?.enter();
    return hasStrayed || served.ownContexts !== undefined;
  }

  /** The forks that middleware and providers have made so far inherited someone else's providers, or none. */
  #reclaim(served: ServedRequest, ownsRequest: boolean, request: NestRequest): void {
    const http = [httpRequestOf(request), nodeRequestOf(request)];
    const contextId = knownContextIdOf(request);
    const made = contextId ? this.#providers.madeFor(contextId) : [];
    for (const held of heldManagers(ownsRequest ? [...made, request, ...http] : [...made, request])) {
      const orm = this.#orms.find(({ config }) => config === held.config);
      if (orm && held !== contextManagerOf(orm.em) && !served.take(held)) served.impose(held);
    }
  }
}

function contextManagerOf(global: EntityManager): EntityManager | undefined {
  const current = currentManager(global);
  return current?.config === global.config && current !== global ? current : undefined;
}

/** An identity map that two requests shared would hand each the other's entities. */
function openContexts(
  served: ServedRequest,
  orms: readonly MikroORM[],
  batch: readonly BatchManager[] = [],
): KeptContexts {
  const shared = orms.map(({ em }) => batch.find((each) => each.em === contextManagerOf(em)));
  const keep = (): KeptContexts => {
    orms.forEach(({ em }, index) => {
      const own = contextManagerOf(em) as EntityManager;
      shared[index]?.shareWith(own, () => served.run(() => own.flush()));
    });
    return new KeptContexts();
  };
  const factoryFor = (em: EntityManager) => withSlot(entityFactoryOf(em), served.slot);
  return scopes.runWithFactory(orms, factoryFor, keep, { keepTransactionContext: shared.some(Boolean) });
}
