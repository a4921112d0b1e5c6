import {
  heldInstance,
  isInitialized,
  type Progress,
  progress,
  snapshotOf,
  subclassInPlace,
} from '@mikro-inject/orm/internals';
import { type EntityManager, EventType } from '@mikro-orm/core';
import type { IdentityObserver } from './identity-observer.ts';
import { unlinking } from './unlink-deleted.ts';

const eventsOfQueries = new Set([
  EventType.onInit,
  EventType.onLoad,
  EventType.beforeUpsert,
  EventType.afterUpsert,
]);

/** Returns a function that makes a new entity manager's unit of work report what enters and leaves it. */
export function identityMapObserver({
  queries,
  arrivals,
  released,
}: IdentityObserver): (em: EntityManager) => void {
  const observeUnitOfWork = subclassInPlace(
    (Base) =>
      class extends Base {
        declare [progress]: Progress;

        register(entity: object, data: unknown, options: any) {
          if (!options || options.newEntity) return super.register(entity, data, options);
          const { loaded, refresh } = options;
          if (refresh && !loaded) arrivals.written(this[progress].em, entity);
          const isNewReference = !loaded && !refresh && !snapshotOf(entity) && !isInitialized(entity);
          super.register(entity, data, options);
          if (loaded) arrivals.hydrated(this[progress].em, entity, refresh === true);
          else if (isNewReference) arrivals.takenAsStored(entity);
          return entity;
        }

        getById(entityName: unknown, id: unknown, schema: unknown, convertCustomTypes: unknown) {
          const entity = super.getById(entityName, id, schema, convertCustomTypes);
          if (entity) arrivals.recognised(entity);
          return entity;
        }

        merge(entity: object, visited: unknown) {
          const before = snapshotOf(entity);
          super.merge(entity, visited);
          if (snapshotOf(entity) !== before) arrivals.takenAsStored(entity);
        }

        commit() {
          return queries.outsideQuery(() => super.commit());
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
          unlinking(entity, () => super.unsetIdentity(entity));
          if (isDetached) released(em, [entity]);
        }
      },
  );

  const observeEvents = subclassInPlace(
    (Base) =>
      class extends Base {
        dispatchEvent(event: EventType, args: any, meta: unknown) {
          if (!eventsOfQueries.has(event)) return super.dispatchEvent(event, args, meta);
          const dispatch = () => super.dispatchEvent(event, args, meta);
          if (event !== EventType.onInit) return queries.listeners(dispatch, event === EventType.afterUpsert);
          queries.outsideQuery(dispatch);
          return arrivals.initialised(args.entity);
        }
      },
  );

  return (em) => {
    observeUnitOfWork(em.getUnitOfWork(false));
    observeEvents(em.getEventManager());
  };
}
