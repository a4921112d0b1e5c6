import { installStamping, type UpsertStamper } from '@mikro-inject/orm/internals';
import { type MikroORM, Utils } from '@mikro-orm/core';
import { type AuditOptions, checkOptions } from './audit-options.ts';
import { AuditedClasses } from './audited-classes.ts';
import { flushSubscriber } from './flush-subscriber.ts';
import { isEmpty, stamp } from './stamp.ts';

/**
 * A MikroORM extension that fills `createdAt`, `updatedAt`, `createdBy` and `updatedBy`.
 *
 * ```ts
 * extensions: [auditing({ entities: [Expense], actor: (em) => scopeOf(em).cradle.currentUser })]
 * ```
 *
 * Flushes and upserts are audited. `insert`, `nativeUpdate` and the query builder are not.
 */
export function auditing(options: AuditOptions): { register(orm: MikroORM): void } {
  checkOptions(options);
  const classes = new AuditedClasses(options);
  return {
    register(orm) {
      installStamping(orm, {
        verify: (metadata) => classes.verify(metadata),
        subscriber: flushSubscriber(classes, options),
        upserts: upsertStamper(classes, options),
      });
    },
  };
}

function upsertStamper(classes: AuditedClasses, options: AuditOptions): UpsertStamper {
  return {
    fieldsOf(meta) {
      const fields = classes.fieldsOf(meta);
      const names = (onUpdate: boolean) =>
        fields.filter((field) => field.onUpdate === onUpdate).map((field) => field.prop.name);
      return fields.length > 0 ? { created: names(false), updated: names(true) } : undefined;
    },

    stamp(em, meta, rows) {
      const targets = rows.map((entity) => {
        // What a stored entity holds in its `updated` pair was loaded, not given.
        const isStored = Utils.isEntity<object>(entity) && em.getUnitOfWork().getOriginalEntityData(entity);
        const fields = classes
          .fieldsOf(meta)
          .filter((field) => (isStored && field.onUpdate) || isEmpty(entity, field));
        return { entity, meta, fields };
      });
      return stamp(em, options, targets);
    },
  };
}
