import {
  type ChangeSet,
  type EntityManager,
  type EntityProperty,
  Reference,
  Utils,
  wrap,
} from '@mikro-orm/core';
import type { Write } from './flush-writes.ts';

interface Field {
  readonly prop: EntityProperty;
}

/**
 * Returns a function that puts properties, just set on an entity, into what the flush will send.
 * Each `Field` object must stand for one value, on every entity that it comes with.
 */
export function changeRecorder(em: EntityManager): (write: Write, fields: readonly Field[]) => void {
  const uow = em.getUnitOfWork();
  const columnValues = new Map<Field, unknown>();

  return ({ entity, meta, changeSet, isPutOff }, fields) => {
    if (isPutOff) return;
    if (!changeSet) return uow.computeChangeSet(entity);
    // Only MikroORM knows which table of a table-per-type hierarchy takes which column.
    if (meta.tptParent) return uow.recomputeSingleChangeSet(entity);

    // Recomputing each change set would take as long again as MikroORM took to compute it.
    const { payload, originalEntity: stored } = changeSet as ChangeSet<Record<string, any>>;
    let row: Record<string, unknown> | undefined;
    for (const field of fields) {
      const { name } = field.prop;
      let value = columnValues.get(field);
      if (value === undefined) {
        row ??= em.getComparator().prepareEntity<any>(entity);
        value = row[name] ?? pendingKeyOf(Reflect.get(entity, name)) ?? row[name];
        columnValues.set(field, value);
      }
      const isUnchanged = stored && name in stored && Utils.equals(stored[name], value);
      if (!isUnchanged || name in payload) payload[name] = value;
    }
  };
}

/** What stands for the key of an entity that this flush inserts. MikroORM 6.4 leaves it out of a prepared row. */
function pendingKeyOf(related: unknown): unknown {
  return Utils.isEntity<object>(related, true)
    ? wrap(Reference.unwrapReference(related), true).__identifier
    : undefined;
}
