import {
  calls,
  type Internal,
  only,
  overrides,
  reads,
  sharedInternals,
  writes,
} from '@mikro-inject/orm/internals';
import { Collection, EntityComparator, EntityManager, UnitOfWork } from '@mikro-orm/core';

/** What audit uses of MikroORM that MikroORM does not promise to keep. */
export function auditInternals(): Internal[] {
  return [
    sharedInternals(),

    // An update may be in no change set: a changed collection, or a column put off to a second statement.
    calls(UnitOfWork, 'getExtraUpdates'),
    calls(Collection, 'getSnapshot'),
    reads('collection', 'property'),
    only('7', reads('tablePerTypeChangeSet', 'tptChangeSets')),

    // The stamps go straight into the payload. Where MikroORM must compute it, it is made to see them as changed.
    writes('changeSet', 'payload'),
    writes('helper', '__originalEntityData'),
    reads('helper', '__identifier'),
    reads('changeSet', 'persisted'),
    only('7', reads('tablePerTypeMetadata', 'tptParent')),

    // Upserts and clones get the stamps as data. An entity that is already managed may be left to the flush.
    reads('metadata', 'comparableProps'),
    reads('helper', '__meta', '__managed', '__em'),
    calls(EntityComparator, 'getSnapshotGenerator'),

    // After an upsert through a base class, the stamps of a subclass are hydrated too.
    calls(EntityManager, 'getHydrator/0'),
    overrides('hydrator', 'hydrate'),
    reads('metadata', 'hydrateProps'),

    // The rows of a pivot entity get them in the driver.
    overrides('driver', 'syncCollections', 'nativeInsertMany', 'nativeUpdateMany'),

    // On MongoDB, a stamp of a custom type is converted there too.
    overrides('driver', 'nativeUpdate'),
  ].flat();
}
