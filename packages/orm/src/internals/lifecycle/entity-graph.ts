import {
  Cascade,
  type EntityManager,
  type EntityProperty,
  Reference,
  ReferenceKind,
  Utils,
} from '@mikro-orm/core';
import { heldInstance, isNew, recordOf } from './entity-record.ts';
import type { Reach } from './reach.ts';

/** The entities in a query's result, with those that its relations lead to. */
export function entitiesWithin(result: unknown, reach: Reach): Set<object> {
  const entities = new Set(Utils.asArray<any>(result).filter((item) => Utils.isEntity(item)));
  return spread(entities, reach, () => true);
}

/**
 * What a flush would now keep and delete, cascades included, among the classes within `reach`; `kept` may
 * leave out what is `known`. MikroORM's own cascade cannot look ahead, because it schedules what it finds.
 */
export function flushContents(
  em: EntityManager,
  reach: Reach,
  known: ReadonlyMap<object, unknown>,
): { kept: Set<object>; removed: Set<object> } {
  const uow = em.getUnitOfWork(false);
  const isWithinReach = (entity: any) => reach.from(entity.__meta) !== null;

  const removed = new Set<object>([...uow.getRemoveStack()].filter(isWithinReach));
  spread(removed, reach, (prop) => prop.orphanRemoval || cascades(prop, Cascade.REMOVE));
  for (const entity of uow.getOrphanRemoveStack()) if (isWithinReach(entity)) removed.add(entity);
  for (const entity of [...removed]) removed.add(deletedInstance(em, entity));

  const kept = new Set<object>();
  let hasRelations = false;
  for (const entity of uow
    .getIdentityMap()
    .values()
    .concat([...uow.getPersistStack()])) {
    const route = reach.from((entity as any).__meta);
    if (!route || (removed.size > 0 && removed.has(entity))) continue;
    if (route.relations.length > 0) hasRelations = true;
    else if (known.has(entity)) continue;
    kept.add(entity);
  }
  if (hasRelations) {
    spread(kept, reach, (prop, target) => {
      if (removed.has(target)) return false;
      return cascades(prop, Cascade.PERSIST) || (prop.kind !== ReferenceKind.ONE_TO_MANY && isNew(target));
    });
  }
  return { kept, removed };
}

/** `em.remove` also takes a stand-in that has nothing but the key, such as the result of `rel()`. */
export function deletedInstance(em: EntityManager, entity: object): object {
  const record = recordOf(entity);
  if (!record.hasPrimaryKey()) return entity;
  const held = heldInstance(em, entity);
  if (held) return isNew(held) ? entity : held;
  if (record.__originalEntityData && record.__initialized) return entity;
  return em.getReference(record.__meta.class, record.getPrimaryKey(), { schema: record.__schema });
}

export function cascades({ cascade }: EntityProperty, type: Cascade): boolean {
  return cascade?.includes(type) || cascade?.includes(Cascade.ALL);
}

function spread(
  entities: Set<any>,
  reach: Reach,
  follows: (prop: EntityProperty, target: object) => boolean,
): Set<object> {
  const follow = (prop: EntityProperty, value: any) => {
    if (value === null || value === undefined) return;
    if (Utils.isCollection(value) || Array.isArray(value)) {
      for (const item of Array.isArray(value) ? value : value.getItems(false)) follow(prop, item);
      return;
    }
    const target = Reference.unwrapReference(value);
    if (Utils.isEntity(target) && follows(prop, target)) entities.add(target);
  };
  for (const entity of entities) {
    for (const prop of reach.from(entity.__meta)?.relations ?? []) {
      if (!prop.embedded) follow(prop, entity[prop.name]);
      else for (const [value] of Utils.unwrapProperty(entity, entity.__meta, prop)) follow(prop, value);
    }
  }
  return entities;
}
