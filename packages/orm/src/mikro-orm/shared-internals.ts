import { EntityManager, IdentityMap } from '@mikro-orm/core';
import { calls, type Internal, only, reads, writes } from './internal-members.ts';

/** What the files beside this one use, for every extension. */
export function sharedInternals(): Internal[] {
  return [
    // The driver is asked for its entity manager class, so that the class can be extended.
    calls('driver', 'createEntityManager'),
    // Each extension acts on the entity manager of the current context, and compares as MikroORM does.
    calls(EntityManager, 'getContext/0', 'getComparator'),
    // An entity's row, what is loaded of it, and which instance an identity map has for it.
    reads('entity', '__helper', '__meta'),
    reads('helper', '__meta', '__em', '__schema', '__platform', '__managed', '__loadedProperties'),
    writes('helper', '__initialized', '__originalEntityData', '__data'),
    calls('helper', 'hasPrimaryKey', 'getSerializedPrimaryKey'),
    reads('metadata', 'comparableProps', '_id'),
    calls(IdentityMap, 'getStore', 'getPkHash'),
    // The classes that a relation accepts, and whether a class has subclasses.
    only(
      '7',
      reads('polymorphicProperty', 'polymorphTargets'),
      reads('tablePerTypeMetadata', 'inheritanceType'),
    ),
  ].flat();
}
