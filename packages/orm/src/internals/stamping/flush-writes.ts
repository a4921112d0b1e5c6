import {
  type ChangeSet,
  ChangeSetType,
  type Collection,
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  ReferenceKind,
  type UnitOfWork,
  Utils,
} from '@mikro-orm/core';
import { isDeletion } from '../lifecycle/change-set.ts';
import { metadataOf } from './entity-identity.ts';

/** An entity that a flush is about to insert or update. */
export interface Write {
  readonly entity: object;
  readonly meta: EntityMetadata;
  readonly isNew: boolean;
  /** Absent when only a collection changed, or MikroORM has put the change off to a second statement. */
  readonly changeSet?: ChangeSet<any>;
  readonly isPutOff?: boolean;
}

/** For onFlush. Includes entities of which only an owned collection changed. */
export function writesOf(uow: UnitOfWork, wanted: (meta: EntityMetadata) => boolean): Write[] {
  const writes: Write[] = [];
  const changeSets = uow.getChangeSets();
  for (const changeSet of changeSets) {
    const { entity, meta, type } = changeSet;
    if (isDeletion(changeSet) || !wanted(meta)) continue;
    writes.push({ entity, meta, isNew: type === ChangeSetType.CREATE, changeSet });
  }

  const collections = uow.getCollectionUpdates();
  if (collections.length === 0 && uow.getExtraUpdates().size === 0) return writes;
  const written = new Set<object>(changeSets.map((changeSet) => changeSet.entity));
  const others = new Map<object, boolean>();
  for (const collection of collections) {
    if (isOwnedAndChanged(uow, collection, written)) others.set(collection.owner, false);
  }
  for (const [entity, property, value] of uow.getExtraUpdates()) {
    const isCollection = Utils.isCollection(value);
    if (isCollection && !metadataOf(entity).properties[String(property)]?.owner) continue;
    others.set(entity, !isCollection);
  }
  for (const [entity, isPutOff] of others) {
    const meta = metadataOf(entity);
    if (!written.has(entity) && wanted(meta)) writes.push({ entity, meta, isNew: false, isPutOff });
  }
  return writes;
}

// A collection is also dirty after an add that was taken back, or a delete in an earlier flush.
function isOwnedAndChanged(uow: UnitOfWork, collection: Collection<any>, written: Set<object>): boolean {
  const { kind, owner, orphanRemoval, fixedOrder }: EntityProperty = collection.property;
  if (kind === ReferenceKind.MANY_TO_MANY ? !owner : !orphanRemoval) return false;
  const before = collection.getSnapshot()?.filter((item) => uow.getOriginalEntityData(item));
  if (!before) return true;
  const now = collection.getItems(false);
  if (fixedOrder) return now.length !== before.length || now.some((item, index) => item !== before[index]);
  const differing = new Set(before);
  for (const item of now) if (!differing.delete(item)) differing.add(item);
  return owner ? differing.size > 0 : [...differing].some((item) => written.has(item));
}

/**
 * Returns a function that puts properties, just set on an entity, into what the flush will send.
 * Within one class, a property must have been given the same value on every entity.
 */
export function changeRecorder(
  em: EntityManager,
): (write: Write, fields: readonly { prop: EntityProperty }[]) => void {
  const uow = em.getUnitOfWork();
  const columnValues = new Map<EntityMetadata, Record<string, unknown>>();

  return ({ entity, meta, changeSet, isPutOff }, fields) => {
    if (isPutOff) return;
    if (!changeSet) return uow.computeChangeSet(entity);
    // Only MikroORM knows which table of a table-per-type hierarchy takes which column.
    if (meta.tptParent) return uow.recomputeSingleChangeSet(entity);

    // Recomputing each change set would take as long again as MikroORM took to compute it.
    let values = columnValues.get(meta);
    if (!values) {
      values = {};
      columnValues.set(meta, values);
    }
    const { payload, originalEntity: stored } = changeSet as ChangeSet<Record<string, any>>;
    for (const { prop } of fields) {
      const { name } = prop;
      if (!(name in values)) values[name] = em.getComparator().prepareEntity<any>(entity)[name];
      const isUnchanged = stored && name in stored && Utils.equals(stored[name], values[name]);
      if (!isUnchanged || name in payload) payload[name] = values[name];
    }
  };
}
