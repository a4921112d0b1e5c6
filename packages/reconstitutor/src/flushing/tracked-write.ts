import { type Snapshot, snapshotOf } from '@mikro-inject/orm/internals';
import type { EntityWrite } from '../pending/entity-write.ts';
import { type AnyChanges, changesOf, changesOfNew, type RowValues } from '../tracking/changes.ts';
import { RowChange } from '../tracking/row-change.ts';
import type { Tracker } from '../tracking/tracker.ts';
import { changedNames, copyValues, noValues, pickValues, type Values } from '../tracking/values.ts';

const nothing: RowValues = { fields: noValues, columns: noValues };

/** The tracked properties of one entity, over the course of one flush. */
export class TrackedWrite {
  readonly write: EntityWrite;
  readonly #tracked: Tracker;
  readonly #before: RowValues;
  readonly #isNew: boolean;
  /** The fields that this flush saves. One that is set later waits for the next. */
  #flushed: Values | undefined;
  #snapshot: Snapshot | undefined;

  /** `snapshot` is the row before this flush, and undefined for a new entity. */
  constructor(write: EntityWrite, tracked: Tracker, snapshot: Snapshot | undefined) {
    const { known = noValues, beforeUpsert } = write.state;
    this.write = write;
    this.#tracked = tracked;
    this.#isNew = !snapshot;
    this.#before = snapshot ? { fields: known, columns: beforeUpsert ?? snapshot } : nothing;
  }

  changesFor(tracker: Tracker): AnyChanges | undefined {
    const { em, entity } = this.write;
    return this.#isNew ? changesOfNew(entity, tracker) : changesOf(em, entity, tracker, this.#before);
  }

  /** When no hook can change the entity any more. */
  seal(): void {
    const { entity, hooks } = this.write;
    const { fields } = this.#tracked;
    this.#flushed = copyValues(
      entity,
      this.#isNew ? fields : changedNames(entity, fields, this.#before.fields),
    );
    this.#snapshot = snapshotOf(entity);
    if (!this.write.seen || hooks.onRollback.length === 0) return;
    for (const tracker of hooks.trackers) if (this.#isUnseenChange(tracker)) this.write.noteSeenBy(tracker);
  }

  /** Whether a `beforeSave` has a change to see that was made after its turn, by another hook. */
  get hasUnseenChange(): boolean {
    return this.write.hooks.beforeSave.some(({ tracker }) => tracker && this.#isUnseenChange(tracker));
  }

  /**
   * Returns the change that the flush has made, if any. As with a column, a change that a failed flush never
   * got round to stays in the entity for the next one.
   */
  finish(isKept: boolean): RowChange | undefined {
    const { write } = this;
    const { em, entity, state } = write;
    const snapshot = snapshotOf(entity);
    const wasWritten = snapshot !== this.#snapshot;
    if (!this.#flushed || !(isKept || wasWritten)) return undefined;
    if (write.removed) return new RowChange(entity, 'delete', nothing, nothing);
    if (!snapshot) return undefined;
    const fields = this.#flushed;
    state.known = this.#isNew ? fields : { ...state.known, ...fields };
    state.beforeUpsert = undefined;
    if (this.#isNew) {
      state.restored = undefined;
      return new RowChange(entity, 'insert', nothing, { fields, columns: noValues });
    }
    const { columns } = this.#tracked;
    const names = columns?.changedBetween(em, this.#before.columns, snapshot) ?? [];
    if (names.length === 0 && Object.keys(fields).length === 0) return undefined;
    const from = {
      fields: pickValues(this.#before.fields, Object.keys(fields)),
      columns: columns?.pick(this.#before.columns, names) ?? noValues,
    };
    const to = { fields, columns: columns?.pick(snapshot, names) ?? noValues };
    const change = new RowChange(entity, 'update', from, to);
    change.wroteColumns = wasWritten || names.length > 0;
    return change;
  }

  #isUnseenChange(tracker: Tracker): boolean {
    return !this.write.seenBy.includes(tracker) && this.changesFor(tracker) !== undefined;
  }
}
