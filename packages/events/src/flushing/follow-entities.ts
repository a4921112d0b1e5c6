import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { MikroORM } from '@mikro-orm/core';
import { observeEntities } from '../mikro-orm/observe-entities.ts';
import type { PendingEvents } from '../raising/pending-events.ts';
import { aroundRefresh, aroundTransaction, beforeOverwrite, followRollbacks } from './lost-changes.ts';
import { aroundUpsert, isBeingUpserted } from './upserts.ts';

/** For an extension's `register`: keeps events in step with what happens to their entities outside a flush. */
export function followEntities(orm: MikroORM, pending: PendingEvents): void {
  followRollbacks(orm, pending);
  observeEntities(orm, {
    refresh: (em, run) => aroundRefresh(pending, em, run),
    overwriting: (entity, row) =>
      pending.has(entity) && !isBeingUpserted(entity) ? beforeOverwrite(pending, entity, row) : undefined,
    transactional: (em, run) => aroundTransaction(pending, em, run),
    inserting: (entities) => assertNoEvents(pending, entities),
    upsert: (em, upsert, run) => aroundUpsert(pending, em, upsert, run),
  });
}

/** `em.insert` leaves the entity unmanaged, so no flush would ever find its events. */
function assertNoEvents(pending: PendingEvents, entities: readonly object[]): void {
  const entity = entities.find(pending.has);
  if (!entity) return;
  throw new MikroInjectError(
    'EVENTS_NEED_FLUSH',
    `Cannot insert ${entity.constructor.name} directly: it has raised '${pending.of(entity)[0]?.type}', which an ` +
      'insert does not store. Use em.persist() and em.flush(), or insert plain data.',
  );
}
