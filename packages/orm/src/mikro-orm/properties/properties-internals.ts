import { EntityFactory, EntityManager, UnitOfWork } from '@mikro-orm/core';
import { calls, type Internal, overrides, reads } from '../internal-members.ts';

/** What service properties use of MikroORM that MikroORM does not promise to keep. */
export function propertiesInternals(): Internal[] {
  return [
    // An instance belongs to the entity manager that built or persisted it, or else to the one that has it.
    overrides(EntityFactory, 'createEntity/3'),
    overrides(UnitOfWork, 'persist'),
    reads('entity', '__helper'),
    reads('helper', '__em'),
    // One that `new` made asks the open ORMs for their current context.
    calls(EntityManager, 'getContext/0'),
    overrides('driver', 'close', 'connect'),
  ].flat();
}
