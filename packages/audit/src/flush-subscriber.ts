import type { EventSubscriber, UnitOfWork } from '@mikro-orm/core';
import type { Settings } from './audit-options.ts';
import type { AuditedClasses } from './audited-classes.ts';
import { dueOnInsert, dueOnUpdate, removed } from './due-fields.ts';
import { changeRecorder } from './mikro-orm/change-recorder.ts';
import { changeReader, type Write, writesOf } from './mikro-orm/flush-writes.ts';
import type { StampedPivots } from './mikro-orm/stamped-pivots.ts';
import { stamp, type TakeBack, type Target } from './stamp.ts';

interface Stamped extends Target {
  /** The row of a pivot table has none. */
  readonly write?: Write;
}

/** Works in onFlush, when every beforeFlush listener has made its changes and MikroORM has found them. */
export function flushSubscriber(
  classes: AuditedClasses,
  settings: Settings,
  pivots: StampedPivots,
): EventSubscriber {
  const unfinished = new WeakMap<UnitOfWork, TakeBack<Stamped>>();

  function targetsOf(uow: UnitOfWork): Stamped[] {
    const changesOf = changeReader(uow);
    const targets: Stamped[] = [];
    for (const write of writesOf(uow, (meta) => classes.get(meta) !== null)) {
      const { entity, meta, isNew } = write;
      const audited = classes.get(meta);
      if (!audited) continue;
      const fields = isNew
        ? dueOnInsert(audited, entity)
        : dueOnUpdate(audited, classes.ignored, () => changesOf(write));
      if (fields.length > 0) targets.push({ entity, write, fields });
    }
    for (const { entity, meta } of pivots.ofFlush(uow)) {
      targets.push({ entity, fields: classes.get(meta)?.all ?? [] });
    }
    return targets;
  }

  return {
    beforeFlush({ uow }) {
      // What a failed flush filled in would otherwise pass for a value given on purpose, or for a change.
      unfinished.get(uow)?.(({ write }) => write?.changeSet !== undefined && !write.changeSet.persisted);
      unfinished.delete(uow);
    },

    async onFlush({ em, uow }) {
      for (const entity of uow.getRemoveStack()) removed.add(entity);
      const targets = targetsOf(uow);
      if (targets.length === 0) return;
      unfinished.set(uow, await stamp(em, settings, targets));
      const record = changeRecorder(em);
      for (const { write, fields } of targets) if (write) record(write, fields);
    },

    afterFlush({ uow }) {
      unfinished.delete(uow);
    },
  };
}
