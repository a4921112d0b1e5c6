import type { EntityClass, EntityFactory } from '@mikro-inject/entity-factory';
import { readServicesWith } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { userClassOf } from '../injection/building/class-plan.ts';
import { allMetadata } from '../metadata.ts';
import { requireInternals } from '../require-internals.ts';
import { checkNames } from './check-names.ts';
import { markOwned, noteOwners } from './note-owners.ts';
import { propertiesInternals } from './properties-internals.ts';
import { readService } from './read-service.ts';
import { whileOpen } from './running-orms.ts';
import { declareSuppliers } from './suppliers.ts';

const listings = new WeakMap<EntityManager, (entityClass: EntityClass) => void>();

/** Ends each discovery: checks the classes that have service properties, and lets them read. Others cost nothing. */
export function supplyProperties(globalEm: EntityManager, factory: EntityFactory): void {
  const metas = allMetadata(globalEm.getMetadata());
  const supplied = new Map<EntityMetadata, EntityClass>();
  for (const meta of metas) {
    const entityClass = userClassOf(meta);
    const suppliers = entityClass && declareSuppliers(factory, entityClass);
    if (!entityClass || !suppliers?.size) continue;
    checkNames(meta, entityClass, suppliers.keys());
    for (const supplier of suppliers.values()) supplier.verify?.();
    supplied.set(meta, entityClass);
  }
  if (supplied.size === 0) return;

  const list = listings.get(globalEm) ?? start(globalEm);
  markOwned(metas, new Set(supplied.keys()));
  for (const entityClass of supplied.values()) list(entityClass);
}

function start(globalEm: EntityManager): (entityClass: EntityClass) => void {
  requireInternals(propertiesInternals());
  readServicesWith(readService);
  noteOwners(globalEm);
  const list = whileOpen(globalEm);
  listings.set(globalEm, list);
  return list;
}
