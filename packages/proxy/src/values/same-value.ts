import { isDeepStrictEqual } from 'node:util';
import { isSameStructure } from '@mikro-inject/orm/internals';
import { isPlainObject } from './plain-data.ts';

/** Deep equality that does not recurse through arrays and plain objects. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return isSameStructure(a, b, isPlainObject, (left, right) => isDeepStrictEqual(left, right));
}
