import { recordOf, type Snapshot } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import type { Write } from './flush-writes.ts';

interface Field {
  readonly prop: EntityProperty;
}

/**
 * Returns a function that puts properties, just set on an entity, into what the flush will send.
 * They are sent even if they equal what was loaded, since someone else may have written the row since.
 * Each `Field` object must stand for one value, on every entity that it comes with.
 */
export function changeRecorder(em: EntityManager): (write: Write, fields: readonly Field[]) => void {
  const uow = em.getUnitOfWork();
  const columnValues = new Map<Field, unknown>();

  return ({ entity, meta, changeSet, isPutOff }, fields) => {
    // Only MikroORM knows which table of a table-per-type hierarchy takes which column.
    if (!changeSet || meta.tptParent) {
      forgetStored(em, entity, fields);
      if (changeSet) uow.recomputeSingleChangeSet(entity);
      else if (!isPutOff) uow.computeChangeSet(entity);
      return;
    }

    // Recomputing each change set would take as long again as MikroORM took to compute it.
    const payload: Snapshot = changeSet.payload;
    let row: Snapshot | undefined;
    for (const field of fields) {
      const { name } = field.prop;
      let value = columnValues.get(field);
      if (value === undefined) {
        row ??= em.getComparator().prepareEntity(entity);
        value = row[name] ?? pendingKeyOf(Reflect.get(entity, name)) ?? row[name];
        columnValues.set(field, value);
      }
      payload[name] = value;
    }
  };
}

/** Makes MikroORM find a change in each field that seems to have none. */
function forgetStored(em: EntityManager, entity: object, fields: readonly Field[]): void {
  const wrapped = recordOf(entity);
  if (!wrapped.__originalEntityData) return;
  const stored = { ...wrapped.__originalEntityData };
  const row: Snapshot = em.getComparator().prepareEntity(entity);
  for (const { prop } of fields)
    if (Utils.equals(stored[prop.name], row[prop.name])) delete stored[prop.name];
  wrapped.__originalEntityData = stored;
}

/** What stands for the key of an entity that this flush inserts. MikroORM 6.4 leaves it out of a prepared row. */
function pendingKeyOf(related: unknown): unknown {
  return Utils.isEntity<object>(related, true)
    ? recordOf(Reference.unwrapReference(related)).__identifier
    : undefined;
}
