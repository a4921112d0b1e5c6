import {
  heldInstance,
  isNew,
  isObject,
  recordOf,
  type Snapshot,
  valueOfProperty,
} from '@mikro-inject/orm/internals';
import {
  Cascade,
  type EntityManager,
  type EntityProperty,
  Reference,
  ReferenceKind,
  Utils,
} from '@mikro-orm/core';
import type { Reach } from './reach.ts';

/** The entities in a query's result, with those that its relations lead to. */
export function entitiesWithin(result: unknown, reach: Reach): Set<object> {
  const entities = new Set(Utils.asArray(result).filter((item) => Utils.isEntity<object>(item)));
  return spread(entities, reach, () => true);
}

// MikroORM's own cascade cannot look ahead, because it schedules what it finds.

/** What a flush would now delete, cascades included, among the classes within `reach`. */
export function removedByFlush(em: EntityManager, reach: Reach): ReadonlySet<object> {
  const uow = em.getUnitOfWork(false);
  const removed = new Set<object>();
  const isWithinReach = (entity: object) => reach.of(entity) !== null;
  for (const entity of uow.getRemoveStack()) if (isWithinReach(entity)) removed.add(entity);
  spread(removed, reach, (prop) => prop.orphanRemoval || cascades(prop, Cascade.REMOVE));
  for (const entity of uow.getOrphanRemoveStack()) if (isWithinReach(entity)) removed.add(entity);
  for (const entity of [...removed]) removed.add(deletedInstance(em, entity));
  return removed;
}

// A mark in each entity's record costs much less than a set of thousands.
const lastVisit = Symbol();
let visits = 0;

/** Calls `visit` once or twice for each entity within `reach` that a flush would now keep, cascades included, unless it is `known`. */
export function visitKeptByFlush(
  em: EntityManager,
  reach: Reach,
  removed: ReadonlySet<object>,
  known: ReadonlyMap<object, unknown>,
  visit: (entity: object, snapshot: Snapshot | undefined) => void,
): void {
  const uow = em.getUnitOfWork(false);
  const mark = ++visits;
  const withRelations: object[] = [];
  const meet = (entity: object, isHeld = false) => {
    const route = reach.of(entity);
    if (!route || (removed.size > 0 && removed.has(entity))) return;
    const isKnown = known.size > 0 && known.has(entity);
    if (isKnown && route.relations.length === 0) return;
    const record = recordOf(entity);
    if (record[lastVisit] === mark) return;
    // Most are stored and lead nowhere. A second visit to a few of those costs less than a mark on each.
    if (!isHeld || !record.__originalEntityData || route.relations.length > 0) record[lastVisit] = mark;
    if (route.relations.length > 0) withRelations.push(entity);
    if (!isKnown) visit(entity, record.__originalEntityData);
  };
  for (const entity of uow.getIdentityMap().values()) meet(entity, true);
  for (const entity of uow.getPersistStack()) meet(entity);
  const follow = (prop: EntityProperty, target: object) => {
    if (cascades(prop, Cascade.PERSIST) || (prop.kind !== ReferenceKind.ONE_TO_MANY && isNew(target)))
      meet(target);
  };
  for (const entity of withRelations) visitTargets(entity, reach, follow);
}

/** `em.remove` also takes an instance that has nothing but the key, such as the result of `rel()`. */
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

type TargetVisitor = (prop: EntityProperty, target: object) => unknown;

function spread(entities: Set<object>, reach: Reach, follows: TargetVisitor): Set<object> {
  const add: TargetVisitor = (prop, target) => follows(prop, target) && entities.add(target);
  for (const entity of entities) visitTargets(entity, reach, add);
  return entities;
}

function visitTargets(entity: object, reach: Reach, visit: TargetVisitor): void {
  for (const prop of reach.of(entity)?.relations ?? []) {
    if (!prop.embedded) visitValue(prop, valueOfProperty(entity, prop.name), visit);
    else
      for (const [value] of Utils.unwrapProperty(entity, recordOf(entity).__meta, prop))
        visitValue(prop, value, visit);
  }
}

function visitValue(prop: EntityProperty, value: unknown, visit: TargetVisitor): void {
  if (!isObject(value)) return;
  if (Utils.isCollection<object>(value) || Array.isArray(value)) {
    for (const item of Array.isArray(value) ? value : value.getItems(false)) visitValue(prop, item, visit);
    return;
  }
  const target = Reference.unwrapReference(value);
  if (Utils.isEntity(target)) visit(prop, target);
}
