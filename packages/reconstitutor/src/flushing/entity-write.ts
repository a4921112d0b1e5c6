import { lifecycle } from '@mikro-inject/orm/internals';
import { type ChangeSet, ChangeSetType, type EntityManager } from '@mikro-orm/core';
import type { EntityState } from '../entity-state.ts';
import type { ClassHooks } from '../matching/registry.ts';

/** What has happened to one entity in a flush or a transaction whose outcome is not yet known. */
export class EntityWrite {
  readonly entity: object;
  readonly state: EntityState;
  readonly hooks: ClassHooks;
  readonly em: EntityManager;
  /** Whether `beforeSave` saw it. */
  seen = false;
  /** Whether it had no row before this work. */
  inserted = false;
  updated = false;
  removed = false;
  changeSet: ChangeSet<object> | undefined;
  restoreKey: (() => void) | undefined;

  constructor(entity: object, state: EntityState, hooks: ClassHooks, em: EntityManager) {
    this.entity = entity;
    this.state = state;
    this.hooks = hooks;
    this.em = em;
    state.unsettled++;
    state.released = false;
  }

  plan(changeSet: ChangeSet<object>): void {
    this.changeSet = changeSet;
    if (lifecycle.isDeletion(changeSet)) this.restoreKey = lifecycle.keepPrimaryKey(this.entity);
  }

  noteExecuted(changeSet: ChangeSet<object>): void {
    this.inserted = changeSet.type === ChangeSetType.CREATE;
    this.removed = lifecycle.isDeletion(changeSet);
    this.updated = !this.inserted && !this.removed;
  }

  /** Takes over the work on the same entity that came before. */
  absorb(earlier: EntityWrite): void {
    this.seen ||= earlier.seen;
    this.updated ||= earlier.updated;
    this.inserted = earlier.inserted;
    this.state.unsettled--;
  }

  /** Notes that the database has taken back what this work wrote. */
  undo(): void {
    if (this.inserted) this.state.row = 'absent';
    else if (this.updated) this.state.row = 'differs';
  }

  /** The hooks that are owed. A row that came and went in one transaction was never committed. */
  hooksAfter(committed: boolean): ClassHooks['onSave'] {
    if (committed && !this.removed) return this.hooks.onSave;
    if (committed && !this.inserted) return this.hooks.onRemove;
    return this.seen ? this.hooks.onRollback : [];
  }
}

/** By entity, in the order of each one's last flush: a key can be freed and then used again. */
export type EntityWrites = Map<object, EntityWrite>;

export function mergeWrites(earlier: EntityWrites, later: EntityWrites): EntityWrites {
  for (const [entity, write] of later) {
    const before = earlier.get(entity);
    if (before) {
      write.absorb(before);
      earlier.delete(entity);
    }
    earlier.set(entity, write);
  }
  return earlier;
}

/** An entity that is also part of what is still open waits for the outcome of that. Returns the others. */
export function cancelWrites(lost: EntityWrites, waiting: readonly EntityWrites[]): EntityWrites | undefined {
  for (const [entity, write] of lost) {
    write.undo();
    const earlier = waiting.findLast((writes) => writes.has(entity))?.get(entity);
    if (!earlier) continue;
    earlier.seen ||= write.seen;
    write.state.unsettled--;
    lost.delete(entity);
  }
  return lost.size > 0 ? lost : undefined;
}
