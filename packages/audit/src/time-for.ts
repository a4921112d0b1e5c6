import { isDate } from 'node:util/types';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, EntityProperty } from '@mikro-orm/core';
import type { Field } from './audited-classes.ts';
import { type CustomType, customTypeOf } from './custom-type.ts';
import { millisecondsOf, type Reading } from './read-clock.ts';

/** A time may be mutable, so each entity gets one of its own. */
type NewTime = () => unknown;

// A type may keep only the day, and that in another time zone.
const mostRounding = 2 * 24 * 60 * 60 * 1000;

/** The reading as the field holds it. */
export function timeFor(em: EntityManager, { meta, prop }: Field, reading: Reading): NewTime {
  const { now, milliseconds } = reading;
  const type = customTypeOf(prop, em);
  const plain = Number.isNaN(milliseconds) ? undefined : () => plainTime(prop, milliseconds);
  const time = type ? ((plain && converted(type, plain, reading)) ?? asGiven(type, now)) : plain;
  if (time) return time;
  throw new MikroInjectError(
    'INVALID_TIME',
    `${meta.className}.${prop.name} cannot hold the time of auditing(), which is ${describeValue(now)}. ` +
      `Pass a clock whose now() returns ${type ? `a value of the property's type, ${prop.customType?.name}` : 'a Date'}.`,
  );
}

function plainTime(prop: EntityProperty, milliseconds: number): unknown {
  switch (prop.runtimeType) {
    case 'number':
      return milliseconds;
    case 'bigint':
      return BigInt(milliseconds);
    case 'string':
      return new Date(milliseconds).toISOString();
    default:
      return new Date(milliseconds);
  }
}

/** Offers the type each usual form of the time, as a value and as a column, and keeps the truest result. */
function converted(type: CustomType, plain: NewTime, { now, milliseconds }: Reading): NewTime | undefined {
  const date = () => new Date(milliseconds);
  const forms: NewTime[] = [() => now, plain, date, () => date().toISOString(), () => milliseconds];
  const candidates = [
    ...forms.map((form) => () => type.read(type.write(form()))),
    ...forms.slice(1).map((form) => () => type.read(form())),
  ];
  let best: NewTime | undefined;
  let least = mostRounding;
  for (const candidate of candidates) {
    const error = Math.abs(timeIn(type, candidate()) - milliseconds);
    if (error === 0) return candidate;
    if (error < least) [best, least] = [candidate, error];
  }
  return best;
}

/** A bare number says least, because it does not say its unit. */
function timeIn(type: CustomType, value: unknown): number {
  const stored = type.write(value);
  if (stored === undefined) return Number.NaN;
  const sides = typeof value === 'number' ? [stored, value] : [value, stored];
  return sides.map(millisecondsOf).find((time) => !Number.isNaN(time)) ?? Number.NaN;
}

/** For a value that only its type understands, such as a Temporal date and time with no zone. */
function asGiven(type: CustomType, now: object): NewTime | undefined {
  const stored = isDate(now) ? undefined : type.write(now);
  return stored === undefined || stored === now ? undefined : () => now;
}
