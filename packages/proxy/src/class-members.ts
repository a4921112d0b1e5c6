import { sourceOf } from '@mikro-inject/entity-factory/internals';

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

const fieldPattern =
  /(?:^|[;{}]|\bthis\.)[ \t]*([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*(?=[;}]|=(?![=>]))/gmu;

/**
 * Names that may be instance fields. A class does not list its fields, and building one to find out could
 * have side effects, so they are read from its source. The answer errs towards too many.
 */
export function possibleFields(prototype: object): Set<string> {
  const source = prototypesOf(prototype).map(({ constructor: owner }) => sourceOf(owner));
  return new Set(Array.from(source.join('\n').matchAll(fieldPattern), ([, name = '']) => name));
}
