import { type EntityManager, type EntityProperty, FlushMode, ReferenceKind } from '@mikro-orm/core';
import { changedProperties, pointsToUnsaved, recordOf } from './entity-record.ts';

const straightFromTable: any = {
  filters: false,
  cache: false,
  disableIdentityMap: false,
  connectionType: 'write',
  flushMode: FlushMode.COMMIT,
};

/**
 * Reads the rows of entities that `em` holds, one query a class, and keeps whatever is waiting to be
 * flushed. Returns the entities whose row exists.
 */
export async function readRows(
  em: EntityManager,
  entities: object[],
  refresh: boolean,
): Promise<Set<object>> {
  const found = new Set<object>();
  const restoreRemovals = keepRemovals(em);
  const restoreChanges = entities.map((entity) => keepChanges(em, entity));
  try {
    for (const group of byTable(entities)) {
      const { __meta, __schema } = recordOf(group[0] as object);
      // A refresh would also overwrite the entities behind eager relations.
      const options = {
        ...straightFromTable,
        schema: __schema,
        ...(refresh && { refresh, populate: false }),
      };
      const rows = await em.find(__meta.class, group as any, options);
      for (const row of rows) found.add(row);
    }
  } finally {
    for (const restore of restoreChanges) restore();
    restoreRemovals();
  }
  return found;
}

/** Sets the mapped properties of an entity that `em` does not hold to those of its row. */
export async function resetToRow(em: EntityManager, entity: any): Promise<void> {
  const record = recordOf(entity);
  const options = { ...straightFromTable, schema: record.__schema, populate: false };
  const copy: any = await em.findOne(record.__meta.class, entity, options);
  if (!copy) return;
  const stored = recordOf(copy).__originalEntityData;
  for (const { name } of changedProperties(em, entity, stored)) entity[name] = copy[name];
  record.__originalEntityData &&= stored;
}

function byTable(entities: object[]): Iterable<object[]> {
  const groups = new Map<string, object[]>();
  for (const entity of entities) {
    const { __meta, __schema } = recordOf(entity);
    const key = `${__meta._id}:${__schema}`;
    if (!groups.get(key)?.push(entity)) groups.set(key, [entity]);
  }
  return groups.values();
}

function keepChanges(em: EntityManager, entity: any): () => void {
  const unsaved = recordOf(entity).__meta.relations.filter((prop: EntityProperty) =>
    pointsToUnsaved(entity, prop),
  );
  const changed: EntityProperty[] = [...changedProperties(em, entity), ...unsaved];
  const values = changed.map((prop) => entity[prop.name]);
  // MikroORM would write the stored values into the same embedded object.
  for (const prop of changed) if (prop.kind === ReferenceKind.EMBEDDED) entity[prop.name] = undefined;
  return () => {
    for (const [index, { name }] of changed.entries()) {
      if (entity[name] !== values[index]) entity[name] = values[index];
    }
  };
}

// Reading a row puts its entity back into its parent's collection, and cancels its removal as an orphan.
function keepRemovals(em: EntityManager): () => void {
  const uow = em.getUnitOfWork(false);
  const orphans = [...uow.getOrphanRemoveStack()];
  return () => {
    uow.getOrphanRemoveStack().clear();
    for (const entity of orphans) uow.getOrphanRemoveStack().add(entity);
    for (const entity of [...uow.getRemoveStack(), ...orphans]) {
      if (recordOf(entity).__managed) uow.remove(entity, undefined, { cascade: false });
    }
  };
}
