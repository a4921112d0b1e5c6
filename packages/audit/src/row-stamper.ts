import { Utils } from '@mikro-orm/core';
import type { Settings } from './audit-options.ts';
import type { AuditedClasses, Field } from './audited-classes.ts';
import { dueOnInsert } from './due-fields.ts';
import type { RowStamper } from './mikro-orm/row-stamper.ts';
import { stamp } from './stamp.ts';

/** Stamps upserts and clones, which write whole rows without a flush. */
export function rowStamper(classes: AuditedClasses, settings: Settings): RowStamper {
  return {
    fieldsOf(meta) {
      const audited = classes.get(meta);
      if (!audited) return undefined;
      const { created, updated, softDelete } = audited;
      return {
        created: created.map(nameOf),
        updated: updated.map(nameOf),
        ignored: classes.ignored,
        pair: softDelete && { leader: softDelete.marker, follower: nameOf(softDelete.deleted) },
      };
    },

    stamp(em, rows) {
      const targets = rows.flatMap(({ entity, meta }) => {
        const audited = classes.get(meta);
        if (!audited) return [];
        const stored = Utils.isEntity<object>(entity) && em.getUnitOfWork().getOriginalEntityData(entity);
        return { entity, fields: dueOnInsert(audited, entity, Boolean(stored)) };
      });
      return stamp(em, settings, targets);
    },
  };
}

function nameOf(field: Field): string {
  return field.prop.name;
}
