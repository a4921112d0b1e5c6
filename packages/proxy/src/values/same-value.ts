import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from './plain-data.ts';

/** Deep equality that does not recurse through arrays and plain objects. `a` must have no cycle of those. */
export function isSameValue(a: unknown, b: unknown): boolean {
  const pairs: [unknown, unknown][] = [[a, b]];
  for (const [left, right] of pairs) {
    if (left === right) continue;
    const areLists = Array.isArray(left) && Array.isArray(right);
    if (areLists) {
      if (left.length !== right.length) return false;
      for (const [index, item] of left.entries()) if (item !== right[index]) pairs.push([item, right[index]]);
    } else if (isPlainObject(left) && isPlainObject(right)) {
      const keys = Object.keys(left);
      if (keys.length !== Object.keys(right).length || !keys.every((key) => Object.hasOwn(right, key)))
        return false;
      for (const key of keys) pairs.push([left[key], right[key]]);
    } else if (!isDeepStrictEqual(left, right)) return false;
  }
  return true;
}
