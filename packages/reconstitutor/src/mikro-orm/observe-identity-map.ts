import {
  type AnyEventArgs,
  heldInstance,
  isInitialized,
  type ObservedUnitOfWork,
  type OpenEventManager,
  progress,
  type RegisterOptions,
  type Snapshot,
  snapshotOf,
  subclassInPlace,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityMetadata, EventType, type UnitOfWork } from '@mikro-orm/core';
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
  const observeUnitOfWork = subclassInPlace<ObservedUnitOfWork>(
    (Base) =>
      class extends Base {
        override register(entity: object, data?: Snapshot, options?: RegisterOptions) {
          if (!options || options.newEntity) return super.register(entity, data, options);
          const { loaded, refresh } = options;
          if (refresh && !loaded) arrivals.written(this[progress].em, entity);
          const isNewReference = !loaded && !refresh && !snapshotOf(entity) && !isInitialized(entity);
          super.register(entity, data, options);
          if (loaded) arrivals.hydrated(this[progress].em, entity, refresh === true);
          else if (isNewReference) arrivals.takenAsStored(entity);
          return entity;
        }

        override getById(...args: Parameters<UnitOfWork['getById']>) {
          const entity = super.getById(...args);
          if (entity) arrivals.recognised(entity);
          return entity;
        }

        override merge(entity: object, visited?: Set<object>) {
          const before = snapshotOf(entity);
          super.merge(entity, visited);
          if (snapshotOf(entity) !== before) arrivals.takenAsStored(entity);
        }

        override commit() {
          return queries.outsideQuery(() => super.commit());
        }

        override clear() {
          const entities = [...this.getIdentityMap(), ...this.getPersistStack()];
          super.clear();
          released(this[progress].em, entities);
        }

        override unsetIdentity(entity: object) {
          const { em, running } = this[progress];
          const wasHeld = !running && heldInstance(em, entity) === entity;
          // The fork behind `em.transactional` passes on a deletion, which has already taken the snapshot.
          const isDetached = wasHeld && this.getOriginalEntityData(entity) !== undefined;
          unlinking(entity, () => super.unsetIdentity(entity));
          if (isDetached) released(em, [entity]);
        }
      },
  );

  const observeEvents = subclassInPlace<OpenEventManager>(
    (Base) =>
      class extends Base {
        override dispatchEvent(event: EventType, args: AnyEventArgs, meta?: EntityMetadata) {
          if (!eventsOfQueries.has(event)) return super.dispatchEvent(event, args, meta);
          const dispatch = () => super.dispatchEvent(event, args, meta);
          if (event !== EventType.onInit) return queries.listeners(dispatch, event === EventType.afterUpsert);
          queries.outsideQuery(dispatch);
          return args.entity && arrivals.initialised(args.entity);
        }
      },
  );

  return (em) => {
    observeUnitOfWork(em.getUnitOfWork(false));
    observeEvents(em.getEventManager());
  };
}
