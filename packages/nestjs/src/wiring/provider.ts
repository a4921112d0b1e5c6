import { isThenable } from '@mikro-inject/entity-factory/internals';
import { type InjectionToken, Scope } from '@nestjs/common';
import { type ContextId, ModuleRef } from '@nestjs/core';
import { STATIC_CONTEXT } from '@nestjs/core/injector/constants.js';
import type { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import type { Module } from '@nestjs/core/injector/module.js';

/** One provider of one module. Unlike `ModuleRef`, it can be asked while Nest is still making providers. */
export class Provider {
  readonly token: InjectionToken;
  readonly module: Module;
  readonly #wrapper: InstanceWrapper;

  constructor(token: InjectionToken, module: Module, wrapper: InstanceWrapper) {
    this.token = token;
    this.module = module;
    this.#wrapper = wrapper;
  }

  /** Whether it is request-scoped, or depends on a provider that is. */
  get isPerRequest(): boolean {
    // Not `isDependencyTreeStatic()`: Nest would remember an answer given before the tree was complete.
    const tree = new Set([this.#wrapper]);
    for (const wrapper of tree) {
      if (wrapper.scope === Scope.REQUEST) return true;
      wrapper.getCtorMetadata()?.forEach((dependency) => void tree.add(dependency));
      for (const property of wrapper.getPropertiesMetadata() ?? []) tree.add(property.wrapper);
    }
    return false;
  }

  get isDurable(): boolean {
    return this.#wrapper.isDependencyTreeDurable();
  }

  get isTransient(): boolean {
    let wrapper: InstanceWrapper | undefined = this.#wrapper;
    while (wrapper?.isAlias) wrapper = wrapper.getCtorMetadata()?.[0];
    return wrapper?.scope === Scope.TRANSIENT;
  }

  /** Until a singleton is made, `instance` is an empty object of its class. */
  get isMade(): boolean {
    return this.#wrapper.getInstanceByContextId(STATIC_CONTEXT).isResolved === true;
  }

  /** Nest awaits a promise in `useValue` only once a class of its own asks for it. */
  get isPromised(): boolean {
    return this.#wrapper.async === true && isThenable(this.instance);
  }

  get instance(): unknown {
    return this.#wrapper.instance;
  }

  /** Whether both come from one argument-less factory of plain data, as two `ConfigModule.forFeature(x)` do. */
  isCopyOf(other: Provider): boolean {
    const [own, theirs] = [this.#wrapper, other.#wrapper];
    const isSameFactory = own.metatype === theirs.metatype && own.inject?.length === 0;
    return isSameFactory && this.module.metatype === other.module.metatype && isPlainData(this.instance);
  }

  async resolve(contextId: ContextId): Promise<unknown> {
    // A request-scoped controller has usually had it made, and asking Nest again is slow.
    const { isResolved, instance } = this.#wrapper.getInstanceByContextId(contextId);
    if (isResolved) return instance;
    const moduleRef = this.module.getProviderByKey<ModuleRef>(ModuleRef).instance;
    return moduleRef.resolve(this.token, contextId, { strict: true });
  }
}

function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return typeof value !== 'function';
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
