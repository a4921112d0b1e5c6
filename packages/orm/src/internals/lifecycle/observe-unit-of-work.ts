import { type EntityManager, EventType } from '@mikro-orm/core';
import { heldInstance } from './entity-record.ts';
import type { FlushSteps, LifecycleObserver } from './lifecycle-observer.ts';
import { subclassInPlace } from './subclass-in-place.ts';

interface Progress {
  readonly em: EntityManager;
  /** The flush that `commit` is starting. */
  starting?: FlushSteps;
  /** Those that MikroORM has queued behind the running one. */
  waiting?: FlushSteps[];
  running?: { readonly steps: FlushSteps; allWritten: boolean; ownTransaction?: object };
}

const progress = Symbol('progress');

/** Returns a function that makes a new entity manager's unit of work report to `observer`. */
export function unitOfWorkObserver({
  loads,
  flushes,
  released,
}: LifecycleObserver): (em: EntityManager) => void {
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
          const state = this[progress];
          return flushes.flush(state.em, async (steps) => {
            state.starting = steps;
            const committing = super.commit();
            if (!state.starting) return committing;
            state.starting = undefined;
            state.waiting = [...(state.waiting ?? []), steps];
            return committing.finally(() => {
              state.waiting = state.waiting?.filter((other) => other !== steps);
            });
          });
        }

        async doCommit() {
          const state = this[progress];
          const steps = (state.starting ?? state.waiting?.shift()) as FlushSteps;
          const running: Progress['running'] = { steps, allWritten: false };
          state.starting = undefined;
          state.running = running;
          try {
            await steps.prepare();
            await super.doCommit();
          } finally {
            state.running = undefined;
            steps.finish(running.allWritten, running.ownTransaction);
          }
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

  // A subscriber would not do: others can be registered after it.
  const observeEvents = subclassInPlace(
    (Base) =>
      class extends Base {
        dispatchEvent(event: EventType, args: any, meta: unknown) {
          const running: Progress['running'] = args.uow?.[progress]?.running;
          if (running && event === EventType.afterFlush) running.allWritten = true;
          if (running && event === EventType.afterTransactionStart) running.ownTransaction = args.transaction;
          const dispatched = super.dispatchEvent(event, args, meta);
          if (running && event === EventType.beforeFlush && listensBeforeFlush(this)) {
            return dispatched.then(() => running.steps.prepare());
          }
          if (running && event === EventType.onFlush) {
            return dispatched.then(() => running.steps.review(args.uow.getChangeSets()));
          }
          return dispatched;
        }
      },
  );

  return (em) => {
    observeUnitOfWork<any>(em.getUnitOfWork(false))[progress] = { em } satisfies Progress;
    observeEvents(em.getEventManager());
  };
}

export function subscribersOf(eventManager: any): Iterable<object> {
  return eventManager.getSubscribers?.() ?? eventManager.subscribers;
}

function listensBeforeFlush(eventManager: unknown): boolean {
  return [...subscribersOf(eventManager)].some((subscriber) => 'beforeFlush' in subscriber);
}
