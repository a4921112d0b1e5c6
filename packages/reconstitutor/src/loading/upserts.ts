import type { Ledger } from '@mikro-inject/orm/internals';
import { snapshotOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { stateOf } from '../entity-state.ts';
import { PendingWork } from '../pending/pending-work.ts';
import type { Tracker } from '../tracking/tracker.ts';
import { changedNames, copyValues, noValues, pickValues } from '../tracking/values.ts';

/** An upsert leaves its tracked changes to the next flush, unless its transaction is rolled back first. */
export function noteUpsert(
  em: EntityManager,
  entity: object,
  tracked: Tracker,
  ledger: Ledger<PendingWork>,
): void {
  const state = stateOf(entity);
  const { beforeUpsert } = state;
  if (tracked.columns) state.beforeUpsert ??= snapshotOf(entity) ?? noValues;
  const transaction = em.getTransactionContext();
  if (!transaction || !ledger.isObservable(transaction)) return;
  const given = state.unsaved?.tracked ?? noValues;
  const values = copyValues(given, Object.keys(given));
  const work = new PendingWork();
  work.bystanders.set(entity, {
    undo() {
      const unflushed = changedNames(values, Object.keys(values), state.known);
      state.restored = { ...pickValues(state.known ?? noValues, unflushed), ...state.restored };
      state.known = {
        ...state.known,
        ...pickValues(
          values,
          unflushed.filter((name) => changedNames(entity, [name], values).length === 0),
        ),
      };
      state.beforeUpsert = beforeUpsert;
    },
  });
  ledger.keep(work, transaction);
}
