import { MikroInjectError } from '@mikro-inject/entity-factory';
import { publishing } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { PendingEvents } from '../raising/pending-events.ts';

/** A refresh that discards an entity's changes discards its events too, which would announce what never happened. */
export async function aroundRefresh<T>(
  pending: PendingEvents,
  em: EntityManager,
  run: () => Promise<T>,
): Promise<T> {
  const upTo = pending.lastOrder;
  const isChanged = (entity: object) => publishing.hasUnwrittenChanges(em, entity);
  const changed = [...publishing.heldEntities(em, pending.has)].filter(isChanged);
  const result = await run();
  for (const entity of changed) if (!isChanged(entity)) pending.take(entity, upTo);
  return result;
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
