import { RawQueryFragment } from '@mikro-orm/core';

/** Whether `raw()` or `sql` made it. It stands for a value that only the database knows. */
export function isRawFragment(value: unknown): value is RawQueryFragment {
  return typeof value === 'object' && value !== null && RawQueryFragment.isKnownFragment(value);
}
