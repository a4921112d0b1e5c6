import {
  type Fields,
  heldEntities,
  isNew,
  opened,
  recordOf,
  snapshotOf,
  unflushedProperties,
  valueOfProperty,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityProperty, Reference, ReferenceKind, Utils } from '@mikro-orm/core';

// A read that the user did not ask for must not change what the flush writes. Call each of these before the read,
// and what it returns afterwards.

export function keepColumns(em: EntityManager, target: object): () => void {
  const entity = opened<Fields>(target);
  const changed = unflushedProperties(em, entity);
  const values = changed.map((prop) => entity[prop.name]);
  // MikroORM would write the stored values into the same embedded object.
  for (const prop of changed) if (prop.kind === ReferenceKind.EMBEDDED) entity[prop.name] = undefined;
  return () => {
    for (const [index, { name }] of changed.entries()) {
      if (entity[name] !== values[index]) entity[name] = values[index];
    }
  };
}

/** MongoDB keeps a many-to-many collection in the document, and each read makes a new one of it. */
export function keepCollections(target: object): () => void {
  const entity = opened<Fields>(target);
  const held = recordOf(entity).__meta.relations.flatMap(({ name, kind, owner }: EntityProperty) => {
    const collection = kind === ReferenceKind.MANY_TO_MANY && owner && valueOfProperty(entity, name);
    return Utils.isCollection<object>(collection) ? [{ name, collection }] : [];
  });
  return () => {
    for (const { name, collection } of held) {
      const read = entity[name];
      if (read === collection || !Utils.isCollection<object>(read)) continue;
      if (collection.isInitialized()) entity[name] = collection;
      else if (collection.isDirty()) read.add(collection.getItems(false));
    }
  };
}

const pairsOf = (entity: object): EntityProperty[] =>
  recordOf(entity).__meta.bidirectionalRelations.filter(
    ({ kind }: EntityProperty) => kind === ReferenceKind.ONE_TO_ONE,
  );

/** Reading either side of a one-to-one relation rewrites the other side, and the former partners of both. */
export function keepPairs(em: EntityManager, read: readonly object[]): () => void {
  const reading = new Set(read);
  const links = linksIn(em).map((link) => ({ ...link, stored: snapshotOf(link.entity)?.[link.prop.name] }));
  return () => {
    restoreLinks(links);
    for (const { entity, prop, stored } of links) {
      const snapshot = snapshotOf(entity);
      if (!snapshot || !prop.owner) continue;
      if (stored !== undefined) snapshot[prop.name] = stored;
      else if (!reading.has(entity)) delete snapshot[prop.name];
    }
    for (const entity of read) {
      for (const prop of pairsOf(entity)) {
        const owner = prop.owner ? undefined : partnerIn(entity, prop.name);
        if (!owner) continue;
        const hasMoved =
          valueOfProperty(owner, prop.mappedBy) === null ||
          (partnerIn(owner, prop.mappedBy) ?? entity) !== entity;
        if (hasMoved) recordOf(entity).__data[prop.name] = null;
      }
    }
  };
}

/** Keeps only the pairs whose owning side is yet to be written. */
export function keepPendingPairs(em: EntityManager): () => void {
  const links = linksIn(em).filter(({ entity, prop }) => {
    const owner = prop.owner ? entity : partnerIn(entity, prop.name);
    const name = prop.owner ? prop.name : prop.mappedBy;
    return owner && (isNew(owner) || unflushedProperties(em, owner).some((other) => other.name === name));
  });
  return () => restoreLinks(links);
}

/** One side of a two-way, one-to-one relation. */
interface Link {
  readonly entity: object;
  readonly prop: EntityProperty;
  readonly value: unknown;
}

function linksIn(em: EntityManager): Link[] {
  const links: Link[] = [];
  const known = new Set<object>([...heldEntities(em), ...em.getUnitOfWork(false).getPersistStack()]);
  for (const entity of known) {
    for (const prop of pairsOf(entity)) {
      const value = valueOfProperty(entity, prop.name);
      if (value !== undefined) links.push({ entity, prop, value });
      known.add(partnerIn(entity, prop.name) ?? entity);
    }
  }
  return links;
}

// Past the setters, which would pass each change on again.
function restoreLinks(links: readonly Link[]): void {
  for (const { entity, prop, value } of links) recordOf(entity).__data[prop.name] = value;
}

function partnerIn(entity: object, name: string): object | undefined {
  const value = valueOfProperty(entity, name);
  return Utils.isEntity<object>(value, true) ? Reference.unwrapReference(value) : undefined;
}

/** Reading a row puts its entity back into its parent's collection, and cancels its removal as an orphan. */
export function keepRemovals(em: EntityManager): () => void {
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
