/** Whether a function was written with `class`. `String(fn)` would call the class's own static `toString`. */
export function hasClassSyntax(fn: object): boolean {
  return /^class\b/.test(Function.prototype.toString.call(fn));
}
