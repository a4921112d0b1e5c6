import { lifecycle } from '@mikro-inject/orm/internals';
import { type ChangeSet, ChangeSetType, type EntityManager } from '@mikro-orm/core';
import type { EntityState } from './entity-state.ts';
import type { ClassHooks } from './registry.ts';

/** What has happened to one entity in a flush or a transaction whose outcome is not yet known. */
export class Work {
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
  absorb(earlier: Work): void {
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

/** Work whose fate is known, and whose hooks are to run when the call that decided it ends. */
export interface Outcome {
  readonly works: readonly Work[];
  readonly committed: boolean;
  /** The transaction that is still open around a savepoint or a flush that failed. */
  readonly within?: object;
}
