import type { Ledger } from '@mikro-inject/orm/internals';
import { heldEntities, heldInstance, isObject } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, knownStateOf } from '../entity-state.ts';
import type { Registry } from '../matching/registry.ts';
import { openChangesIn, PendingWork } from '../pending/pending-work.ts';
import { changedNames, copyValues, pickValues } from '../tracking/values.ts';
import { changedFields } from './unsaved-state.ts';

/**
 * After `em.transactional` with `clear: true`, MikroORM writes the columns of the transaction's instances over
 * those that `parent` holds for the same rows. This does the same for their outside state.
 */
export function followMerge(
  fork: EntityManager,
  parent: EntityManager,
  registry: Registry,
  ledger: Ledger<PendingWork>,
): void {
  const transaction = fork.getTransactionContext();
  const openChanges = openChangesIn(ledger.waitingIn(transaction));
  const work = new PendingWork();
  for (const copy of heldEntities(fork)) {
    const hooks = registry.hooksOf(copy);
    const source = hooks && knownStateOf(copy);
    if (!hooks || !source?.origin || source.isPartial) continue;
    const entity = heldInstance(parent, copy) ?? copy;
    const state = entity === copy ? undefined : knownStateOf(entity);
    if (!state?.origin) continue;
    state.row = source.row;
    if (hooks.tracked) {
      Object.assign(
        entity,
        copyValues(copy, changedNames(entity, hooks.tracked.fields, pickValues(copy, hooks.tracked.fields))),
      );
      Object.assign(state, pickValues(source, ['known', 'restored', 'beforeUpsert', 'upserted']));
      for (const change of openChanges(entity)) change.addHolder(entity);
    }
    if (!source.wasSaved) continue;
    state.wasSaved = true;
    const isInStep = !hooks.savesBlindly || carryFields(copy, source, entity);
    // State that cannot be seen, such as a #private field, can only be loaded again.
    work.bystanders.set(entity, isInStep ? { reloadIn: parent } : {});
  }
  if (work.bystanders.size > 0) ledger.keep(work, transaction);
}

/** Carries over the fields that were changed in the copy. Returns false if `entity` has changes of its own. */
function carryFields(copy: object, source: EntityState, entity: object): boolean {
  const changed = changedFields(copy, source);
  for (const name of changed) Reflect.set(entity, name, Reflect.get(copy, name));
  // Two loads leave equal data, but never the same function or instance of a class.
  const data = Object.entries(source.fields ?? {})
    .filter(([name, value]) =>
      isObject(value) ? value !== Reflect.get(copy, name) : typeof value !== 'function',
    )
    .map(([name]) => name)
    .filter((name) => !changed.includes(name));
  return changedNames(entity, data, source.fields).length === 0;
}
