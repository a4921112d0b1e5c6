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
  /** Writes the change, if there is one, to the entity. */
  push(): void;
  /** Starts again from the entity's value. */
  pull(): void;
}
