import { isDeletion, keepPrimaryKey, rowKeyOf } from '@mikro-inject/orm/internals';
import { type ChangeSet, ChangeSetType, type EntityManager } from '@mikro-orm/core';
import type { EntityState } from '../entity-state.ts';
import type { Hook } from '../hooks/hook.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import type { Tracker } from '../tracking/tracker.ts';

const none: readonly never[] = [];

/** What has happened to one instance in a flush or a transaction whose outcome is not yet known. */
export class EntityWrite {
  readonly entity: object;
  readonly state: EntityState;
  readonly hooks: ClassHooks;
  readonly em: EntityManager;
  /** Whether the reconstitutors without `tracks` saw it before it was written. */
  seen = false;
  /** Those with `tracks` that did. */
  seenBy: readonly Tracker[] = none;
  /** Whether it had no row before this write. */
  inserted = false;
  updated = false;
  removed = false;
  /** Where its `RowChange` is, if it has one. */
  rowKey: unknown;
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
    if (!isDeletion(changeSet)) return;
    this.restoreKey = keepPrimaryKey(this.entity);
    if (this.hooks.tracked) this.rowKey = rowKeyOf(this.entity);
  }

  noteExecuted(changeSet: ChangeSet<object>): void {
    this.inserted = changeSet.type === ChangeSetType.CREATE;
    this.removed = isDeletion(changeSet);
    this.updated = !this.inserted && !this.removed;
  }

  noteSeenBy(tracker: Tracker): void {
    if (!this.seenBy.includes(tracker)) this.seenBy = [...this.seenBy, tracker];
  }

  /** Takes over the write of the same entity that came before. */
  absorb(earlier: EntityWrite): void {
    this.seen ||= earlier.seen;
    for (const tracker of earlier.seenBy) this.noteSeenBy(tracker);
    this.updated ||= earlier.updated;
    this.inserted = earlier.inserted;
    this.rowKey ??= earlier.rowKey;
    this.state.unsettled--;
  }

  /** Notes that the database has taken back what was written. */
  undo(): void {
    if (this.inserted) this.state.row = 'absent';
    else if (this.updated) this.state.row = 'differs';
  }

  /**
   * It is lost, but `earlier` writes of the entity are still open: a reconstitutor that took part in one waits
   * for the outcome of that. Returns whether any other is owed `onRollback`.
   */
  leaveTo(earlier: readonly EntityWrite[]): boolean {
    const innermost = earlier.at(-1) as EntityWrite;
    innermost.seen ||= this.seen;
    this.seen = false;
    this.seenBy = this.seenBy.filter((tracker) => !earlier.some(({ seenBy }) => seenBy.includes(tracker)));
    if (this.seenBy.length === 0) this.state.unsettled--;
    return this.seenBy.length > 0;
  }

  get rollbackHooks(): readonly Hook[] {
    return this.hooks.onRollback.filter(({ tracker }) =>
      tracker ? this.seenBy.includes(tracker) : this.seen,
    );
  }
}
