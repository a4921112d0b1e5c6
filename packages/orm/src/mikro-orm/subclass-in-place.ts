import type { Subclassable } from './private-members.ts';

/**
 * Returns a function that moves an object to `extend(its class)`, once. MikroORM offers no way to choose
 * the class of a unit of work, an event manager or a query builder. `Open` is the class as `extend` sees it.
 */
export function subclassInPlace<Open>(
  extend: (Base: Subclassable<Open>) => Subclassable<Open>,
): <T extends object>(instance: T) => T {
  const moved = Symbol();
  const prototypes = new WeakMap<object, object>();
  return (instance) => {
    if (moved in instance) return instance;
    const current = Object.getPrototypeOf(instance);
    if (!prototypes.has(current)) {
      const base = current.constructor;
      const { prototype } = Object.defineProperty(extend(base), 'name', { value: base.name });
      prototypes.set(current, Object.defineProperty(prototype, moved, { value: true }));
    }
    return Object.setPrototypeOf(instance, prototypes.get(current) as object);
  };
}
