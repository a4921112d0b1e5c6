import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityProperty } from '@mikro-orm/core';

export interface Change {
  readonly from: unknown;
  readonly to: unknown;
}

/** One property of a draft: its value, and the value that it started from. */
export interface Slot {
  readonly prop: EntityProperty | undefined;
  read(): unknown;
  write(value: unknown): void;
  /** Whether the starting value is known. */
  isLoaded(): boolean;
  change(): Change | undefined;
  /** Returns what writes the change to the entity, if there is one. Whatever can fail does so before that. */
  preparePush(): (() => void) | undefined;
  /** Starts again from the entity's value. */
  pull(): void;
}

export function notLoaded(entity: object, name: string): MikroInjectError {
  return new MikroInjectError(
    'PROPERTY_NOT_LOADED',
    `${entity.constructor.name}.${name} is not loaded, so a change to it cannot be told from its stored value. ` +
      `Load the entity with '${name}' populated first.`,
  );
}
