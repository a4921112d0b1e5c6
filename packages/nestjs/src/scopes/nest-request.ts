import { type ContextId, ContextIdFactory } from '@nestjs/core';
import { REQUEST_CONTEXT_ID } from '@nestjs/core/router/request/request-constants.js';

// One HTTP request is up to three objects, and Nest keeps its providers under whichever it saw first.

/** On Node's request under Fastify: Fastify's own, once a guard has seen it. */
export const routed: unique symbol = Symbol('mikro-inject.routedRequest');

/** Node's request, Fastify's around it, or a GraphQL context around either. */
export interface NestRequest {
  [routed]?: NestRequest | undefined;
  [mark: symbol]: unknown;
  readonly raw?: NestRequest;
  readonly req?: NestRequest;
}

/** A job's request is any object, whose `req` and `raw` may be anything. */
function inner(request: NestRequest, key: 'req' | 'raw'): NestRequest {
  const value = request[key];
  return typeof value === 'object' && value !== null ? value : request;
}

/** Express's or Fastify's request. */
export function httpRequestOf(request: NestRequest): NestRequest {
  return inner(request, 'req');
}

export function nodeRequestOf(request: NestRequest): NestRequest {
  return inner(httpRequestOf(request), 'raw');
}

/** Express and Fastify add `originalUrl` before any middleware runs. A WebSocket's upgrade request has none. */
export function isAtMiddleware(nodeRequest: NestRequest): boolean {
  return 'originalUrl' in nodeRequest && 'socket' in nodeRequest;
}

/** The id under which Nest keeps the request's providers, if it has made any. */
export function knownContextIdOf(request: NestRequest): ContextId | undefined {
  const holder = [request, httpRequestOf(request), nodeRequestOf(request)].find(
    (each) => each[REQUEST_CONTEXT_ID],
  );
  return holder && ContextIdFactory.getByRequest(holder);
}

export function contextIdOf(request: NestRequest): ContextId {
  return knownContextIdOf(request) ?? ContextIdFactory.getByRequest(request);
}

/** The same, and Nest will find it there later. Not for any object, since jobs may share one. */
export function lastingContextIdOf(request: NestRequest): ContextId {
  const contextId = contextIdOf(request);
  if (!(REQUEST_CONTEXT_ID in request))
    Object.defineProperty(request, REQUEST_CONTEXT_ID, { value: contextId });
  return contextId;
}

/**
 * Fastify gives middleware Node's request, and guards its own. A provider that is made for the first must
 * still see the user that a guard puts on the second.
 */
export function valueOfRequest(request: NestRequest): NestRequest {
  if (!(routed in request)) return request;
  return new Proxy(request, {
    get(raw, key) {
      const outer = raw[routed];
      return Reflect.get(outer && key in outer ? outer : raw, key);
    },
  });
}
