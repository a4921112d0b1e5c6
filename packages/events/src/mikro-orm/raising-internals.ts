import {
  calls,
  type Internal,
  only,
  overrides,
  reads,
  sharedInternals,
  writes,
} from '@mikro-inject/orm/internals';
import { EntityFactory, EntityManager, UnitOfWork } from '@mikro-orm/core';

/** What raised events use, until their flush, of MikroORM that MikroORM does not promise to keep. */
export function raisingInternals(): Internal[] {
  return [
    sharedInternals(),

    // What a constructor or setter raises while a stored row is being built is dropped.
    calls(EntityManager, 'getEntityFactory/0', 'getHydrator/0'),
    overrides(EntityFactory, 'create'),

    // A row that is read over an entity discards its changes, and so its events. Its own flush's does not.
    overrides('hydrator', 'hydrate'),
    reads('helper', '__processing'),

    // An event names the table, schema and key of its entity, and waits in that entity's manager.
    reads('entity', '__helper', '__meta'),
    reads('helper', '__meta', '__schema', '__managed', '__originalEntityData'),

    // A new entity tells which ORM has taken it.
    writes('helper', '__em'),

    // An entry that matches no statement makes a flush with only events open its transaction.
    calls(UnitOfWork, 'getExtraUpdates'),
    only('from 7.2', calls(EntityManager, 'isTransactionDisabled')),
  ].flat();
}
