/**
 * Returns a function that moves an object to `extend(its class)`, once. MikroORM offers no way to choose
 * the class of a unit of work, an event manager or a query builder.
 */
export function subclassInPlace(extend: (base: any) => any): <T>(instance: T) => T {
  const moved = Symbol();
  const prototypes = new WeakMap<object, object>();
  return (instance: any) => {
    if (instance[moved]) return instance;
    const current = Object.getPrototypeOf(instance);
    if (!prototypes.has(current)) {
      const base = current.constructor;
      const { prototype } = Object.defineProperty(extend(base), 'name', { value: base.name });
      prototypes.set(current, Object.defineProperty(prototype, moved, { value: true }));
    }
    return Object.setPrototypeOf(instance, prototypes.get(current) as object);
  };
}
