import { MikroORM } from '@mikro-orm/core';
import type { InjectionToken } from '@nestjs/common';
import { type ContextId, ModuleRef, type ModulesContainer } from '@nestjs/core';
import { Provider } from './provider.ts';
import {
  ambiguousProvider,
  missingProvider,
  type Needer,
  providerNotReady,
  transientProvider,
} from './provider-errors.ts';

/** Where a value comes from: a singleton is at hand, and anything else is asked of the request's scope. */
export type Source =
  { readonly value: unknown; readonly perRequest?: never } | { readonly perRequest: Provider };

/** The providers of all the modules of one application. */
export class Providers {
  readonly modules: ModulesContainer;
  readonly moduleRef: ModuleRef;
  readonly #sources = new Map<unknown, Source>();

  constructor(modules: ModulesContainer, moduleRef: ModuleRef) {
    this.modules = modules;
    this.moduleRef = moduleRef;
    // Each module has one of its own.
    this.#sources.set(ModuleRef, { value: moduleRef });
  }

  has(token: unknown): boolean {
    return this.#candidates(token).length > 0;
  }

  sourceOf(token: unknown, needer: Needer): Source {
    let source = this.#sources.get(token);
    if (!source) {
      source = this.#find(token, needer);
      this.#sources.set(token, source);
    }
    return source;
  }

  /** The ORMs that have started so far. */
  orms(): MikroORM[] {
    const wrappers = [...this.modules.values()].flatMap((module) => [...module.providers.values()]);
    const orms = wrappers.map(({ instance }) => instance).filter((instance) => instance instanceof MikroORM);
    return [...new Set(orms)].filter((orm) => orm.em);
  }

  /** The providers and controllers that Nest has made for one request alone. */
  madeFor(contextId: ContextId): unknown[] {
    return [...this.modules.values()]
      .flatMap(({ providers, controllers, injectables }) => [providers, controllers, injectables])
      .flatMap((wrappers) => [...wrappers.values()])
      .filter((wrapper) => !wrapper.isDependencyTreeStatic())
      .filter((wrapper) => !(contextId.getParent && wrapper.isDependencyTreeDurable()))
      .map((wrapper) => wrapper.getInstanceByContextId(contextId).instance);
  }

  #find(token: unknown, needer: Needer): Source {
    const candidates = this.#candidates(token);
    const [first] = candidates;
    if (!first) throw missingProvider(needer, token);
    for (const provider of candidates) {
      if (provider.isTransient) throw transientProvider(needer, provider);
      if (provider.isPerRequest) {
        if (candidates.length > 1) throw ambiguousProvider(needer, candidates, this.modules);
        return { perRequest: provider };
      }
      if (!provider.isMade || provider.isPromised) throw providerNotReady(needer, provider);
      if (!Object.is(provider.instance, first.instance) && !provider.isCopyOf(first))
        throw ambiguousProvider(needer, candidates, this.modules);
    }
    return { value: first.instance };
  }

  /** An entity is in no module, so what a global module exports comes before what any other has. */
  #candidates(wanted: unknown): Provider[] {
    const token = wanted as InjectionToken;
    const all = [...this.modules.values()].flatMap((module) => {
      const wrapper = module.providers.get(token);
      return wrapper ? [new Provider(token, module, wrapper)] : [];
    });
    const everywhere = new Set([...this.modules.values()].filter(({ isGlobal }) => isGlobal));
    for (const { imports, exports } of everywhere) {
      for (const imported of imports) if (exports.has(imported.metatype)) everywhere.add(imported);
    }
    const global = all.filter(({ module }) => everywhere.has(module) && module.exports.has(token));
    return global.length > 0 ? global : all;
  }
}
