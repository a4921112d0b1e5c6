import type { EntityManagerClass } from '@mikro-inject/orm/internals';
import { allMetadata } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityMetadata, Utils, wrap } from '@mikro-orm/core';
import { classOfRow, type RowStamper, stampRows } from './row-stamper.ts';

/** `em.clone`, which older releases lack, copies a row in SQL and raises no event. The stamps go in as overrides. */
export function withStampedClones(base: EntityManagerClass, stamper: RowStamper): EntityManagerClass {
  if (!('clone' in base.prototype)) return base;

  /** A base class also clones the rows of its subclasses in the same table, which may have other fields. */
  async function classOfOriginal(em: EntityManager, meta: EntityMetadata, where: any, options: any) {
    const column = meta.root.discriminatorColumn;
    const differs = (other: EntityMetadata) =>
      other.class?.prototype instanceof meta.class && stamper.fieldsOf(other) !== undefined;
    if (!column || meta.root.inheritanceType === 'tpt' || !allMetadata(em.getMetadata()).some(differs))
      return meta;
    const row = await em.getDriver().findOne<any>(meta.class, where, {
      fields: [column] as any,
      ctx: options?.ctx ?? em.getTransactionContext(),
      schema: options?.schema ?? em.schema,
      connectionType: 'write',
    });
    return classOfRow(em, meta, row);
  }

  async function stamped(em: EntityManager, meta: EntityMetadata, overrides: any): Promise<any> {
    if (!stamper.fieldsOf(meta)) return overrides;
    const entity = { ...overrides };
    await stampRows(em, stamper, [{ entity, meta }]);
    return entity;
  }

  return class extends base {
    override async clone(target: any, second?: any, third?: any, options?: any): Promise<any> {
      const em = this.getContext(false);
      if (Utils.isEntity<object>(target))
        return super.clone(target, await stamped(em, wrap(target, true).__meta, second), third);
      const meta = await classOfOriginal(em, em.getMetadata().get(target), second, options);
      return super.clone(target, second, await stamped(em, meta, third), options);
    }
  };
}
