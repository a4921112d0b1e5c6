import type { EntityManager } from '@mikro-orm/core';
import { heldInstance } from './entity-record.ts';
import type { IdentityObserver } from './lifecycle-observer.ts';
import { type Progress, progress } from './observe-flushes.ts';
import { subclassInPlace } from './subclass-in-place.ts';

/** Returns a function that makes a new entity manager's unit of work report what enters and leaves it. */
export function identityMapObserver({ loads, released }: IdentityObserver): (em: EntityManager) => void {
  const observeUnitOfWork = subclassInPlace(
    (Base) =>
      class extends Base {
        declare [progress]: Progress;

        register(entity: object, data: unknown, options: any) {
          super.register(entity, data, options);
          if (options?.newEntity) return entity;
          if (options?.loaded) loads.hydrated(this[progress].em, entity, options.refresh === true);
          else if (options?.refresh) loads.written(this[progress].em, entity);
          return entity;
        }

        getById(entityName: unknown, id: unknown, schema: unknown, convertCustomTypes: unknown) {
          const entity = super.getById(entityName, id, schema, convertCustomTypes);
          if (entity) loads.recognised(entity);
          return entity;
        }

        dispatchOnLoadEvent() {
          return loads.outsideQuery(() => super.dispatchOnLoadEvent());
        }

        commit() {
          return loads.outsideQuery(() => super.commit());
        }

        clear() {
          const entities = [...this.getIdentityMap(), ...this.getPersistStack()];
          super.clear();
          released(this[progress].em, entities);
        }

        unsetIdentity(entity: object) {
          const { em, running } = this[progress];
          const wasHeld = !running && heldInstance(em, entity) === entity;
          // The fork behind `em.transactional` passes on a deletion, which has already taken the snapshot.
          const isDetached = wasHeld && this.getOriginalEntityData(entity) !== undefined;
          super.unsetIdentity(entity);
          if (isDetached) released(em, [entity]);
        }
      },
  );

  return (em) => observeUnitOfWork(em.getUnitOfWork(false));
}
