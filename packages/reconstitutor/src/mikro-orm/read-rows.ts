import {
  changedProperties,
  type Fields,
  forkWithin,
  heldInstance,
  isToOne,
  type OpenEntity,
  type OpenIdentityMap,
  opened,
  recordOf,
  snapshotOf,
  unflushedProperties,
  valueOfProperty,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityProperty, FlushMode, Utils } from '@mikro-orm/core';
import { hydratedValue } from './column-set.ts';
import {
  keepCollections,
  keepColumns,
  keepPairs,
  keepPendingPairs,
  keepRemovals,
} from './keep-pending-changes.ts';
import { noteNewLinks } from './unlink-deleted.ts';

export const straightFromTable = {
  filters: false,
  cache: false,
  disableIdentityMap: false,
  connectionType: 'write',
  flushMode: FlushMode.COMMIT,
} as const;

/**
 * Completes references and partly loaded entities that `em` holds, one query a class, and keeps whatever is
 * waiting to be flushed. Returns the entities whose row exists.
 */
export async function readRows(em: EntityManager, entities: object[]): Promise<Set<object>> {
  const restoring = [
    keepPairs(em, entities),
    ...entities.map((entity) => keepColumns(em, entity)),
    ...entities.map(keepCollections),
    keepRemovals(em),
    ...entities.map(noteNewLinks),
    ...entities.map(trackSubclassColumns),
    ...entities.map((entity) => listByStoredKey(em, entity)),
  ];
  try {
    return new Set(await findRows(em, entities, () => ({})));
  } finally {
    for (const restore of restoring) restore();
  }
}

/**
 * Takes rolled-back values out of entities, and with `keepsChanges` leaves what was set since. Returns those whose
 * row exists. A refresh would also rewrite the entities that they are related to.
 */
export async function resetToRows(
  em: EntityManager,
  entities: object[],
  keepsChanges: boolean,
  transaction: object | undefined = em.getTransactionContext(),
): Promise<Set<object>> {
  const fork = forkWithin(em, transaction);
  await findRows(fork, entities, (group) => ({ populate: lazyColumnsIn(group) }));
  const resets = entities.flatMap((entity) => {
    const copy = heldInstance(fork, entity);
    const kept = keepsChanges ? unflushedProperties(em, entity) : [];
    return copy && recordOf(copy).__initialized ? [{ entity, copy, kept }] : [];
  });
  const restoring = [keepPendingPairs(em), keepRemovals(em)];
  for (const { entity, copy, kept } of resets) resetTo(em, entity, copy, kept);
  for (const restore of restoring) restore();
  return new Set(resets.map(({ entity }) => entity));
}

// MikroORM 6.4 lists an entity under its key in JavaScript, but looks for a row's under the key in the database.
// With a custom type it would miss, and put a second instance in the place of the one that has the changes.
function listByStoredKey(em: EntityManager, entity: object): () => void {
  const record = recordOf(entity);
  const identityMap = opened<OpenIdentityMap>(em.getUnitOfWork(false).getIdentityMap());
  const store: Map<string, object> = identityMap.getStore(record.__meta.root);
  const [hash, own] = [identityMap.getPkHash(entity), String(record.getSerializedPrimaryKey())];
  const alias = hash.endsWith(own)
    ? hash.slice(0, -own.length) + Utils.getPrimaryKeyHash(record.getPrimaryKeys(true) ?? [])
    : hash;
  if (store.has(alias)) return () => {};
  store.set(alias, entity);
  return () => void store.delete(alias);
}

// MikroORM 6 tracks the columns that a reference's class has, and not those of the subclass that it turns out to be.
// The merge after a transaction would leave those out, and the next flush write null to them.
function trackSubclassColumns(target: object): () => void {
  const entity = opened<OpenEntity>(target);
  const before = entity.__meta;
  return () => {
    if (entity.__meta === before) return;
    for (const [name, accessor] of Object.entries<PropertyDescriptor>(entity.__meta.definedProperties)) {
      const own = Object.getOwnPropertyDescriptor(entity, name);
      if (name in before.definedProperties || !own?.writable) continue;
      recordOf(entity).__data[name] = own.value;
      Object.defineProperty(entity, name, accessor);
    }
  };
}

function resetTo(em: EntityManager, target: object, copy: object, kept: readonly EntityProperty[]): void {
  const entity = opened<Fields>(target);
  const record = recordOf(entity);
  const stored = { ...snapshotOf(copy) };
  const madeByDatabase = record.__meta.props.filter(
    (prop: EntityProperty) =>
      !prop.primary &&
      !prop.embedded &&
      (prop.version || prop.generated || prop.formula) &&
      valueOfProperty(copy, prop.name) !== undefined,
  );
  for (const prop of [...changedProperties(em, entity, stored), ...madeByDatabase]) {
    if (kept.includes(prop)) continue;
    entity[prop.name] = isToOne(prop)
      ? hydratedValue(em, prop, stored[prop.name])
      : valueOfProperty(copy, prop.name);
  }
  for (const name of recordOf(copy).__loadedProperties)
    if (name in stored) record.__loadedProperties.add(name);
  record.__originalEntityData &&= stored;
}

async function findRows(
  em: EntityManager,
  entities: object[],
  optionsFor: (group: object[]) => object,
): Promise<object[]> {
  const found: object[][] = [];
  for (const group of byTable(entities)) {
    const { __meta, __schema } = recordOf(group[0] as object);
    found.push(
      await em.find(__meta.class, group, {
        ...straightFromTable,
        schema: __schema,
        ...optionsFor(group),
      }),
    );
  }
  return found.flat();
}

/** As a populate hint, which otherwise is to name nothing, not even the eager relations. */
function lazyColumnsIn(group: object[]): string[] | false {
  const lazy: EntityProperty[] = recordOf(group[0] as object).__meta.comparableProps.filter(
    ({ lazy }: EntityProperty) => lazy,
  );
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
