import { MikroInjectError } from '@mikro-inject/entity-factory';
import { requireInternals, requireKnownEntity } from '@mikro-inject/orm/internals';
import { assign, Reference, Utils, wrap } from '@mikro-orm/core';
import { proxyAcceptance } from './accept-proxies.ts';
import { metadataOf } from './entity-state.ts';
import { markTestedBy, proxyInternals } from './proxy-internals.ts';

/** What the proxy package knows of its proxies. */
export interface Proxies {
  isProxy(value: unknown): value is object;
  entityOf(proxy: object): object;
  /** Whether the proxy has values of its own. */
  isCopy(proxy: object): boolean;
  withoutProxies(data: unknown): unknown;
  /** Makes a draft show what its entity holds. */
  reset(proxy: object): void;
}

/**
 * Returns a function that gives the members which make MikroORM take a proxy for a `Reference` to its entity.
 * It unwraps those in `persist`, `remove`, queries and collections, so a proxy never enters a unit of work to
 * become a second row. All proxies share the members, which keeps them small.
 */
export function referenceMembers(proxies: Proxies): (proxy: object, entity: object) => PropertyDescriptorMap {
  requireInternals(proxyInternals());
  const entityMark = markTestedBy(Utils.isEntity) ?? '';
  const referenceMark = markTestedBy(Reference.isReference) ?? '';
  const accept = proxyAcceptance(proxies);
  const helpers = new WeakMap<object, object>();
  const __helper = {
    get(this: object) {
      if (!helpers.has(this)) helpers.set(this, helperFor(this, proxies));
      return helpers.get(this);
    },
  };
  const unwrap = {
    value(this: object) {
      return proxies.entityOf(this);
    },
  };
  // MikroORM copies the parameters of filters for each fork, and asks an object that has a `clone` for its copy.
  const clone = {
    value(this: object) {
      return this;
    },
  };
  const asReference = { __helper, unwrap, [entityMark]: { value: false }, [referenceMark]: { value: true } };
  const refusing = { __helper, [entityMark]: { get: refuse } };
  return (proxy, entity) => {
    const meta = metadataOf(entity);
    if (!meta) return {};
    requireKnownEntity(entity, meta);
    if (!meta.embeddable) accept(entity);
    const members = 'unwrap' in proxy || 'unwrap' in entity ? refusing : asReference;
    return 'clone' in proxy || 'clone' in entity ? members : { ...members, clone };
  };
}

function refuse(this: object): never {
  throw new MikroInjectError(
    'PROXY_GIVEN_TO_ORM',
    `MikroORM cannot take a ${this.constructor.name} for its entity, because the class has an unwrap of ` +
      'its own. Pass entityOf(proxy).',
  );
}

const serializers = new Set<unknown>(['toObject', 'toPOJO', 'toJSON', 'serialize']);

/** What `wrap(proxy)` gives: the entity's wrapper, except that a copy is serialised and assigned to itself. */
function helperFor(proxy: object, { entityOf, isCopy, withoutProxies }: Proxies): object {
  const entity = entityOf(proxy);
  const real = wrap(entity, true);
  const aroundCopy = new Proxy(real, {
    get(target, key) {
      const value = Reflect.get(target, key);
      return value === entity ? proxy : value;
    },
  });
  return new Proxy(real, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      const onCopy = isCopy(proxy) && (key === 'assign' || serializers.has(key));
      return (...args: unknown[]) => {
        // A first assign redefines the relations of a new entity, and must not do that to the copy.
        if (onCopy && key === 'assign') assign(entity, {});
        return value.apply(
          onCopy ? aroundCopy : real,
          key === 'assign' ? args.map((arg) => withoutProxies(arg)) : args,
        );
      };
    },
  });
}
