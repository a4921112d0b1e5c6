import { types } from 'node:util';
import type { Creation, EntityClass } from '@mikro-inject/entity-factory';
import { lineage } from './lineage.ts';
import { knownSample } from './sample-constructor.ts';

const hidden: PropertyDescriptor = { enumerable: false };

/** By prototype: the unmapped fields in which a constructor has been seen to keep what it was given. */
const serviceFields = new WeakMap<object, Set<string>>();

/** Whether a factory built `entity` with a service in this field. */
export function holdsService(entity: object, field: string): boolean {
  if (Object.getOwnPropertyDescriptor(entity, field)?.enumerable !== false) return false;
  for (
    let prototype = Object.getPrototypeOf(entity);
    prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    if (serviceFields.get(prototype)?.has(field)) return true;
  }
  return false;
}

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
): (entity: Record<string, unknown>, creation: Creation) => void {
  const ownState = new Map<string, (value: unknown) => boolean>();
  // A class that maps nothing itself has not been sampled.
  const sample = lineage(entityClass).map(knownSample).find(Boolean);
  const services = serviceFields.get(entityClass.prototype) ?? new Set();
  serviceFields.set(entityClass.prototype, services);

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

  // Such as `openedAt = new Date()`, which the constructor makes by itself, and differently each time.
  const isOwnData = (field: string): boolean =>
    sample?.constant(field) === undefined &&
    sample?.example(field) !== undefined &&
    isData(sample.example(field));

  // Instances of a class nearly always have the same keys, so the last answer is kept.
  let keys: string[] = [];
  let unmapped: string[] = [];

  return (entity, { reason, input }) => {
    const current = Object.keys(entity);
    if (current.length !== keys.length || current.some((key, index) => key !== keys[index])) {
      keys = current;
      unmapped = keys.filter((key) => !mapped.has(key));
    }
    for (const field of unmapped) {
      const value = entity[field];
      if (value === undefined) continue;
      if (isOwnState(field, value)) {
        if (reason === 'create') continue;
      } else if (!services.has(field) && !Object.values(input ?? {}).includes(value) && !isOwnData(field)) {
        services.add(field);
      }
      Object.defineProperty(entity, field, hidden);
    }
  };
}

function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

function isData(value: unknown, depth = 0): boolean {
  if (isPrimitive(value) || types.isDate(value)) return true;
  if (typeof value !== 'object' || types.isProxy(value) || depth > 3) return false;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || !prototype || Object.getPrototypeOf(prototype) === null;
  return isPlain && Object.values(value as object).every((part) => isData(part, depth + 1));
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
