import { MikroInjectError } from '@mikro-inject/entity-factory';
import { assign, Reference, Utils, wrap } from '@mikro-orm/core';
import { metadataOf } from '../mapping.ts';
import { type Link, withoutProxies } from './link.ts';

let marks: { entity: symbol; reference: symbol } | undefined;

/**
 * Makes MikroORM take a proxy for a `Reference` to its entity. It unwraps those in `persist`, `remove`,
 * queries and collections, so a proxy never enters a unit of work to become a second row.
 */
export function standInMembers(link: Link): PropertyDescriptorMap {
  const { entity, proxy } = link;
  if (!metadataOf(entity)) return {};
  marks ??= { entity: markTestedBy(Utils.isEntity), reference: markTestedBy(Reference.isReference) };
  let helper: object | undefined;
  const wrapped = { __helper: { get: () => (helper ??= helperFor(link)) } };
  if (!('unwrap' in proxy || 'unwrap' in entity)) {
    const unwrap = { value: () => entity };
    return { ...wrapped, unwrap, [marks.entity]: { value: false }, [marks.reference]: { value: true } };
  }
  const refuse = () => {
    throw new MikroInjectError(
      'PROXY_GIVEN_TO_ORM',
      `MikroORM cannot take a ${proxy.constructor.name} for its entity, because the class has an unwrap of ` +
        'its own. Pass entityOf(proxy).',
    );
  };
  return { ...wrapped, [marks.entity]: { get: refuse } };
}

/** MikroORM does not export the symbols by which it knows its objects, but its own tests reveal them. */
function markTestedBy(test: (value: object) => boolean): symbol {
  let mark: symbol | undefined;
  const note = (_target: object, key: string | symbol): undefined => {
    if (typeof key === 'symbol') mark = key;
  };
  test(new Proxy({}, { get: note, getOwnPropertyDescriptor: note }));
  if (mark) return mark;
  throw new MikroInjectError(
    'UNSUPPORTED_MIKRO_ORM',
    `MikroORM ${Utils.getORMVersion()} recognises entities and references in a way that @mikro-inject/proxy ` +
      'does not know. Install a MikroORM in the range of its peer dependency, or a newer mikro-inject.',
  );
}

const serializers = new Set<unknown>(['toObject', 'toPOJO', 'toJSON', 'serialize']);

/** What `wrap(proxy)` gives: the entity's wrapper, except that a copy is serialised and assigned to itself. */
function helperFor({ entity, proxy, registration }: Link): object {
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
      const onCopy = registration.isCopy && (key === 'assign' || serializers.has(key));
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
