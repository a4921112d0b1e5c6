import {
  type EntityManager,
  type EntityMetadata,
  type EventManager,
  EventType,
  type UnitOfWork,
} from '@mikro-orm/core';
import { type AnyEventArgs, type OpenEventManager, type OpenUnitOfWork, opened } from '../private-members.ts';
import { subclassInPlace } from '../subclass-in-place.ts';
import { outsideTransaction } from './observed-transactions.ts';
import { SentStatements } from './sent-statements.ts';
import type { FlushSteps, Rejoin, WriteObserver } from './write-observer.ts';

interface Flush {
  readonly steps: readonly Partial<FlushSteps>[];
  readonly rejoin: Rejoin;
  /** Set if MikroORM had any statement to send. */
  statements?: SentStatements;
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

export interface ObservedUnitOfWork extends OpenUnitOfWork {
  [progress]: Progress;
}

/** Returns a function that makes a new entity manager's unit of work report its flushes. */
export function flushObserver({ flushes, transactions }: WriteObserver): (em: EntityManager) => void {
  async function run(state: Progress, flush: Flush, doCommit: () => Promise<void>): Promise<void> {
    state.running = flush;
    const around = state.em.getTransactionContext<object>();
    const wasOpen = around !== undefined && transactions.stateOf(around) === 'open';
    try {
      const preparing = prepare(flush);
      if (preparing) await preparing;
      await doCommit();
    } finally {
      const { ownTransaction, statements, allWritten = false } = flush;
      const undone = ownTransaction
        ? transactions.stateOf(ownTransaction) !== 'committed'
        : wasOpen && transactions.stateOf(around) === 'lost';
      const executed = statements?.executed() ?? [];
      for (const changeSet of allWritten || undone ? [] : executed) {
        if (flush.steps.some((steps) => steps.concerns?.(changeSet.entity) ?? true))
          statements?.record(changeSet);
      }
      state.running = undefined;
      for (const steps of flush.steps) steps.finish?.({ complete: allWritten && !undone, undone, executed });
    }
  }

  const observeUnitOfWork = subclassInPlace<ObservedUnitOfWork>(
    (Base) =>
      class extends Base {
        override commit() {
          const state = this[progress];
          const { em, latest } = state;
          // The flush that is waiting for this code will write whatever it has persisted.
          if (flushes.isWithinFlush(em)) return Promise.resolve();
          let wasRefused = false;
          const start = (rejoin: Rejoin) => {
            const flush: Flush = { steps: flushes.stepsFor(em), rejoin };
            state.starting = flush;
            const committing = super.commit();
            if (!state.starting) return committing;
            state.starting = undefined;
            state.waiting = [...(state.waiting ?? []), flush];
            return committing.finally(() => {
              // MikroORM refuses a flush from a listener, for which the flush in front is waiting.
              wasRefused = state.waiting?.includes(flush) === true;
              state.waiting = state.waiting?.filter((other) => other !== flush);
              // It ends before the flush in front of it does, but what follows a commit must keep their order.
              return wasRefused ? undefined : latest?.catch(() => {});
            });
          };
          const call = transactions
            .call(start, () => outsideTransaction(em))
            .finally(() => {
              if (state.latest === call) state.latest = wasRefused ? latest : undefined;
            });
          state.latest = call;
          return call;
        }

        override doCommit() {
          const state = this[progress];
          const { starting } = state;
          state.starting = undefined;
          if (starting) return run(state, starting, () => super.doCommit());
          const queued = state.waiting?.shift() as Flush;
          return queued.rejoin(() => run(state, queued, () => super.doCommit()));
        }

        override persistToDatabase(groups: unknown, transaction?: object) {
          const flush = this[progress].running as Flush;
          flush.statements = new SentStatements(this[progress].em);
          return super.persistToDatabase(groups, transaction).then(() => written(flush));
        }
      },
  );

  // A subscriber would not do: others can be registered after it.
  const observeEvents = subclassInPlace<OpenEventManager>(
    (Base) =>
      class extends Base {
        override dispatchEvent(event: EventType, args: AnyEventArgs, meta?: EntityMetadata) {
          const { uow } = args;
          const flush = uow && opened<Partial<ObservedUnitOfWork>>(uow)[progress]?.running;
          if (!uow || !flush) return super.dispatchEvent(event, args, meta);
          if (event === EventType.afterFlush && !flush.statements) {
            const dispatch = () => super.dispatchEvent(event, args, meta);
            return written(flush)?.then(dispatch) ?? dispatch();
          }
          // An event handler's transaction is already the entity manager's when its first statement begins it.
          if (
            event === EventType.afterTransactionStart &&
            args.transaction !== args.em.getTransactionContext()
          )
            flush.ownTransaction = args.transaction;
          const dispatched = super.dispatchEvent(event, args, meta);
          if (event === EventType.beforeFlush && listensBeforeFlush(this))
            return Promise.resolve(dispatched).then(() => prepare(flush));
          if (event === EventType.onFlush) return Promise.resolve(dispatched).then(() => review(flush, uow));
          return dispatched;
        }
      },
  );

  return (em) => {
    observeUnitOfWork(opened<ObservedUnitOfWork>(em.getUnitOfWork(false)))[progress] = { em };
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

/** MikroORM 7 has a method for them, and MikroORM 6 only a private field. */
export function subscribersOf(eventManager: EventManager | OpenEventManager): Iterable<object> {
  const either = opened<{ getSubscribers?(): Iterable<object>; subscribers: Iterable<object> }>(eventManager);
  return either.getSubscribers?.() ?? either.subscribers;
}

function listensBeforeFlush(eventManager: OpenEventManager): boolean {
  return [...subscribersOf(eventManager)].some((subscriber) => 'beforeFlush' in subscriber);
}
