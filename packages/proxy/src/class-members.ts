import type { EntityClass } from '@mikro-inject/entity-factory';
import { fieldNamesOf } from '@mikro-inject/orm/internals';

/** `prototype` and those above it, up to but not including `end`. */
export function prototypesOf(prototype: object | null, end: object = Object.prototype): object[] {
  if (prototype === null || prototype === end) return [];
  return [prototype, ...prototypesOf(Object.getPrototypeOf(prototype), end)];
}

export function descriptorOf(prototype: object, name: string): PropertyDescriptor | undefined {
  const holder = prototypesOf(prototype).find((candidate) => Object.hasOwn(candidate, name));
  return holder && Object.getOwnPropertyDescriptor(holder, name);
}

/** The names of methods and accessors. */
export function memberNames(prototypes: readonly object[]): string[] {
  return [...new Set(prototypes.flatMap((prototype) => Object.getOwnPropertyNames(prototype)))];
}

/**
 * Whether instances may have the field. A class does not list its fields, and building one to find out could
 * have side effects, so they are read from its source.
 */
export function mayHaveField(prototype: object, name: string): boolean {
  return prototypesOf(prototype).some((each) => fieldNamesOf(each.constructor as EntityClass).includes(name));
}
