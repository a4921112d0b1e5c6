import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityMetadata } from '@mikro-orm/core';

/** MikroORM puts only setters on prototypes, so a getter there is the class's own. */
export function hasOwnGetter(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  return (
    !!Object.getOwnPropertyDescriptor(prototype, name)?.get ||
    hasOwnGetter(Object.getPrototypeOf(prototype), name)
  );
}

/** Empties a mapped getter and setter pair that the row has no value for. */
export function resetAccessor(entity: any, name: string, meta: EntityMetadata): void {
  const initial = read(entity, name);
  if (initial === undefined) return;
  const onBareObject = read(Object.create(meta.prototype), name);
  const isEmpty = (): boolean => [undefined, onBareObject].includes(read(entity, name));
  if (isEmpty()) return;

  // A setter may reject or transform undefined, so a public backing field is the safer way in.
  for (const field of Object.getOwnPropertyNames(entity)) {
    if (entity[field] !== initial) continue;
    entity[field] = undefined;
    if (isEmpty()) return;
    entity[field] = initial;
  }
  let cause: unknown;
  try {
    entity[name] = undefined;
    if (isEmpty()) return;
  } catch (error) {
    cause = error;
  }
  throw new MikroInjectError(
    'DEFAULT_NOT_RESETTABLE',
    `Cannot build a stored ${meta.className}: '${name}' starts with a value that its setter does not clear, ` +
      'and the next flush would write it over the stored one. Let the setter accept undefined, or move the ' +
      "default to the property's onCreate option.",
    { cause },
  );
}

function read(entity: any, name: string): unknown {
  try {
    return entity[name];
  } catch {
    return undefined;
  }
}
