import type { EntityManager } from '@mikro-orm/core';
import { type Hook, untrackedContexts } from '../hooks/hook.ts';
import type { EntityWrite } from '../pending/entity-write.ts';
import type { HookContext, SaveContext } from '../reconstitutor.ts';
import { changesOf, changesOfNew } from '../tracking/changes.ts';
import type { RowChange } from '../tracking/row-change.ts';
import { adopt, dropRolledBack, setAsideUnflushed } from '../tracking/tracked-state.ts';

/** The second arguments of the hooks that follow one outcome. */
export class HookArguments {
  readonly #em: EntityManager;
  readonly #untracked: (isNew: boolean) => SaveContext;
  readonly plain: () => HookContext;

  constructor(em: EntityManager) {
    const context = { em };
    this.#em = em;
    this.#untracked = untrackedContexts(em);
    this.plain = () => context;
  }

  /** Brings the entity to the tracked values that were committed. A hook with nothing to save gets none. */
  forSaving(write: EntityWrite, change: RowChange | undefined): (hook: Hook) => SaveContext | undefined {
    const { entity, state } = write;
    const own = change?.entity === entity && change.kind !== 'delete' ? change : undefined;
    dropRolledBack(entity, state);
    if (own && own.holders.length > 1) adopt(entity, state, own.to.fields);
    if (own && write.hooks.tracked) setAsideUnflushed(entity, state, write.hooks.tracked.fields);
    return ({ tracker }) => {
      if (!tracker) return this.#untracked(write.inserted);
      if (!own) return undefined;
      const isNew = own.kind === 'insert';
      const changes = isNew
        ? changesOfNew(entity, tracker)
        : changesOf(write.em, entity, tracker, own.from, own.to);
      return changes && { em: this.#em, changes, isNew };
    };
  }
}
