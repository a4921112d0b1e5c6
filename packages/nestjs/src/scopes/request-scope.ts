import { MikroInjectError } from '@mikro-inject/entity-factory';
import { forCaller, messageOf } from '@mikro-inject/entity-factory/internals';
import type { ContextId, ModuleRef } from '@nestjs/core';
import type { Provider } from '../wiring/provider.ts';
import { describeToken, type Needer } from '../wiring/provider-errors.ts';
import type { NestRequest } from './nest-request.ts';

const faults: readonly unknown[] = ['Error', 'TypeError', 'RangeError', 'ReferenceError', 'SyntaxError'];

/**
 * One request's instances of the request-scoped providers. Nest makes them asynchronously and entities
 * are built synchronously, so all that might be needed are resolved beforehand.
 */
export class RequestScope {
  /** Node's response, if this is the scope of an HTTP request and not of a job. */
  response: { readonly writableEnded: boolean } | undefined = undefined;
  readonly #providers: readonly Provider[];
  readonly #moduleRef: ModuleRef;
  readonly #outcomes = new Map<Provider, { value: unknown } | { error: unknown }>();
  #resolution: Promise<void> | undefined;

  constructor(providers: readonly Provider[], moduleRef: ModuleRef) {
    this.#providers = providers;
    this.#moduleRef = moduleRef;
  }

  /**
   * Never rejects: a provider that fails, say for want of a header, must not fail a route that has no use
   * for it.
   */
  resolve(request: NestRequest, contextIdOf: (request: NestRequest) => ContextId): Promise<void> {
    this.#resolution ??= this.#resolveAll(request, contextIdOf).catch((error) => {
      for (const provider of this.#providers) this.#outcomes.set(provider, { error });
    });
    return this.#resolution;
  }

  get(provider: Provider, needer: Needer): unknown {
    const outcome = this.#outcomes.get(provider);
    if (outcome && 'value' in outcome) return outcome.value;
    if (outcome && isRefusal(outcome.error)) throw forCaller(outcome.error);
    if (outcome) {
      throw new MikroInjectError(
        'RESOLUTION_FAILED',
        `${needer()} ${describeToken(provider.token)}, and making that for this request threw ` +
          `"${messageOf(outcome.error)}". It is made before the guards run, so it should read what they add ` +
          'to the request only when it is used.',
        { cause: outcome.error },
      );
    }
    throw notProvided(provider, needer, this.#providers.includes(provider));
  }

  async #resolveAll(request: NestRequest, contextIdOf: (request: NestRequest) => ContextId): Promise<void> {
    if (this.#providers.length === 0) return;
    const contextId = contextIdOf(request);
    if (contextId.getParent) {
      // A durable provider outlives the request, so its REQUEST is the strategy's payload.
      this.#moduleRef.registerRequestByContextId(contextId.payload, contextId);
      for (const provider of this.#providers) if (provider.isDurable) await this.#settle(provider, contextId);
      Object.assign(request, contextId.payload);
    }
    this.#moduleRef.registerRequestByContextId(request, contextId);
    for (const provider of this.#providers) {
      if (!this.#outcomes.has(provider)) await this.#settle(provider, contextId);
    }
  }

  async #settle(provider: Provider, contextId: ContextId): Promise<void> {
    try {
      this.#outcomes.set(provider, { value: await provider.resolve(contextId) });
    } catch (error) {
      this.#outcomes.set(provider, { error });
    }
  }
}

/** Exception filters choose the answer by an error's class or its status, so such an error must arrive as it is. */
function isRefusal(error: unknown): error is Error {
  if (!(error instanceof Error) || error instanceof MikroInjectError) return false;
  return !faults.includes(error.constructor.name) || 'statusCode' in error;
}

/** `isListed` tells whether a resolved scope would have it. */
export function notProvided(provider: Provider, needer: Needer, isListed: boolean): MikroInjectError {
  const fix = isListed
    ? 'A request has it from its first guard on. In middleware, a job, a message handler or a seeder, ' +
      'use runInScope(orm, request, work). A provider must do this work when it is used, not while it is made.'
    : 'List it in EntityInjectionModule.forRoot(entityFactory, { perRequest }), to have it made for each request.';
  return new MikroInjectError(
    'NOT_PROVIDED_BY_SCOPE',
    `${needer()} ${describeToken(provider.token)}, which is request-scoped and has not been made here. ${fix}`,
  );
}

export function keptFromAnotherRequest(provider: Provider, needer: Needer): MikroInjectError {
  return new MikroInjectError(
    'NOT_PROVIDED_BY_SCOPE',
    `${needer()} ${describeToken(provider.token)}, but the entity or its entity manager was made by an earlier ` +
      'request, whose providers this one must not get. Fork a kept entity manager for each request, and load ' +
      'a kept entity again.',
  );
}
