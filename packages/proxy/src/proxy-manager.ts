import {
  type AnyClass,
  type EntityFactory,
  MikroInjectError,
  SimpleEntityFactory,
} from '@mikro-inject/entity-factory';
import {
  assertEntityFactory,
  buildFailed,
  checkedInstance,
  supportsClass,
  unsupportedClass,
} from '@mikro-inject/entity-factory/internals';
import { Reference, Utils } from '@mikro-orm/core';
import { prototypesOf } from './class-members.ts';
import { attachDraft } from './drafts/attach-draft.ts';
import { attachLive } from './linking/attach-live.ts';
import { attachment } from './linking/attachment.ts';
import { installBridge } from './linking/bridge.ts';
import { entityOf, links, type Transform, viewed } from './linking/link.ts';
import { relationView } from './linking/relation-view.ts';
import { replaceWithin } from './linking/replace-within.ts';
import type { Proxied } from './proxied.ts';
import { type ProxyOptions, Registration } from './registration.ts';

/** For each entity, its proxies by their manager. A proxy lives only as long as both of those do. */
const proxiesOf = attachment<WeakMap<object, object>>();

/**
 * Gives entities their proxies: instances of a subclass that holds the logic and its services.
 *
 * ```ts
 * const proxies = new ProxyManager(entityFactory).register(Account, AccountActions);
 * proxies.transform(account).close();
 * ```
 *
 * Keep the result of the last `register`: its type is what makes `transform` typed.
 */
export class ProxyManager<Pairs = never> {
  readonly #factory: EntityFactory;
  /** By the prototype of the entity class. */
  readonly #registrations = new Map<object, Registration>();
  readonly #nearest = new Map<object, Registration | undefined>();
  readonly #ready = new Set<Registration>();
  /** By `Collection` or `Ref`. */
  readonly #views = new WeakMap<object, object>();

  constructor(entityFactory: EntityFactory = new SimpleEntityFactory()) {
    assertEntityFactory(entityFactory, 'ProxyManager');
    this.#factory = entityFactory;
  }

  /** Covers the entity's subclasses too, unless they have a nearer registration. */
  register<Entity extends object, Proxy extends Entity>(
    entityClass: AnyClass<Entity>,
    proxyClass: AnyClass<Proxy>,
    options?: ProxyOptions<NoInfer<Entity>, NoInfer<Proxy>>,
  ): ProxyManager<Pairs | [Entity, Proxy]>;
  register(entityClass: unknown, proxyClass: unknown, options: object = {}): unknown {
    const registration = new Registration(entityClass, proxyClass, options);
    const { prototype, name } = registration.entityClass;
    if (this.#registrations.has(prototype)) {
      throw new MikroInjectError(
        'DUPLICATE_PROXY',
        `${name} already has a proxy class in this manager. Use a second ProxyManager for a second kind of proxy.`,
      );
    }
    if (!supportsClass(this.#factory, registration.proxyClass)) {
      throw unsupportedClass(registration.proxyClass, "Register it with the ProxyManager's factory first.");
    }
    this.#registrations.set(prototype, registration);
    this.#nearest.clear();
    return this;
  }

  /** Takes an entity, an array, a `Collection` or a `Ref`. Anything unregistered comes back as it is. */
  transform<T>(value: T): Proxied<T, Pairs>;
  transform(value: unknown): unknown {
    return this.#transform(value);
  }

  readonly #transform: Transform = (given) => replaceWithin(given, Array.isArray, this.#transformOne);

  readonly #transformOne = (given: object): object => {
    if (viewed.has(given)) return given;
    const value = entityOf(given);
    const registration = this.#registrationOf(value);
    return registration ? this.#proxyOf(value, registration) : (this.#viewOf(value) ?? given);
  };

  #proxyOf(entity: object, registration: Registration): object {
    const known = proxiesOf.get(entity)?.get(this);
    // Loading can turn a reference into a subclass that has a proxy class of its own.
    if (known && links.get(known)?.registration === registration) return known;
    const proxy = this.#build(registration, entity);
    if (!proxiesOf.get(entity)?.set(this, proxy)) proxiesOf.set(entity, new WeakMap([[this, proxy]]));
    return proxy;
  }

  #registrationOf(value: object): Registration | undefined {
    const prototype = Object.getPrototypeOf(value);
    const known = this.#nearest.get(prototype);
    if (known || this.#nearest.has(prototype)) return known;
    const found = prototypesOf(prototype)
      .map((candidate) => this.#registrations.get(candidate))
      .find(Boolean);
    this.#nearest.set(prototype, found);
    return found;
  }

  #viewOf(value: object): object | undefined {
    const known = this.#views.get(value);
    if (known) return known;
    // MikroORM 6.4 also takes an entity's wrapper for a reference.
    const isWanted =
      Reference.isReference<object>(value) && 'unwrap' in value
        ? this.#mayHaveProxy(value.unwrap())
        : Utils.isCollection(value);
    if (!isWanted) return undefined;
    const view = relationView(value, this.#transform);
    this.#views.set(value, view);
    return view;
  }

  #mayHaveProxy(entity: object): boolean {
    if (this.#registrationOf(entity)) return true;
    return [...this.#registrations.keys()].some((prototype) => prototype instanceof entity.constructor);
  }

  #build(registration: Registration, entity: object): object {
    const { proxyClass } = registration;
    let proxy: object;
    try {
      proxy = checkedInstance(proxyClass, this.#factory.create(proxyClass));
    } catch (error) {
      throw buildFailed(proxyClass, error);
    }
    if (links.get(proxy)) {
      throw new MikroInjectError(
        'PROXY_REUSED',
        `The factory of ${proxyClass.name} returned the proxy of another entity. Return a new instance each time.`,
      );
    }
    if (!this.#ready.has(registration)) {
      registration.check(entity, proxy);
      installBridge(registration);
      this.#ready.add(registration);
    }
    (registration.isCopy ? attachDraft : attachLive)({
      registration,
      entity,
      proxy,
      transform: this.#transform,
    });
    return proxy;
  }
}
