import { valueOfProperty } from '@mikro-inject/orm/internals';
import { copyOf, isSame } from './plain-data.ts';

/** Values of unmapped properties, by name. Once made, they are never changed. */
export type Values = Readonly<Record<string, unknown>>;

export const noValues: Values = Object.freeze({});

/** Copies that later changes to the entity do not reach. */
export function copyValues(entity: object, names: readonly string[]): Values {
  const values: Record<string, unknown> = {};
  for (const name of names) values[name] = copyOf(valueOfProperty(entity, name));
  return values;
}

export function pickValues(source: object, names: readonly string[]): Values {
  const values: Record<string, unknown> = {};
  for (const name of names) values[name] = Reflect.get(source, name);
  return values;
}

/** Those of `names` in which `source` differs from `known`. */
export function changedNames(source: object, names: readonly string[], known: Values = noValues): string[] {
  return names.filter((name) => !isSame(known[name], Reflect.get(source, name)));
}
