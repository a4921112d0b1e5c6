import { heldInstance, type Ledger, snapshotOf, unmappedFieldsOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, knownStateOf, stateOf, type Unsaved } from '../entity-state.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import { PendingWork } from '../pending/pending-work.ts';
import { changedNames, copyValues, noValues, pickValues, type Values } from '../tracking/values.ts';
import type { Query } from './query.ts';
import { putBack, takeOff, unsavedOf, unsavedOfLoaded } from './unsaved-state.ts';

/** An upsert runs the load hooks, and leaves what it was given to the next flush, unless it was turned away. */
export function admitUpserted(
  em: EntityManager,
  entity: object,
  hooks: ClassHooks,
  query: Query,
  ledger: Ledger<PendingWork>,
): void {
  const state = stateOf(entity);
  // A new instance takes the place of the one that `em` holds, and with it what earlier upserts have left.
  const { upserted, beforeUpsert } = knownStateOf(heldInstance(em, entity) ?? entity) ?? state;
  const isGiven = query.upsert?.given.has(entity);
  const wasWritten = !query.turnedAway?.all;
  let { unsaved } = state;
  state.beforeUpsert ??= beforeUpsert;
  state.upserted = upserted;
  const offered =
    isGiven && !wasWritten && query.turnedAway?.by === 'ignore' ? givenTo(entity, hooks) : undefined;
  if (isGiven && wasWritten) unsaved = takeGiven(entity, state, hooks);
  else if (isGiven || (upserted && !state.origin))
    unsaved = { ...keepEarlier(entity, state, hooks), offered };
  else if (state.origin) unsaved = unsavedOfLoaded(entity, state, hooks);
  query.batch.admit(entity, unsaved);
  // MikroORM reads the stored columns after `ignore`. After a condition, only its later releases do.
  if (query.turnedAway?.by === 'condition') {
    query.stale ??= [];
    query.stale.push(entity);
  }
  if (!wasWritten && !offered) return;
  if (wasWritten && hooks.tracked?.columns) state.beforeUpsert ??= snapshotOf(entity) ?? noValues;
  const transaction = query.upsert?.transaction;
  if (!transaction || !ledger.isObservable(transaction)) return;
  const takeBack = takingBack(
    entity,
    state,
    wasWritten ? (unsaved?.tracked ?? noValues) : trackedIn(offered, hooks),
  );
  const work = new PendingWork();
  work.bystanders.set(entity, {
    undo() {
      if (hooks.tracked) takeBack();
      Object.assign(state, { upserted, beforeUpsert });
    },
  });
  ledger.keep(work, transaction);
}

/** The outside state that has a value. */
function givenTo(entity: object, { tracked, savesBlindly }: ClassHooks): Values {
  const names = [...(tracked?.fields ?? []), ...(savesBlindly ? unmappedFieldsOf(entity) : [])];
  return pickValues(entity, changedNames(entity, names));
}

function trackedIn(values: Values = noValues, { tracked }: ClassHooks): Values {
  return pickValues(values, tracked?.fields.filter((name) => name in values) ?? []);
}

/** An upsert writes each column that the given entity has a value for, changed or not. */
function takeGiven(entity: object, state: EntityState, hooks: ClassHooks): Unsaved {
  const earlier = Object.entries(state.upserted ?? noValues);
  if (!state.origin)
    putBack(entity, Object.fromEntries(earlier.filter(([name]) => Reflect.get(entity, name) === undefined)));
  const given = pickValues(entity, changedNames(entity, hooks.tracked?.fields ?? []));
  const tracked = { ...unsavedOf(entity, state, hooks)?.tracked, ...given };
  const untracked = changedNames(entity, unmappedFieldsOf(entity));
  state.upserted = {
    ...(hooks.savesBlindly && pickValues(entity, untracked)),
    ...copyValues(tracked, Object.keys(tracked)),
  };
  return { tracked, untracked: state.origin ? 'all' : untracked };
}

/** Keeps only what earlier upserts have left. */
function keepEarlier(entity: object, state: EntityState, hooks: ClassHooks): Unsaved {
  const earlier = state.upserted ?? noValues;
  takeOff(entity, state, hooks.tracked?.fields ?? []);
  putBack(entity, earlier);
  return { tracked: trackedIn(earlier, hooks), untracked: Object.keys(earlier) };
}

/** Returns a function that marks the `given` values as rolled back, unless a flush has saved them. */
function takingBack(entity: object, state: EntityState, given: Values): () => void {
  const values = copyValues(given, Object.keys(given));
  return () => {
    const unflushed = changedNames(values, Object.keys(values), state.known);
    const untouched = unflushed.filter((name) => changedNames(entity, [name], values).length === 0);
    state.restored = { ...pickValues(state.known ?? noValues, unflushed), ...state.restored };
    state.known = { ...state.known, ...pickValues(values, untouched) };
  };
}
