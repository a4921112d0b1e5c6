import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityMetadata } from '@mikro-orm/core';
import { attemptRead } from '../../../constructors/sample-constructor.ts';
import type { Fields } from '../../private-members.ts';

/** MikroORM puts only setters on prototypes, so a getter there is the class's own. */
export function hasOwnGetter(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  return (
    !!Object.getOwnPropertyDescriptor(prototype, name)?.get ||
    hasOwnGetter(Object.getPrototypeOf(prototype), name)
  );
}

/**
 * Returns a function that empties those of a class's mapped getter and setter pairs that the row has no
 * value for. A getter may read other mapped properties and a setter may write them, so it works in
 * rounds, each of which starts with `clearFields`.
 */
export function accessorsReset(
  meta: EntityMetadata,
  names: readonly string[],
  clearFields: (entity: Fields) => void,
): (entity: Fields, data: Fields) => void {
  // A getter is the user's code, so it is not run until a stored row needs the answer.
  const onBareObject = new Map<string, unknown>();
  const isEmpty = (entity: Fields, name: string): boolean => {
    const value = attemptRead(entity, name);
    if (value === undefined) return true;
    if (!onBareObject.has(name)) onBareObject.set(name, attemptRead(Object.create(meta.prototype), name));
    return value === onBareObject.get(name);
  };
  const clearable = new Set(names);

  /** Returns what the setter threw, if anything. */
  const clear = (entity: Fields, name: string): unknown => {
    const initial = attemptRead(entity, name);
    const isCleared = (): boolean => isEmpty(entity, name);
    if (isCleared() || clearBackingField(entity, initial, isCleared)) return undefined;
    const thrown = write(entity, name, undefined);
    if (meta.properties[name]?.persist === false && !isCleared()) {
      // It is never flushed, so it may keep its value.
      clearable.delete(name);
      write(entity, name, initial);
    }
    return thrown;
  };

  return (entity, data) => {
    const isLeftOver = (name: string): boolean =>
      data[name] === undefined && clearable.has(name) && !isEmpty(entity, name);
    if (!names.some(isLeftOver)) return;
    const causes = new Map<string, unknown>();
    for (let round = 0; ; round++) {
      clearFields(entity);
      const leftOver = names.filter(isLeftOver);
      const [first] = leftOver;
      if (first === undefined) return;
      if (round > names.length) throw notResettable(meta, first, causes.get(first));
      // What remains after one round may be computed from an accessor that the row is about to fill.
      for (const name of round === 0 ? leftOver : clearable) causes.set(name, clear(entity, name));
    }
  };
}

/** A setter may reject or transform undefined, so a public backing field is the safer way in. */
function clearBackingField(entity: Fields, initial: unknown, isCleared: () => boolean): boolean {
  for (const field of Object.getOwnPropertyNames(entity)) {
    if (entity[field] !== initial) continue;
    entity[field] = undefined;
    if (isCleared()) return true;
    entity[field] = initial;
  }
  return false;
}

function notResettable(meta: EntityMetadata, name: string, cause: unknown): MikroInjectError {
  return new MikroInjectError(
    'DEFAULT_NOT_RESETTABLE',
    `Cannot build a stored ${meta.className}: '${name}' starts with a value that its setter does not clear, ` +
      'and the next flush would write it over the stored one. Let the setter accept undefined, or move the ' +
      "default to the property's onCreate option.",
    { cause },
  );
}

function write(entity: Fields, name: string, value: unknown): unknown {
  try {
    entity[name] = value;
    return undefined;
  } catch (error) {
    return error;
  }
}
