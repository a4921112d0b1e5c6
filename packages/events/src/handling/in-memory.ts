import { MikroInjectError } from '@mikro-inject/entity-factory';
import { messageOf } from '@mikro-inject/entity-factory/internals';
import {
  AsyncSlot,
  type Failures,
  joinTransactions,
  type Ledger,
  type Participant,
} from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { FlushedEvent } from '../domain-event.ts';
import type { Destination } from '../flushing/destination.ts';
import { contextCarrying } from '../outbox/stored-context.ts';
import type { EventHandler } from './event-handler.ts';
import { HandlerRun, type Host } from './handler-run.ts';
import type { Handlers } from './handlers.ts';

const maxDepth = 100;

interface Batch {
  readonly em: EntityManager;
  readonly events: readonly FlushedEvent[];
  readonly context: string | null;
  /** How many handlers in a row have led to these events. */
  readonly depth: number;
}

/** The handler that is running. */
interface Frame {
  readonly depth: number;
  readonly queue: Batch[];
  isCommitting: boolean;
}

/** Runs the handlers after the outermost commit, before the call that committed returns. */
export class InMemory implements Destination {
  readonly #host: Host;
  readonly #handlers: Handlers;
  readonly #carriedOf: (em: EntityManager) => string | undefined;
  readonly #ledger: Ledger<Batch[]>;
  readonly #frame = new AsyncSlot<Frame>();

  constructor(
    host: Host,
    handlers: Handlers,
    flush: Participant<unknown>['flush'],
    carriedOf: (em: EntityManager) => string | undefined,
  ) {
    this.#carriedOf = carriedOf;
    this.#host = host;
    this.#handlers = handlers;
    this.#ledger = joinTransactions<Batch[]>(host.orm, {
      flush,
      merge(earlier, later) {
        for (const batch of later) earlier.push(batch);
        return earlier;
      },
      settle: (outcomes, { failures }) =>
        this.#deliver(
          outcomes.flatMap(({ work }) => work),
          failures,
        ),
    });
  }

  expect(em: EntityManager, entity: object): void {
    this.#carriedOf(em);
    this.#ledger.assertObservable(em.getTransactionContext(), entity);
  }

  async write(em: EntityManager, events: readonly FlushedEvent[]): Promise<void> {
    this.salvage(em, events);
  }

  salvage(em: EntityManager, events: readonly FlushedEvent[]): void {
    const context = contextCarrying(this.#carriedOf(em));
    this.#ledger.keep(
      [{ em, events, context, depth: this.#frame.get()?.depth ?? 0 }],
      em.getTransactionContext(),
    );
  }

  async #deliver(queue: Batch[], failures: Failures): Promise<void> {
    const outer = this.#frame.get();
    // What a handler's own commit releases waits behind the events that were raised before it.
    if (outer?.isCommitting) {
      for (const batch of queue) outer.queue.push(batch);
      return;
    }
    for (const { em, events, context, depth } of queue) {
      for (const record of events) {
        for (const [name, handler] of this.#handlers.of(record.type)) {
          const frame = { depth: depth + 1, queue, isCommitting: false };
          const noting: EventHandler = async (...args) => {
            await handler(...args);
            frame.isCommitting = true;
          };
          const job = { record, name, handler: noting, attempt: 1, context, source: em, transaction: {} };
          try {
            if (depth >= maxDepth) throw endlessChain(record.type);
            await this.#frame.with(frame, () => new HandlerRun(this.#host, job).start());
          } catch (error) {
            const what = `'${record.type}' of ${record.table} ${record.key}`;
            failures.add(error, `the handler '${name}' failed at ${what}: ${messageOf(error).slice(0, 200)}`);
            if (depth >= maxDepth) return;
          }
        }
      }
    }
  }
}

function endlessChain(type: string): MikroInjectError {
  return new MikroInjectError(
    'EVENT_LOOP',
    `Handlers have raised events ${maxDepth} times in a row, last '${type}'. Let one of them raise it only when ` +
      'something has changed',
  );
}
