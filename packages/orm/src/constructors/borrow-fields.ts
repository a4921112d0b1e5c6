import type { EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';
import { hasPrivateMembers } from './class-source.ts';
import { lineage } from './lineage.ts';

const hasHiddenState = new WeakMap<EntityClass, boolean>();

/**
 * Gives an existing object the fields that the constructor of `top` writes. A topmost constructor always
 * makes an object of its own, the donor, so only what can be copied from that is had. Throws `refusal()`
 * if something is tied to the donor, or later, when something reaches a `mapped` property through it.
 */
export function borrowFields(
  target: object,
  top: EntityClass,
  args: unknown[],
  mapped: readonly string[],
  refusal: () => Error,
): void {
  const entityClass: EntityClass = Object.getPrototypeOf(target).constructor;
  const construct = (): object => Reflect.construct(top, args, entityClass);
  let donor: object;
  if (hasHiddenState.has(top)) donor = construct();
  else {
    const weakKeys = new Set<unknown>();
    donor = notingWeakKeys(weakKeys, construct);
    hasHiddenState.set(top, weakKeys.has(donor) || hasPrivateMembers(top));
  }
  if (hasHiddenState.get(top) || valuesOf(donor).some((value) => isTiedTo(entityClass, top, value)))
    throw refusal();
  copyFields(donor, target);

  // The constructor may have handed `this` to a helper or a closure that cannot be seen from here.
  const refuse = (): never => {
    throw refusal();
  };
  for (const key of Reflect.ownKeys(donor)) {
    Reflect.defineProperty(donor, key, {
      get: () => Reflect.get(target, key),
      set: (value) => void Reflect.set(target, key, value),
    });
  }
  for (const name of mapped)
    Reflect.defineProperty(donor, name, { get: refuse, set: refuse, enumerable: false });
}

export function copyFields(from: object, to: object): void {
  for (const key of Reflect.ownKeys(from)) {
    if (!Object.hasOwn(to, key))
      Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key) ?? {});
  }
}

/** A function written in the class, such as an arrow function, or one of its methods, bound. */
function isTiedTo(entityClass: EntityClass, top: EntityClass, value: unknown): boolean {
  if (typeof value !== 'function') return false;
  // By each method's own name, since MikroORM 7 replaces them with wrappers.
  const isBound = lineage(entityClass)
    .flatMap(({ prototype }) => valuesOf(prototype))
    .some((method) => typeof method === 'function' && value.name === `bound ${method.name}`);
  return isBound || sourceOf(top).includes(sourceOf(value));
}

/** Without running a getter. */
function valuesOf(object: object): unknown[] {
  return Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key)?.value);
}

/** Below ES2022, every compiler keeps `#private` members in a WeakMap or a WeakSet, out of all other sight. */
function notingWeakKeys<T>(keys: Set<unknown>, run: () => T): T {
  const restorers = (
    [
      [WeakMap.prototype, 'set'],
      [WeakSet.prototype, 'add'],
    ] as const
  ).map(([prototype, name]) => {
    const original = Reflect.get(prototype, name);
    Reflect.set(prototype, name, function (this: object, ...args: unknown[]): unknown {
      keys.add(args[0]);
      return Reflect.apply(original, this, args);
    });
    return () => Reflect.set(prototype, name, original);
  });
  try {
    return run();
  } finally {
    for (const restore of restorers) restore();
  }
}
