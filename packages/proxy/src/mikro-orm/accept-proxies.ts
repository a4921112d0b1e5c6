import { MikroInjectError } from '@mikro-inject/entity-factory';
import { isThenable } from '@mikro-inject/entity-factory/internals';
import { type Fields, opened } from '@mikro-inject/orm/internals';
import {
  type Configuration,
  EntityAssigner,
  type EntityManager,
  type EntityProperty,
  EntityRepository,
  wrap,
} from '@mikro-orm/core';
import { entityManagerOf } from './entity-state.ts';
import type { Proxies } from './reference-members.ts';

// MikroORM unwraps a Reference, and so a proxy, in most places. The methods here take only a real entity. Since
// proxies need no extension, these are wrapped where they are, and act as before on anything that is not a proxy.

type Method = (this: EntityManager, ...args: unknown[]) => unknown;
type MethodName = keyof EntityManager;

/** They write what the entity holds, which is not what its draft shows. */
const writing: readonly MethodName[] = ['insert', 'insertMany', 'upsert', 'upsertMany'];
const others: readonly MethodName[] = ['clone', 'merge', 'refresh', 'populate', 'lock'];

interface OpenAssigner {
  assignProperty(
    entity: object,
    name: string,
    props: Record<string, EntityProperty>,
    data: Fields,
    options: unknown,
  ): unknown;
}

interface OpenRepository {
  validateRepositoryType(entities: unknown, method: string): void;
}

/** Returns a function that prepares the ORM of a mapped entity, which is about to get a proxy. */
export function proxyAcceptance(proxies: Proxies): (entity: object) => void {
  const done = new WeakSet<object>();
  const once = (key: object, prepare: () => void) => {
    if (done.has(key)) return;
    done.add(key);
    prepare();
  };
  return (entity) => {
    // An entity that was never stored knows the ORM that discovered its class last.
    const config = entityManagerOf(entity)?.config ?? opened<{ __config: Configuration }>(entity).__config;
    if (done.has(config)) return;
    done.add(config);
    // The last subclass, so that no extension takes a proxy for plain data.
    const prototype = Object.getPrototypeOf(config.getDriver().createEntityManager());
    once(prototype, () => acceptInManager(prototype, proxies));
    once(EntityRepository, () => acceptInRepositories(opened(EntityRepository.prototype), proxies));
    once(EntityAssigner, () => acceptInRelations(opened(EntityAssigner), proxies));
  };
}

function acceptInManager(prototype: Record<string, Method | undefined>, proxies: Proxies): void {
  const around = (
    name: MethodName,
    call: (run: (args: unknown[]) => unknown, args: unknown[], em: EntityManager) => unknown,
  ) => {
    const own = Object.hasOwn(prototype, name) ? prototype[name] : undefined;
    if (!prototype[name]) return;
    const value: Method = function (...args) {
      const method: Method = own ?? Object.getPrototypeOf(prototype)[name];
      return call((given) => method.apply(this, given), args, this);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  };
  for (const name of [...writing, ...others])
    around(name, (run, args) => onEntities(name, run, args, proxies));
  around('assign', (run, args, em) => {
    const [target, data, options] = args;
    if (!proxies.isProxy(target)) return run(args);
    wrap<Fields>(opened(target)).assign(Object(data), { em: em.getContext(), ...Object(options) });
    return target;
  });
}

/** Each of these methods has its entities in one of its first two arguments, and may return them. */
function onEntities(
  name: MethodName,
  run: (args: unknown[]) => unknown,
  args: unknown[],
  { isProxy, isCopy, entityOf, reset }: Proxies,
): unknown {
  const [first, second, ...rest] = args;
  const rows = name === 'merge' || writing.includes(name) ? (second ?? first) : first;
  const given = [rows, ...(name === 'merge' ? [first] : [])].flat().filter(isProxy);
  if (given.length === 0) return run(args);
  const draft = writing.includes(name) && given.find(isCopy);
  if (draft) return Promise.reject(draftRefused(name, draft));

  const byEntity = new Map<unknown, object>(given.map((proxy) => [entityOf(proxy), proxy]));
  const each = (value: unknown, map: (item: unknown) => unknown) =>
    Array.isArray(value) ? value.map(map) : map(value);
  const inward = (value: unknown) => each(value, (item) => (isProxy(item) ? entityOf(item) : item));
  const outward = (value: unknown) => {
    if (name === 'refresh' && value) for (const proxy of given) reset(proxy);
    return each(value, (item) => byEntity.get(item) ?? item);
  };
  const result = run([inward(first), inward(second), ...rest]);
  return isThenable(result) ? result.then(outward) : outward(result);
}

function draftRefused(name: string, draft: object): MikroInjectError {
  return new MikroInjectError(
    'PROXY_GIVEN_TO_ORM',
    `em.${name}() cannot take a draft, here a ${draft.constructor.name}: it would store the entity without the ` +
      "draft's changes. Call syncToEntity(draft), and pass entityOf(draft).",
  );
}

/** A repository's `populate` and `assign` may go by the name of the class that they are given. */
function acceptInRepositories(prototype: OpenRepository, { isProxy, entityOf }: Proxies): void {
  const { validateRepositoryType } = prototype;
  prototype.validateRepositoryType = function (entities, method) {
    const first = Array.isArray(entities) ? entities[0] : entities;
    validateRepositoryType.call(this, isProxy(first) ? entityOf(first) : entities, method);
  };
}

/** `assign` takes no Reference among the items of a collection. */
function acceptInRelations(assigner: OpenAssigner, { withoutProxies }: Proxies): void {
  const { assignProperty } = assigner;
  assigner.assignProperty = (entity, name, props, data, options) => {
    const given = props[name]?.targetMeta ? data[name] : undefined;
    const value = withoutProxies(given);
    return assignProperty.call(
      assigner,
      entity,
      name,
      props,
      value === given ? data : { ...data, [name]: value },
      options,
    );
  };
}
