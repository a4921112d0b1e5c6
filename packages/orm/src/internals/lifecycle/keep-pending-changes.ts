import { type EntityManager, type EntityProperty, Reference, ReferenceKind } from '@mikro-orm/core';
import { changedProperties, heldEntities, isNew, pointsToUnsaved, recordOf } from './entity-record.ts';
import { noteNewLinks } from './unlink-deleted.ts';

// A read that the user did not ask for must not change what the flush writes.

/** Call it before the rows of `entities` are read, and what it returns afterwards. */
export function keepPendingChanges(
  em: EntityManager,
  entities: readonly object[],
  refresh: boolean,
): () => void {
  const steps = [
    keepPairs(em, entities, refresh),
    ...entities.map((entity) => keepColumns(em, entity)),
    keepRemovals(em),
    ...entities.map(noteNewLinks),
  ];
  return () => {
    for (const step of steps) step();
  };
}

function keepColumns(em: EntityManager, entity: any): () => void {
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

const pairsOf = (entity: any): EntityProperty[] =>
  entity.__meta.bidirectionalRelations.filter(
    ({ kind }: EntityProperty) => kind === ReferenceKind.ONE_TO_ONE,
  );

// Reading either side of a one-to-one relation rewrites the other side, and the former partners of both.
function keepPairs(em: EntityManager, entities: readonly any[], refresh: boolean): () => void {
  const kept: [data: any, name: string, value: unknown][] = [];
  const known = new Set<any>([...heldEntities(em), ...em.getUnitOfWork(false).getPersistStack()]);
  for (const entity of known) {
    for (const prop of pairsOf(entity)) {
      const { name, mapToPk } = prop;
      if (entity[name] === undefined || (refresh && !isPending(em, entity, prop))) continue;
      kept.push([recordOf(entity).__data, name, entity[name]]);
      if (!mapToPk && entity[name]?.__helper) known.add(Reference.unwrapReference(entity[name]));
    }
  }
  return () => {
    // Past the setters, which would pass each change on again.
    for (const [data, name, value] of kept) data[name] = value;
    for (const entity of entities) {
      for (const { name, mappedBy, mapToPk } of pairsOf(entity)) {
        const owner: any = mappedBy && !mapToPk && entity[name] && Reference.unwrapReference(entity[name]);
        const partner = owner ? owner[mappedBy] : undefined;
        const hasMoved =
          partner === null || (partner?.__helper && Reference.unwrapReference(partner) !== entity);
        if (hasMoved) recordOf(entity).__data[name] = null;
      }
    }
  };
}

/** Whether the owning side of the pair is yet to be written. */
function isPending(em: EntityManager, entity: any, { name, mappedBy }: EntityProperty): boolean {
  const owner: any = mappedBy ? Reference.unwrapReference(entity[name]) : entity;
  if (!owner?.__helper) return false;
  const prop = owner.__meta.properties[mappedBy ?? name];
  return isNew(owner) || pointsToUnsaved(owner, prop) || changedProperties(em, owner).includes(prop);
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
