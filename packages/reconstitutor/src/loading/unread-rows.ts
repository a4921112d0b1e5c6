import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { knownStateOf, stateOf } from '../entity-state.ts';
import type { Hook } from '../hooks/hook.ts';
import type { LoadTracker } from './load-tracker.ts';

/**
 * Whether a hook would be handed something other than the entity's row: a reference that is about to be
 * written, or an entity that still shows a change that was rolled back.
 */
export function needsReading(em: EntityManager, entity: object, removed: boolean): boolean {
  const state = knownStateOf(entity);
  if (lifecycle.isNew(entity) || state?.batch || state?.row === 'absent') return false;
  const differs = state?.row === 'differs';
  if (!differs && (state?.origin || lifecycle.isInitialized(entity))) return false;
  if (lifecycle.heldInstance(em, entity) !== entity) return false;
  return differs || removed || lifecycle.changedProperties(em, entity).length > 0;
}

/** Only the references get their load hooks: the others may hold outside state that is yet to be saved. */
export function readRows(em: EntityManager, entities: readonly object[], loads: LoadTracker): Promise<void> {
  const outdated = new Set(entities.filter((entity) => stateOf(entity).origin));
  const references = entities.filter((entity) => !outdated.has(entity));
  const read = async (group: object[], refresh: boolean) => {
    const found = await lifecycle.readRows(em, group, refresh);
    for (const entity of group) stateOf(entity).row = found.has(entity) ? 'current' : 'absent';
  };
  const readBoth = async () => {
    if (references.length > 0) await read(references, false);
    if (outdated.size > 0) await read([...outdated], true);
  };
  return loads.query(em, readBoth, outdated);
}

/** For an entity that was let go after a savepoint took back a change to it, so that no flush read it again. */
export function resetStep(loads: LoadTracker): Hook {
  return {
    name: 'onSave',
    owner: 'mikro-inject, which reads the committed row',
    async run(entity, { em }) {
      const fork = lifecycle.forkWithin(em, undefined);
      await loads.query(fork, () => lifecycle.resetToRow(fork, entity), { has: () => true });
      stateOf(entity).row = 'current';
    },
  };
}
