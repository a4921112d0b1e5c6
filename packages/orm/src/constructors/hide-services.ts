import { types } from 'node:util';
import type { EntityClass } from '@mikro-inject/entity-factory';
import { knownSample } from './sample-constructor.ts';

const hidden: PropertyDescriptor = { enumerable: false };

/**
 * Returns a function that makes the unmapped fields of a fresh instance non-enumerable, which keeps a
 * service in a public field out of logs, spreads and JSON columns.
 *
 * A new entity shows the state that it would show without injection, such as `events = []`. A stored
 * one would have none.
 */
export function serviceHider(
  entityClass: EntityClass,
  mapped: ReadonlySet<string>,
): (entity: Record<string, unknown>, isNew: boolean) => void {
  const ownState = new Map<string, (value: unknown) => boolean>();
  const sample = knownSample(entityClass);

  const isOwnState = (field: string, value: unknown): boolean => {
    let matches = ownState.get(field);
    if (!matches) {
      const constant = sample?.constant(field);
      matches = isEmpty(sample?.example(field))
        ? isEmpty
        : (other) => other === constant && isPrimitive(other);
      ownState.set(field, matches);
    }
    return matches(value);
  };

  // Instances of a class nearly always have the same keys, so the last answer is kept.
  let keys: string[] = [];
  let unmapped: string[] = [];

  return (entity, isNew) => {
    const current = Object.keys(entity);
    if (current.length !== keys.length || current.some((key, index) => key !== keys[index])) {
      keys = current;
      unmapped = keys.filter((key) => !mapped.has(key));
    }
    for (const field of unmapped) {
      const value = entity[field];
      if (value === undefined || (isNew && isOwnState(field, value))) continue;
      Object.defineProperty(entity, field, hidden);
    }
  };
}

function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

/** By kind and not by prototype, since the class may come from another realm. */
function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return false;
  const isCollection = types.isMap(value) || types.isSet(value);
  const top = isCollection || Array.isArray(value) ? Object.getPrototypeOf(prototype) : prototype;
  if (!top || Object.getPrototypeOf(top) !== null) return false;
  return isCollection ? value.size === 0 : Object.keys(value).length === 0;
}
