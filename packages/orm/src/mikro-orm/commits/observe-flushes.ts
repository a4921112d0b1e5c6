import { type EntityManager, EventType, type UnitOfWork } from '@mikro-orm/core';
import { subclassInPlace } from '../subclass-in-place.ts';
import { outsideTransaction } from './observed-transactions.ts';
import type { FlushSteps, Rejoin, WriteObserver } from './write-observer.ts';

interface Flush {
  readonly steps: readonly Partial<FlushSteps>[];
  readonly rejoin: Rejoin;
  /** Whether MikroORM had any statement to send. */
  hasStatements?: boolean;
  allWritten?: boolean;
  ownTransaction?: object;
}

export interface Progress {
  readonly em: EntityManager;
  /** The flush that `commit` is starting. */
  starting?: Flush;
  /** Those that MikroORM has queued behind the running one. */
  waiting?: Flush[];
  running?: Flush;
  /** The latest call of `commit`, until it returns. */
  latest?: Promise<unknown>;
}

export const progress = Symbol('progress');

/** Returns a function that makes a new entity manager's unit of work report its flushes. */
export function flushObserver({ flushes, transactions }: WriteObserver): (em: EntityManager) => void {
  async function run(state: Progress, flush: Flush, doCommit: () => Promise<void>): Promise<void> {
    state.running = flush;
    try {
      const preparing = prepare(flush);
      if (preparing) await preparing;
      await doCommit();
    } finally {
      state.running = undefined;
      const { ownTransaction, allWritten = false } = flush;
      const undone = ownTransaction !== undefined && !transactions.hasCommitted(ownTransaction);
      for (const steps of flush.steps) steps.finish?.({ complete: allWritten && !undone, undone });
    }
  }

  const observeUnitOfWork = subclassInPlace(
    (Base) =>
      class extends Base {
        declare [progress]: Progress;

        commit() {
          const state = this[progress];
          const { em, latest } = state;
          // The flush that is waiting for this code will write whatever it has persisted.
          if (flushes.isWithinFlush(em)) return Promise.resolve();
          const start = (rejoin: Rejoin) => {
            const flush: Flush = { steps: flushes.stepsFor(em), rejoin };
            state.starting = flush;
            const committing = super.commit();
            if (!state.starting) return committing;
            state.starting = undefined;
            state.waiting = [...(state.waiting ?? []), flush];
            return committing.finally(() => {
              state.waiting = state.waiting?.filter((other) => other !== flush);
              // It ends before the flush in front of it does, but what follows a commit must keep their order.
              return latest?.catch(() => {});
            });
          };
          const call = transactions
            .call(start, () => outsideTransaction(em))
            .finally(() => {
              if (state.latest === call) state.latest = undefined;
            });
          state.latest = call;
          return call;
        }

        doCommit() {
          const state = this[progress];
          const { starting } = state;
          state.starting = undefined;
          if (starting) return run(state, starting, () => super.doCommit());
          const queued = state.waiting?.shift() as Flush;
          return queued.rejoin(() => run(state, queued, () => super.doCommit()));
        }

        persistToDatabase(groups: unknown, transaction: unknown) {
          const flush = this[progress].running as Flush;
          flush.hasStatements = true;
          return super.persistToDatabase(groups, transaction).then(() => written(flush));
        }
      },
  );

  // A subscriber would not do: others can be registered after it.
  const observeEvents = subclassInPlace(
    (Base) =>
      class extends Base {
        dispatchEvent(event: EventType, args: any, meta: unknown) {
          const flush: Flush | undefined = args.uow?.[progress]?.running;
          if (!flush) return super.dispatchEvent(event, args, meta);
          if (event === EventType.afterFlush && !flush.hasStatements) {
            const dispatch = () => super.dispatchEvent(event, args, meta);
            return written(flush)?.then(dispatch) ?? dispatch();
          }
          if (event === EventType.afterTransactionStart) flush.ownTransaction = args.transaction;
          const dispatched = super.dispatchEvent(event, args, meta);
          if (event === EventType.beforeFlush && listensBeforeFlush(this))
            return dispatched.then(() => prepare(flush));
          if (event === EventType.onFlush) return dispatched.then(() => review(flush, args.uow));
          return dispatched;
        }
      },
  );

  return (em) => {
    observeUnitOfWork<any>(em.getUnitOfWork(false))[progress] = { em } satisfies Progress;
    observeEvents(em.getEventManager());
  };
}

const prepare = (flush: Flush) => inTurn(flush.steps, (steps) => steps.prepare?.());

const review = (flush: Flush, uow: UnitOfWork) =>
  inTurn(flush.steps, (steps) => steps.review?.(uow.getChangeSets()));

function written(flush: Flush): Promise<void> | undefined {
  const note = (): undefined => {
    flush.allWritten = true;
  };
  const writing = inTurn(flush.steps, (steps) => steps.written?.());
  return writing ? writing.then(note) : note();
}

/** Makes a promise only if a step does: under async hooks, each one shows in the time of a request. */
function inTurn<T>(
  items: readonly T[],
  step: (item: T) => Promise<void> | undefined,
  from = 0,
): Promise<void> | undefined {
  for (let index = from; index < items.length; index++) {
    const waiting = step(items[index] as T);
    if (waiting) return waiting.then(() => inTurn(items, step, index + 1));
  }
  return undefined;
}

export function subscribersOf(eventManager: any): Iterable<object> {
  return eventManager.getSubscribers?.() ?? eventManager.subscribers;
}

function listensBeforeFlush(eventManager: unknown): boolean {
  return [...subscribersOf(eventManager)].some((subscriber) => 'beforeFlush' in subscriber);
}
