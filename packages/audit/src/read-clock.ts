import { isDate } from 'node:util/types';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { Settings } from './audit-options.ts';

export interface Reading {
  /** What the clock gave. */
  readonly now: object;
  /** NaN if only the type of a field can read `now`. */
  readonly milliseconds: number;
}

export function readClock(clock: Settings['clock'], em: EntityManager): Reading {
  const source = typeof clock === 'function' ? clock(em) : clock;
  const now: unknown = clock ? (typeof source?.now === 'function' ? source.now() : undefined) : new Date();
  if (typeof now === 'object' && now !== null) {
    const milliseconds = millisecondsOf(now);
    if (!(isDate(now) && Number.isNaN(milliseconds))) return { now, milliseconds };
  }
  throw new MikroInjectError(
    'INVALID_TIME',
    `The clock of auditing() gave ${isDate(now) ? 'an invalid date' : describeValue(now)}. ` +
      'Pass { now: () => Date }, or a function that returns such an object.',
  );
}

/** Reads numbers, ISO 8601 text, dates, Temporal's exact times, and the likes of Luxon's. NaN for the rest. */
export function millisecondsOf(time: unknown): number {
  if (typeof time === 'string') return /^\d{4}-\d\d-\d\d/.test(time) ? Date.parse(time) : Number.NaN;
  try {
    // Temporal's other values throw when they are taken for a number.
    return Number(Object(time).epochMilliseconds ?? time);
  } catch {
    return Number.NaN;
  }
}
