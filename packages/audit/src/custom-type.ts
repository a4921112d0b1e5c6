import { isDate } from 'node:util/types';
import { type EntityManager, type EntityProperty, ReferenceKind, types } from '@mikro-orm/core';

/** A custom type's two conversions. Each gives undefined for a value that the type does not take. */
export interface CustomType {
  write(value: unknown): unknown;
  read(stored: unknown): unknown;
}

const builtIn: ReadonlySet<unknown> = new Set(Object.values(types));

/** The type of a column that the application converts itself. A type does not declare what it takes. */
export function customTypeOf(
  { kind, customType: type }: EntityProperty,
  em: EntityManager,
): CustomType | undefined {
  if (!type || kind !== ReferenceKind.SCALAR || builtIn.has(type.constructor)) return undefined;
  const platform = em.getPlatform();
  return {
    write: (value) => attempt(value, () => type.convertToDatabaseValue(value, platform)),
    read: (stored) => attempt(stored, () => type.convertToJSValue(stored, platform)),
  };
}

function attempt(input: unknown, convert: () => unknown): unknown {
  if (input === undefined) return undefined;
  try {
    const result = convert();
    return Number.isNaN(isDate(result) ? result.getTime() : result) ? undefined : (result ?? undefined);
  } catch {
    return undefined;
  }
}
