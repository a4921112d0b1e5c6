import { isObject } from '@mikro-inject/orm/internals';
import { copyOf, isSame } from './plain-data.ts';

// What a class is likely to start a field with.
const blanks = [[], {}, new Map(), new Set()];

export const isBlank = (value: unknown): boolean =>
  isObject(value) ? blanks.some((blank) => isSame(blank, value)) : !value;

/** What a field that holds `value` is likely to have started with. A load hook may fill that in place. */
export function blankFor(value: unknown): unknown {
  if (isBlank(value)) return copyOf(value);
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  return value instanceof Set ? new Set() : undefined;
}
