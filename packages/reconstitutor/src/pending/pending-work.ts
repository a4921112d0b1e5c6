import { rowKeyOf } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { stateOf } from '../entity-state.ts';
import type { RowChange } from '../tracking/row-change.ts';
import type { EntityWrite } from './entity-write.ts';

/** What reconstitutors have waiting on the outcome of one flush, savepoint or transaction. */
export class PendingWork {
  /** By entity, in the order of each one's last flush: a key can be freed and then used again. */
  readonly writes = new Map<object, EntityWrite>();
  /** By the `rowKey` of those writes. */
  readonly rows = new Map<unknown, RowChange>();
  /** Instances whose row was written without a flush of them: by an upsert, or through another instance. */
  readonly bystanders = new Map<object, Bystander>();

  /** Its row has been deleted, unknown to MikroORM. Whichever way this work ends, the next flush must look for it. */
  doubtRowOf(entity: object): void {
    const state = stateOf(entity);
    const doubt = () => {
      state.row = 'differs';
    };
    doubt();
    this.bystanders.set(entity, { undo: doubt });
  }

  static merge(earlier: PendingWork, later: PendingWork): PendingWork {
    for (const [entity, write] of later.writes) {
      const before = earlier.writes.get(entity);
      if (before) {
        write.absorb(before);
        earlier.writes.delete(entity);
      }
      earlier.writes.set(entity, write);
    }
    for (const [key, change] of later.rows) {
      const before = earlier.rows.get(key);
      if (before) before.extend(change);
      else earlier.rows.set(key, change);
    }
    for (const [entity, bystander] of later.bystanders) {
      const before = earlier.bystanders.get(entity);
      earlier.bystanders.set(entity, { ...before, ...bystander });
    }
    return earlier;
  }

  /** Notes the rollback in each entity. Returns the work without what now waits for an outer outcome. */
  static cancel(lost: PendingWork, waiting: readonly PendingWork[]): PendingWork | undefined {
    for (const [entity, write] of lost.writes) {
      write.undo();
      const earlier = waiting.flatMap(({ writes }) => writes.get(entity) ?? []);
      if (earlier.length > 0 && !write.leaveTo(earlier)) lost.writes.delete(entity);
    }
    for (const change of lost.rows.values()) change.undo();
    for (const [entity, { undo }] of lost.bystanders) {
      const state = stateOf(entity);
      if (state.row === 'current') state.row = 'differs';
      undo?.();
    }
    return lost.writes.size > 0 ? lost : undefined;
  }
}

export interface Bystander {
  /** Its load hooks are to run after the commit, with this entity manager. */
  readonly reloadIn?: EntityManager;
  readonly undo?: () => void;
}

const none: readonly RowChange[] = [];

/** Finds what `waiting` has done to an entity's row. */
export function openChangesIn(waiting: readonly PendingWork[]): (entity: object) => readonly RowChange[] {
  if (waiting.every(({ rows }) => rows.size === 0)) return () => none;
  return (entity) => {
    const key = rowKeyOf(entity);
    return waiting.flatMap(({ rows }) => rows.get(key) ?? []);
  };
}
