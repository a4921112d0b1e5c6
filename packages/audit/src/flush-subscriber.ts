import { changeRecorder, type Write, writesOf } from '@mikro-inject/orm/internals';
import type { EventSubscriber, UnitOfWork } from '@mikro-orm/core';
import type { AuditOptions } from './audit-options.ts';
import type { AuditedClasses, Field } from './audited-classes.ts';
import { isEmpty, stamp, type Target } from './stamp.ts';

interface Stamped extends Target {
  readonly write: Write;
}

/** What one flush filled in. The values are in one list each: garbage per entity shows in a large flush. */
interface Filled {
  readonly targets: readonly Stamped[];
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
}

/** Works in onFlush, when every beforeFlush listener has made its changes and MikroORM has found them. */
export function flushSubscriber(classes: AuditedClasses, options: AuditOptions): EventSubscriber {
  const unfinished = new WeakMap<UnitOfWork, Filled>();

  function targetOf(write: Write): Stamped {
    const { entity, meta, isNew } = write;
    const all = classes.fieldsOf(meta);
    const isDue = (field: Field): boolean => (isNew ? isEmpty(entity, field) : field.onUpdate);
    return { entity, meta, write, fields: all.every(isDue) ? all : all.filter(isDue) };
  }

  return {
    beforeFlush({ uow }) {
      const filled = unfinished.get(uow);
      if (filled) takeBack(filled);
      unfinished.delete(uow);
    },

    async onFlush({ em, uow }) {
      const writes = writesOf(uow, (meta) => classes.fieldsOf(meta).length > 0);
      const targets = writes.map(targetOf).filter((target) => target.fields.length > 0);
      if (targets.length === 0) return;
      const before = valuesOf(targets);
      await stamp(em, options, targets);
      unfinished.set(uow, { targets, before, after: valuesOf(targets) });
      const record = changeRecorder(em);
      for (const { write, fields } of targets) record(write, fields);
    },

    afterFlush({ uow }) {
      unfinished.delete(uow);
    },
  };
}

/** What a failed flush filled in would otherwise pass for a value given on purpose, or for a change. */
function takeBack({ targets, before, after }: Filled): void {
  let index = 0;
  for (const { entity, write, fields } of targets) {
    const isUnwritten = write.changeSet && !write.changeSet.persisted;
    for (const { prop } of fields) {
      if (isUnwritten && Reflect.get(entity, prop.name) === after[index])
        Reflect.set(entity, prop.name, before[index]);
      index++;
    }
  }
}

function valuesOf(targets: readonly Target[]): unknown[] {
  const values = new Array<unknown>(targets.reduce((count, { fields }) => count + fields.length, 0));
  let index = 0;
  for (const { entity, fields } of targets) {
    for (const { prop } of fields) values[index++] = Reflect.get(entity, prop.name);
  }
  return values;
}
