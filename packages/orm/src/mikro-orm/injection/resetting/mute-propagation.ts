import type { EntityMetadata } from '@mikro-orm/core';
import { isToOne } from '../../metadata.ts';

// In a class without declared fields, `this.author = currentUser` reaches a setter that MikroORM put on
// the prototype and that changes the other side. For a stored row that default must leave no trace.

let muted: object | undefined;
const mutableSetters = new WeakSet<object>();

/** Mutes the instances with this prototype, or none. Returns the previous one, for the caller to restore. */
export function mutePropagation(prototype: object | undefined): object | undefined {
  const previous = muted;
  muted = prototype;
  return previous;
}

/** Makes the class's relation setters obey `mutePropagation`. Each ORM that discovers it replaces them. */
export function makePropagationMutable(meta: EntityMetadata): void {
  for (const { name, inversedBy, mappedBy } of meta.relations.filter(isToOne)) {
    if (!(inversedBy || mappedBy)) continue;
    const { get, set: propagate } = Object.getOwnPropertyDescriptor(meta.prototype, name) ?? {};
    if (get || !propagate || mutableSetters.has(propagate)) continue;
    function set(this: object, value: unknown): void {
      if (Object.getPrototypeOf(this) !== muted) propagate?.call(this, value);
      else Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    }
    mutableSetters.add(set);
    Object.defineProperty(meta.prototype, name, { set });
  }
}
