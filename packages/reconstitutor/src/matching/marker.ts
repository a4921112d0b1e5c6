import type { AnyClass } from '@mikro-inject/entity-factory';
import { assertClass } from '@mikro-inject/entity-factory/internals';

const marked = Symbol('marked');

/** A marker without its call signature, which would keep TypeScript from typing a predicate's parameter. */
export interface MarkedClasses<T extends object = object> {
  readonly [marked]: readonly AnyClass<T>[];
}

/** Marks a class, and with it its subclasses. Call it on the class or use it as a decorator. */
export interface Marker<T extends object = object> extends MarkedClasses<T> {
  <C extends AnyClass<T>>(target: C, context?: unknown): C;
}

/**
 * Makes a marker for `appliesTo`, so that a reconstitutor need not know the classes that it serves.
 *
 * ```ts
 * const HasFile = defineMarker<{ file?: Buffer }>();
 * HasFile(Expense); // or: @HasFile class Expense {}
 * ```
 */
export function defineMarker<T extends object = object>(): Marker<T> {
  const classes: AnyClass<T>[] = [];
  const mark = <C extends AnyClass<T>>(target: C): C => {
    assertClass(target, 'A marker');
    classes.push(target);
    return target;
  };
  return Object.assign(mark, { [marked]: classes });
}

/** Undefined for anything but a marker. */
export function classesMarkedBy(marker: object): readonly AnyClass[] | undefined {
  return Reflect.get(marker, marked);
}
