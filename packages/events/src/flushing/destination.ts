import type { EntityManager } from '@mikro-orm/core';
import type { FlushedEvent } from '../domain-event.ts';

/** Where a flush puts its events: in memory, or in the outbox. */
export interface Destination {
  /** Before the flush writes anything. A throw aborts it. */
  expect(em: EntityManager, entity: object): void;
  /** After its last statement, inside its transaction. */
  write(em: EntityManager, events: readonly FlushedEvent[]): Promise<void>;
  /** The flush has failed, but these events belong to statements that succeeded and are not undone. */
  salvage(em: EntityManager, events: readonly FlushedEvent[]): void;
  /** Salvaged events that the next flush of `em` must write. */
  takeSalvaged?(em: EntityManager): readonly FlushedEvent[];
}
