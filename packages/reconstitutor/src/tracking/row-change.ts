import { stateOf } from '../entity-state.ts';
import type { RowValues } from './changes.ts';

/**
 * What a flush or a transaction has done to the tracked properties of one row. It is kept by row, since a
 * transaction can meet one row in several instances.
 */
export class RowChange {
  /** Both have only the properties that were changed. */
  from: RowValues;
  to: RowValues;
  /** The instance that was flushed last, and so the one that `onSave` gets. */
  entity: object;
  kind: 'insert' | 'update' | 'delete';
  /** The instances that show these values, and must lose them in a rollback. */
  readonly holders: object[];
  /** Whether any column was written, tracked or not. */
  wroteColumns = false;

  constructor(entity: object, kind: RowChange['kind'], from: RowValues, to: RowValues) {
    this.entity = entity;
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.holders = [entity];
  }

  extend(later: RowChange): void {
    this.from = overlay(later.from, this.from);
    this.to = later.kind === 'update' ? overlay(this.to, later.to) : later.to;
    this.entity = later.entity;
    this.wroteColumns ||= later.wroteColumns;
    if (later.kind !== 'update') this.kind = later.kind;
    for (const entity of later.holders) this.addHolder(entity);
  }

  addHolder(entity: object): void {
    if (!this.holders.includes(entity)) this.holders.push(entity);
  }

  undo(): void {
    for (const state of this.holders.map(stateOf)) {
      state.restored = { ...state.restored, ...this.from.fields };
      if (this.kind === 'insert') state.row = 'absent';
      else if (state.row === 'current' && this.wroteColumns) state.row = 'differs';
    }
  }
}

function overlay(under: RowValues, over: RowValues): RowValues {
  return { fields: { ...under.fields, ...over.fields }, columns: { ...under.columns, ...over.columns } };
}
