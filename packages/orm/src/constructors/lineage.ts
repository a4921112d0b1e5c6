import type { EntityClass } from '@mikro-inject/entity-factory';

/** The class and the classes that it extends, nearest first. */
export function lineage(entityClass: EntityClass): EntityClass[] {
  const parent = Object.getPrototypeOf(entityClass);
  // Above the topmost is the `Function.prototype` of some realm, which alone does not inherit from a function.
  const isClass = typeof parent === 'function' && typeof Object.getPrototypeOf(parent) === 'function';
  return isClass ? [entityClass, ...lineage(parent)] : [entityClass];
}
