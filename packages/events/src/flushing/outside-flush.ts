import { MikroInjectError } from '@mikro-inject/entity-factory';
import { AfterCommitError } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { hasUnwrittenChanges, heldEntities } from '../mikro-orm/held-entities.ts';
import type { PendingEvents } from '../raising/pending-events.ts';

/**
 * A read that discards an entity's changes discards its events too, which would announce what never happened.
 * Call this before the read, and what it returns afterwards.
 */
export function watchChanges(
  pending: PendingEvents,
  em: EntityManager,
  entity: object,
): (() => void) | undefined {
  if (!pending.has(entity) || !hasUnwrittenChanges(em, entity)) return undefined;
  const upTo = pending.lastOrder;
  return () => {
    if (!hasUnwrittenChanges(em, entity)) pending.take(entity, upTo);
  };
}

export async function aroundRefresh<T>(
  pending: PendingEvents,
  em: EntityManager,
  run: () => Promise<T>,
): Promise<T> {
  const checks = [...heldEntities(em, pending.has)].map((held) => watchChanges(pending, em, held));
  const result = await run();
  for (const check of checks) check?.();
  return result;
}

/**
 * The merge after a commit acts as a refresh. After a rollback, what the transaction raised and never flushed stays
 * only with a change that MikroORM will still write.
 */
export async function aroundTransaction<T>(
  pending: PendingEvents,
  em: EntityManager,
  run: () => Promise<T>,
): Promise<T> {
  const start = pending.lastOrder;
  try {
    return await aroundRefresh(pending, em, run);
  } catch (error) {
    if (error instanceof AfterCommitError) throw error;
    const removed = em.getUnitOfWork(false).getRemoveStack();
    for (const entity of heldEntities(em, pending.has)) {
      if (!removed.has(entity) && !hasUnwrittenChanges(em, entity)) pending.dropAfter(entity, start);
    }
    throw error;
  }
}

/** `em.insert` leaves the entity unmanaged, so no flush would ever find its events. */
export function assertNoEvents(pending: PendingEvents, entity: object): void {
  const [event] = pending.of(entity);
  if (!event) return;
  throw new MikroInjectError(
    'EVENTS_NEED_FLUSH',
    `Cannot insert ${entity.constructor.name} directly: it has raised '${event.type}', and only a flush stores ` +
      'events. Use em.persist() and em.flush(), or insert plain data.',
  );
}
