import { allMetadata, recordOf, type Subclassable } from '@mikro-inject/orm/internals';
import {
  type EntityManager,
  type EntityMetadata,
  type EntityName,
  type FilterQuery,
  type NativeInsertUpdateOptions,
  Utils,
} from '@mikro-orm/core';
import { classOfRow, namesOf, type RowStamper, stampRows } from './row-stamper.ts';
import { forDriver } from './unconverted-data.ts';

type CloneOptions = NativeInsertUpdateOptions<object>;

/** It is `clone(entity, overrides, options)` or `clone(Class, where, overrides, options)`. */
interface Cloning {
  getContext(validate: boolean): EntityManager;
  clone(target: object, second?: object, third?: object, options?: CloneOptions): Promise<object>;
}

/** `em.clone`, which older releases lack, copies a row in SQL and raises no event. The stamps go in as overrides. */
export function withStampedClones(Base: Subclassable<Cloning>, stamper: RowStamper): Subclassable<Cloning> {
  if (!('clone' in Base.prototype)) return Base;

  /** A base class also clones the rows of its subclasses in the same table, which may have other fields. */
  async function classOfOriginal(
    em: EntityManager,
    meta: EntityMetadata,
    where: FilterQuery<object>,
    options: CloneOptions | undefined,
  ): Promise<EntityMetadata> {
    const column = meta.root.discriminatorColumn;
    const differs = (other: EntityMetadata) =>
      other.class?.prototype instanceof meta.class && stamper.fieldsOf(other) !== undefined;
    if (!column || meta.root.inheritanceType === 'tpt' || !allMetadata(em.getMetadata()).some(differs))
      return meta;
    const row = await em.getDriver().findOne<object>(meta.class, where, {
      fields: [column as never],
      ctx: options?.ctx ?? em.getTransactionContext(),
      schema: options?.schema ?? em.schema,
      connectionType: 'write',
    });
    return classOfRow(em, meta, row ?? {});
  }

  async function stamped(em: EntityManager, meta: EntityMetadata, overrides: object | undefined) {
    const fields = stamper.fieldsOf(meta);
    if (!fields) return overrides;
    const entity = { ...overrides };
    await stampRows(em, stamper, [{ entity, meta }]);
    return forDriver(em, meta, entity, namesOf(fields));
  }

  return class extends Base {
    override async clone(target: object, second?: object, third?: object, options?: CloneOptions) {
      const em = this.getContext(false);
      if (Utils.isEntity<object>(target))
        return super.clone(target, await stamped(em, recordOf(target).__meta, second), third);
      const named = em.getMetadata().get(target as EntityName<object>);
      const meta = await classOfOriginal(em, named, second ?? {}, options);
      return super.clone(target, second, await stamped(em, meta, third), options);
    }
  };
}
