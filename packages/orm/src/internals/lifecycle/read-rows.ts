import { type EntityManager, type EntityProperty, FlushMode } from '@mikro-orm/core';
import { changedProperties, recordOf } from './entity-record.ts';
import { keepPendingChanges } from './keep-pending-changes.ts';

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
  const restore = keepPendingChanges(em, entities, refresh);
  try {
    for (const group of byTable(entities)) {
      const { __meta, __schema } = recordOf(group[0] as object);
      // A refresh would also overwrite the entities behind eager relations.
      const options = {
        ...straightFromTable,
        schema: __schema,
        ...(refresh && { refresh, populate: lazyColumnsIn(group) }),
      };
      const rows = await em.find(__meta.class, group as any, options);
      for (const row of rows) found.add(row);
    }
  } finally {
    restore();
  }
  return found;
}

/** Sets the mapped properties of an entity that `em` does not hold to those of its row. */
export async function resetToRow(em: EntityManager, entity: any): Promise<void> {
  const record = recordOf(entity);
  const options = { ...straightFromTable, schema: record.__schema, populate: lazyColumnsIn([entity]) };
  const copy: any = await em.findOne(record.__meta.class, entity, options);
  if (!copy) return;
  const stored = recordOf(copy).__originalEntityData;
  for (const { name } of changedProperties(em, entity, stored)) entity[name] = copy[name];
  record.__originalEntityData &&= stored;
}

/** As a populate hint, which otherwise is to name nothing, not even the eager relations. */
function lazyColumnsIn(group: any[]): string[] | false {
  const lazy: EntityProperty[] = group[0].__meta.comparableProps.filter(({ lazy }: EntityProperty) => lazy);
  const names = lazy
    .map(({ name }) => name)
    .filter((name) => group.some((entity) => recordOf(entity).__originalEntityData?.[name] !== undefined));
  return names.length > 0 && names;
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
