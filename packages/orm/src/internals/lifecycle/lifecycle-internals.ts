import {
  Connection,
  EntityLoader,
  EntityManager,
  EventManager,
  IdentityMap,
  UnitOfWork,
  Utils,
} from '@mikro-orm/core';
import { subscribersOf } from './observe-flushes.ts';

/** Each member that this folder overrides or calls and MikroORM does not promise, with whether it exists. */
export function lifecycleInternals(): Record<string, boolean> {
  const methods = (owner: { name: string; prototype: any }, ...names: string[]) =>
    names.map((name) => [`${owner.name}.${name}`, typeof owner.prototype[name] === 'function']);
  return Object.fromEntries([
    ...methods(UnitOfWork, 'register', 'getById', 'merge', 'commit', 'doCommit', 'clear'),
    ...methods(UnitOfWork, 'unsetIdentity', 'persistToDatabase', 'getOrphanRemoveStack'),
    ...methods(IdentityMap, 'getStore', 'getPkHash'),
    ...methods(EntityManager, 'getContext', 'getEntityLoader', 'applyFilters'),
    ...methods(EntityLoader, 'findChildrenFromPivotTable'),
    ...methods(EventManager, 'dispatchEvent'),
    ...methods(Connection, 'begin', 'commit', 'rollback', 'transactional'),
    ['EventManager.subscribers', subscribersOf(new EventManager([])) !== undefined],
    ['Utils.unwrapProperty', typeof Utils.unwrapProperty === 'function'],
  ]);
}
