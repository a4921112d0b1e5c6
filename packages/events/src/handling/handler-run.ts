import { MikroInjectError } from '@mikro-inject/entity-factory';
import { publishing } from '@mikro-inject/orm/internals';
import { type EntityManager, type MikroORM, RequestContext } from '@mikro-orm/core';
import type { EventRecord } from '../domain-event.ts';
import { decodeEvent } from '../payload/decode.ts';
import type { EventHandler, HandlerScope } from './event-handler.ts';

/** What all runs on one ORM share. */
export interface Host {
  readonly orm: MikroORM;
  readonly scope: HandlerScope | undefined;
}

export interface Job {
  readonly record: EventRecord;
  readonly name: string;
  readonly handler: EventHandler;
  readonly attempt: number;
  /** The handler's entity manager is a fork of this one. */
  readonly source: EntityManager;
  /** Gives that fork its settings, before the scope is entered. */
  prepare?(em: EntityManager): void;
  readonly transaction: publishing.LazySteps;
}

/** One attempt of one handler at one event, in a context and a transaction of its own. */
export class HandlerRun {
  readonly #host: Host;
  readonly #job: Job;
  #transaction: publishing.LazyTransaction | undefined;
  #controller: AbortController | undefined;
  /** Whether the handler has returned and its writes are committed. What fails after that does not undo it. */
  isDone = false;

  constructor(host: Host, job: Job) {
    this.#host = host;
    this.#job = job;
  }

  async start(): Promise<void> {
    const { orm, scope } = this.#host;
    const { record, name, source } = this.#job;
    const event = decodeEvent(record);
    let running: Promise<void> | undefined;
    await publishing.runWithFork(source, record.schema, async (em) => {
      this.#job.prepare?.(em);
      const run = (value?: unknown) => {
        running ??= this.#handle(RequestContext.getEntityManager(em.name) ?? em, event, value);
        // Its error is passed on below, even if the scope ignores it.
        running.catch(() => {});
        return running;
      };
      await (scope ? scope(run, { event, handler: name, orm }) : run());
    });
    if (running) return running;
    throw new MikroInjectError(
      'INVALID_PUBLISHING',
      `The scope option of publishing() returned without calling run(), so '${name}' did not run. Call it, and await it.`,
    );
  }

  /** Gives up on the handler. JavaScript cannot stop it, but nothing that it has written or writes will commit. */
  abort(reason: unknown): void {
    this.#abortController().abort(reason);
    void this.#transaction?.abandon();
  }

  async #handle(em: EntityManager, event: Parameters<EventHandler>[0], scope: unknown): Promise<void> {
    this.#controller?.signal.throwIfAborted();
    const { handler, attempt } = this.#job;
    const transaction = new publishing.LazyTransaction(em, this.#job.transaction);
    this.#transaction = transaction;
    const signal = () => this.#abortController().signal;
    try {
      await handler(event, {
        em,
        scope,
        attempt,
        get signal() {
          return signal();
        },
      });
      await transaction.commit();
      this.isDone = true;
    } catch (error) {
      this.isDone = transaction.hasCommitted;
      await transaction.abandon();
      throw error;
    }
  }

  // Made on demand, since it costs as much as the rest of a run.
  #abortController(): AbortController {
    this.#controller ??= new AbortController();
    return this.#controller;
  }
}
