import { type EntityManager, helper, type UnitOfWork } from '@mikro-orm/core';
import { subclassInPlace } from '../subclass-in-place.ts';

// An entity can pass between the units of work of one transaction. One that still held a deleted entity
// would take it for a new one, and insert it again.

const others = Symbol('mikro-inject.others');
let isForwarding = false;

const sharingRemovals = subclassInPlace(
  (Base) =>
    class extends Base {
      declare [others]: () => UnitOfWork[];

      remove(entity: object, visited: unknown, options: unknown): void {
        // MikroORM forgets an entity that awaits its insert, if it is in this unit of work's own stack.
        for (const other of helper(entity).__managed ? [] : this[others]()) {
          if (!other.getPersistStack().delete(entity)) continue;
          other.getIdentityMap().delete(entity);
          this.getPersistStack().add(entity);
        }
        super.remove(entity, visited, options);
      }

      persist(entity: object, visited: unknown, options?: { checkRemoveStack?: boolean }): void {
        // Persisting an entity takes its removal back.
        if (!options?.checkRemoveStack && helper(entity).__managed)
          for (const other of this[others]()) other.getRemoveStack().delete(entity);
        super.persist(entity, visited, options);
      }

      unsetIdentity(entity: object): void {
        // A savepoint's fork passes a deletion on after it has taken the snapshot away.
        const isDeleted = this.getRemoveStack().has(entity) || !this.getOriginalEntityData(entity);
        super.unsetIdentity(entity);
        if (!isDeleted || isForwarding) return;
        isForwarding = true;
        try {
          for (const other of this[others]()) {
            other.unsetIdentity(entity);
            // MikroORM 7.0 leaves it there.
            other.getPersistStack().delete(entity);
            other.getRemoveStack().delete(entity);
          }
        } finally {
          isForwarding = false;
        }
      }
    },
);

/** What `em` removes also leaves the entity managers that `sharers` gives at that moment. */
export function shareRemovals(em: EntityManager, sharers: () => EntityManager[]): void {
  const unitOfWork: any = sharingRemovals(em.getUnitOfWork(false));
  unitOfWork[others] ??= () =>
    sharers()
      .filter((other) => other !== em)
      .map((other) => other.getUnitOfWork(false));
}
