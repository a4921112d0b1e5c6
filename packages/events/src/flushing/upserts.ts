import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import { hasChangedCollection, hasUnwrittenChanges, isSkippedByUpsert } from '../mikro-orm/held-entities.ts';
import type { Upsert } from '../mikro-orm/observe-entities.ts';
import type { PendingEvents } from '../raising/pending-events.ts';

/**
 * An upsert's events go out with the flush of an empty fork, which runs the upsert as its one statement. They so get
 * the transaction, the checks and the delivery of any other flush, and nothing else of the caller's is written.
 */
export interface Errand {
  readonly pending: PendingEvents;
  readonly caller: EntityManager;
  readonly entities: readonly object[];
  write?(transaction: object | undefined): Promise<void>;
}

/** By the fork. */
export const errands: WeakMap<EntityManager, Errand> = new WeakMap();

const upserting = new WeakSet<object>();

/** What an upsert reads back into its own entities discards nothing. */
export const isBeingUpserted = (entity: object): boolean => upserting.has(entity);

export async function aroundUpsert<T extends object>(
  pending: PendingEvents,
  em: EntityManager,
  { entities, options }: Upsert,
  run: () => Promise<T>,
): Promise<T> {
  const flush = (errand: Pick<Errand, 'entities' | 'write'>) => {
    const fork = em.fork({ disableContextResolution: true, schema: options.schema });
    fork.setTransactionContext(options.ctx ?? em.getTransactionContext());
    errands.set(fork, { pending, caller: em, ...errand });
    return fork.flush();
  };
  const raising = entities.filter((entity) => pending.has(entity) && !isSkippedByUpsert(em, entity));
  assertCertain(pending, raising, options);
  // An upsert writes no collection, so such an entity still needs a flush, and its events wait for that.
  const complete = raising.filter((entity) => !hasChangedCollection(entity));
  const marked = raising.filter((entity) => !upserting.has(entity));
  for (const entity of marked) upserting.add(entity);
  let result: T | undefined;
  try {
    if (complete.length > 0) {
      const write = async (transaction: object | undefined) => {
        result = await within(em, options.ctx ? undefined : transaction, run);
      };
      await flush({ entities: complete, write });
    }
    result ??= await run();
  } finally {
    for (const entity of marked) upserting.delete(entity);
  }

  // A listener has raised these, or plain data has stored the changes of an entity that `em` held.
  const written: object[] = Array.isArray(result) ? result : [result];
  const late = written.filter((entity) => pending.has(entity) && !hasUnwrittenChanges(em, entity));
  if (late.length > 0) await flush({ entities: late });
  return result;
}

/** As MikroORM does for a flush, so that listeners' queries are in the transaction too. */
async function within<T>(
  em: EntityManager,
  transaction: object | undefined,
  run: () => Promise<T>,
): Promise<T> {
  if (!transaction || em.isInTransaction()) return run();
  em.setTransactionContext(transaction);
  try {
    return await run();
  } finally {
    em.resetTransactionContext();
  }
}

function assertCertain(
  pending: PendingEvents,
  [entity]: readonly object[],
  options: Upsert['options'],
): void {
  if (!entity || (options.onConflictAction !== 'ignore' && !options.onConflictWhere)) return;
  throw new MikroInjectError(
    'EVENTS_NEED_FLUSH',
    `Cannot upsert ${entity.constructor.name} with ${options.onConflictWhere ? 'onConflictWhere' : "onConflictAction: 'ignore'"}: ` +
      `it has raised '${pending.of(entity)[0]?.type}', and MikroORM does not tell whether such an upsert wrote the row. ` +
      'Use em.persist() and em.flush(), or upsert plain data.',
  );
}
