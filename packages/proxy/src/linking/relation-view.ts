import { inspect } from 'node:util';
import { Utils } from '@mikro-orm/core';
import { isIterable, isPlainObject, mapValues } from '../values/plain-data.ts';
import { type Transform, transformResult, viewed, withoutProxies } from './link.ts';

/** Lets a view show something other than the relation itself. */
export interface Substitute {
  current(): object;
  readonly members: Readonly<Record<string | symbol, unknown>>;
}

/** A `Collection` or `Ref` that gives out proxies and takes in entities. */
export function relationView(relation: object, transform: Transform, substitute?: Substitute): object {
  const current = substitute ? () => substitute.current() : () => relation;
  // A substitute may have to build what it shows, so it is asked only about a value that could be that.
  const outward: Transform = (value) =>
    value === relation || (substitute && Utils.isCollection(value) && value === current())
      ? view
      : transform(value);

  function inward(arg: unknown): unknown {
    if (typeof arg !== 'function') return withoutProxies(isIterable(arg) ? [...arg] : arg);
    return (...items: unknown[]) =>
      arg(...items.map((item) => (Utils.isEntity(item) ? transform(item) : item)));
  }

  function call(
    target: object,
    key: string | symbol,
    method: (...args: unknown[]) => unknown,
    args: unknown[],
  ): unknown {
    if (key === Symbol.iterator)
      return Array.from(method.call(target) as Iterable<unknown>, outward).values();
    // What the caller's function returns, and the start of a reduce, are the caller's own values.
    if (key === 'map' || key === 'reduce') return method.call(target, inward(args[0]), ...args.slice(1));
    const result = method.apply(target, args.map(inward));
    return key === 'indexBy' && isPlainObject(result)
      ? mapValues(result, outward)
      : transformResult(result, outward);
  }

  const view: object = new Proxy(shellOf(relation, current), {
    get(_shell, key) {
      const target = () =>
        substitute && Object.hasOwn(substitute.members, key) ? substitute.members : current();
      const value = Reflect.get(target(), key);
      if (key === 'constructor') return value;
      return typeof value === 'function'
        ? (...args: unknown[]) => call(target(), key, value, args)
        : outward(value);
    },
    set: (_shell, key, value) => Reflect.set(current(), key, withoutProxies(value)),
    has: (_shell, key) => key in current(),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor: (_shell, key) => Reflect.getOwnPropertyDescriptor(current(), key),
  });
  viewed.set(view, relation);
  return view;
}

/** A `Proxy` must agree with its target on fixed properties, and Node prints the target without asking it. */
function shellOf(relation: object, current: () => object): object {
  const shell = Object.create(Object.getPrototypeOf(relation));
  for (const key of Reflect.ownKeys(relation)) {
    const descriptor = Object.getOwnPropertyDescriptor(relation, key);
    if (descriptor?.configurable === false) Object.defineProperty(shell, key, descriptor);
  }
  return Object.defineProperty(shell, inspect.custom, { value: current, configurable: true });
}
