/** Empty for anything but a function. `String(value)` would call a class's own static `toString`. */
export function sourceOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

export function hasClassSyntax(value: unknown): boolean {
  return /^class\b/.test(sourceOf(value));
}
