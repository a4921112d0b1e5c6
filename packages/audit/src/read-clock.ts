import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, EntityProperty } from '@mikro-orm/core';
import type { AuditOptions } from './audit-options.ts';

/** The time in milliseconds. */
export function readClock(clock: AuditOptions['clock'], em: EntityManager): number {
  if (!clock) return Date.now();
  const source = typeof clock === 'function' ? clock(em) : clock;
  const now: unknown = typeof source?.now === 'function' ? source.now() : undefined;
  if (now instanceof Date && !Number.isNaN(now.getTime())) return now.getTime();
  throw new MikroInjectError(
    'INVALID_TIME',
    `The clock of auditing() gave ${now instanceof Date ? 'an invalid date' : describeValue(now)}. ` +
      'Pass { now: () => Date }, or a function that returns such an object.',
  );
}

/** A date is mutable, so each property gets its own. */
export function timeFor(prop: EntityProperty, time: number): unknown {
  switch (prop.runtimeType) {
    case 'number':
      return time;
    case 'bigint':
      return BigInt(time);
    case 'string':
      return new Date(time).toISOString();
    default:
      return new Date(time);
  }
}
