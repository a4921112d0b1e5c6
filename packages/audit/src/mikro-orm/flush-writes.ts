import { isDeletion, type Snapshot } from '@mikro-inject/orm/internals';
import {
  type ChangeSet,
  ChangeSetType,
  type Collection,
  type EntityMetadata,
  type EntityProperty,
  ReferenceKind,
  type UnitOfWork,
  Utils,
} from '@mikro-orm/core';
import { metadataOf } from './entity-identity.ts';

/** An entity that a flush is about to insert or update. */
export interface Write {
  readonly entity: object;
  readonly meta: EntityMetadata;
  readonly isNew: boolean;
  /** Absent when only a collection changed, or MikroORM has put the change off to a second statement. */
  readonly changeSet?: ChangeSet<object>;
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

  if (uow.getCollectionUpdates().length === 0 && uow.getExtraUpdates().size === 0) return writes;
  const written = writtenBy(uow);
  const isOther = (entity: object) => !written.has(entity) && wanted(metadataOf(entity));
  for (const [entity, values] of changesBeside(uow, written, isOther)) {
    const isPutOff = [...values.values()].some((value) => !Utils.isCollection(value));
    writes.push({ entity, meta: metadataOf(entity), isNew: false, isPutOff });
  }
  return writes;
}

/** By property: its last stored value as MikroORM keeps it, or undefined if that is unknown, and its value now. */
export type Changes = ReadonlyMap<string, { readonly from: unknown; readonly to: unknown }>;

/** For onFlush. Returns a function that says what the application changed in a stored entity. */
export function changeReader(uow: UnitOfWork): (write: Write) => Changes {
  let beside: ReturnType<typeof changesBeside> | undefined;
  return ({ entity, meta, changeSet }) => {
    beside ??= changesBeside(uow, writtenBy(uow), (owner) => uow.getOriginalEntityData(owner) !== undefined);
    const stored: Snapshot | undefined = changeSet
      ? changeSet.originalEntity
      : uow.getOriginalEntityData(entity);
    const changes = new Map<string, { from: unknown; to: unknown }>();
    for (const { payload } of changeSet ? [changeSet, ...(changeSet.tptChangeSets ?? [])] : []) {
      for (const [key, value] of Object.entries(payload)) {
        let prop = meta.properties[key];
        // The payload of a reference has all that the reference holds, changed or not.
        if (!prop || prop.onUpdate || Utils.equals(stored?.[key], value)) continue;
        while (prop?.embedded) prop = meta.properties[prop.embedded[0]];
        if (prop) changes.set(prop.name, { from: stored?.[prop.name], to: Reflect.get(entity, prop.name) });
      }
    }
    for (const [name, to] of beside.get(entity) ?? []) changes.set(name, { from: stored?.[name], to });
    return changes;
  };
}

function writtenBy(uow: UnitOfWork): Set<object> {
  return new Set(uow.getChangeSets().map((changeSet) => changeSet.entity));
}

/** What is in no change set: owned collections, and columns that MikroORM has put off to a second statement. */
function changesBeside(
  uow: UnitOfWork,
  written: Set<object>,
  wanted: (entity: object) => boolean,
): Map<object, Map<string, unknown>> {
  const changes = new Map<object, Map<string, unknown>>();
  const note = (entity: object, name: string, value: unknown) =>
    changes.set(entity, (changes.get(entity) ?? new Map()).set(name, value));
  for (const collection of uow.getCollectionUpdates()) {
    const { owner, property } = collection;
    if (wanted(owner) && isOwnedAndChanged(uow, collection, written)) note(owner, property.name, collection);
  }
  for (const [entity, property, value] of uow.getExtraUpdates()) {
    if (!wanted(entity)) continue;
    const values: unknown[] = Array.isArray(value) ? value : [];
    if (Array.isArray(property))
      for (const [index, name] of property.entries()) note(entity, name, values[index]);
    else if (!Utils.isCollection(value) || value.property.owner) note(entity, property, value);
  }
  return changes;
}

// A collection is also dirty after an add that was taken back, or a delete in an earlier flush.
function isOwnedAndChanged(uow: UnitOfWork, collection: Collection<object>, written: Set<object>): boolean {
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
