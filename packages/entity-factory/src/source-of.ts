/** Empty for anything but a function. `String(value)` would call a class's own static `toString`. */
export function sourceOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

/** A method named `classify` starts with the same letters, but has no `prototype`. */
export function hasClassSyntax(value: unknown): boolean {
  return (
    typeof value === 'function' && Object.hasOwn(value, 'prototype') && sourceOf(value).startsWith('class')
  );
}
