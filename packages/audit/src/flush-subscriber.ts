import { changeRecorder, type Write, writesOf } from '@mikro-inject/orm/internals';
import type { EventSubscriber, UnitOfWork } from '@mikro-orm/core';
import type { AuditOptions } from './audit-options.ts';
import type { AuditedClasses } from './audited-classes.ts';
import { isEmpty, stamp, type Target } from './stamp.ts';

interface Stamped extends Target {
  readonly write: Write;
  readonly names: readonly string[];
  readonly before: readonly unknown[];
  after?: readonly unknown[];
}

/** Works in onFlush, when every beforeFlush listener has made its changes and MikroORM has found them. */
export function flushSubscriber(classes: AuditedClasses, options: AuditOptions): EventSubscriber {
  const unfinished = new WeakMap<UnitOfWork, readonly Stamped[]>();

  function targetOf(write: Write): Stamped {
    const { entity, meta, isNew } = write;
    const fields = classes
      .fieldsOf(meta)
      .filter((field) => (isNew ? isEmpty(entity, field) : field.onUpdate));
    const names = fields.map((field) => field.prop.name);
    return { entity, meta, fields, write, names, before: valuesOf(entity, names), after: undefined };
  }

  return {
    beforeFlush({ uow }) {
      unfinished.get(uow)?.forEach(takeBack);
      unfinished.delete(uow);
    },

    async onFlush({ em, uow }) {
      const writes = writesOf(uow, (meta) => classes.fieldsOf(meta).length > 0);
      const targets = writes.map(targetOf).filter((target) => target.fields.length > 0);
      if (targets.length === 0) return;
      await stamp(em, options, targets);
      unfinished.set(uow, targets);
      const record = changeRecorder(em);
      for (const target of targets) {
        target.after = valuesOf(target.entity, target.names);
        record(target.write, target.names);
      }
    },

    afterFlush({ uow }) {
      unfinished.delete(uow);
    },
  };
}

/** What a failed flush filled in would otherwise pass for a value given on purpose, or for a change. */
function takeBack({ entity, write, names, before, after }: Stamped): void {
  if (!write.changeSet || write.changeSet.persisted) return;
  names.forEach((name, index) => {
    if (Reflect.get(entity, name) === after?.[index]) Reflect.set(entity, name, before[index]);
  });
}

function valuesOf(entity: object, names: readonly string[]): unknown[] {
  return names.map((name) => Reflect.get(entity, name));
}
