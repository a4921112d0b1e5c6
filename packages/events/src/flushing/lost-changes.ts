import { AfterCommitError } from '@mikro-inject/entity-factory/internals';
import { joinTransactions } from '@mikro-inject/orm/internals';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import { hasUnwrittenChanges, heldEntities, watchOverwriting } from '../mikro-orm/held-entities.ts';
import type { PendingEvents } from '../raising/pending-events.ts';

// Whatever discards an entity's changes discards its events too, which would announce what never happened.

export function beforeOverwrite(
  pending: PendingEvents,
  entity: object,
  row: object | undefined,
): (() => void) | undefined {
  const isUndone = watchOverwriting(entity, row);
  return isUndone && (() => void (isUndone() && pending.take(entity)));
}

export async function aroundRefresh<T>(
  pending: PendingEvents,
  em: EntityManager,
  run: () => Promise<T>,
): Promise<T> {
  const changed = heldEntities(em, (entity) => pending.has(entity) && hasUnwrittenChanges(em, entity));
  const upTo = pending.lastOrder;
  const result = await run();
  for (const entity of changed) if (!hasUnwrittenChanges(em, entity)) pending.take(entity, upTo);
  return result;
}

/** The merge after a commit acts as a refresh. `em` is not in the transaction itself, only its fork. */
export async function aroundTransaction<T>(
  pending: PendingEvents,
  em: EntityManager,
  run: () => Promise<T>,
): Promise<T> {
  const start = pending.lastOrder;
  try {
    return await aroundRefresh(pending, em, run);
  } catch (error) {
    if (!(error instanceof AfterCommitError)) dropRolledBack(pending, em, start);
    throw error;
  }
}

/** For each entity manager, the moment before one of its entities first raised an event in a transaction. */
type Starts = Map<EntityManager, number>;

/** For an entity manager that is in a transaction itself, however that began and ends. */
export function followRollbacks(orm: MikroORM, pending: PendingEvents): void {
  const ledger = joinTransactions<Starts>(orm, {
    onlyCancels: true,
    merge(earlier, later) {
      for (const [em, start] of later) if (!earlier.has(em)) earlier.set(em, start);
      return earlier;
    },
    cancel(starts) {
      for (const [em, start] of starts) dropRolledBack(pending, em, start);
      return undefined;
    },
  });
  pending.beforeRaise.set(orm.config, (em) => {
    const transaction = em.getTransactionContext();
    if (transaction) ledger.keep(new Map([[em, pending.lastOrder]]), transaction);
  });
}

/** What a transaction raised and never flushed stays only with a change that MikroORM will still write. */
function dropRolledBack(pending: PendingEvents, em: EntityManager, start: number): void {
  const removed = em.getUnitOfWork(false).getRemoveStack();
  for (const entity of heldEntities(em, pending.has)) {
    if (!removed.has(entity) && !hasUnwrittenChanges(em, entity)) pending.dropAfter(entity, start);
  }
}
