import { MikroInjectError } from '@mikro-inject/entity-factory';
import { type EntityManager, type MikroORM, RequestContext } from '@mikro-orm/core';
import type { DomainEvent, EventRecord } from '../domain-event.ts';
import { runWithFork } from '../mikro-orm/handler-context.ts';
import { type LazySteps, LazyTransaction } from '../mikro-orm/lazy-transaction.ts';
import { applyStoredContext, decodeContext } from '../outbox/stored-context.ts';
import { decodeEvent } from '../payload/decode.ts';
import type { EventHandler, HandlerContext, HandlerScope } from './event-handler.ts';

export type TransactionSteps = LazySteps;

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
  /** The handler's entity manager is a fork of this one, or else of the global one. */
  readonly source?: EntityManager;
  /** The text of the row's `context` column. */
  readonly context?: string | null;
  /** Gives that fork its settings, before the scope is entered. */
  prepare?(em: EntityManager): void;
  readonly transaction: LazySteps;
}

/** One attempt of one handler at one event, in a context and a transaction of its own. */
export class HandlerRun {
  readonly #host: Host;
  readonly #job: Job;
  #transaction: LazyTransaction | undefined;
  #controller: AbortController | undefined;
  #isAbandoned = false;
  #carried: unknown;
  /** Whether the handler has returned and its writes are committed. What fails after that does not undo it. */
  isDone = false;

  constructor(host: Host, job: Job) {
    this.#host = host;
    this.#job = job;
  }

  /** Made on demand, since few handlers look at it and it is not cheap. */
  get controller(): AbortController {
    this.#controller ??= new AbortController();
    return this.#controller;
  }

  async start(): Promise<void> {
    const { scope, orm } = this.#host;
    const { record, source, prepare } = this.#job;
    const event = decodeEvent(record);
    const context = decodeContext(this.#job.context);
    this.#carried = context.carried;
    const onFork = (em: EntityManager) => {
      applyStoredContext(em, context);
      prepare?.(em);
      if (!scope) this.#enclose(em);
    };
    const plan = {
      source: source ?? orm.em,
      schema: record.schema,
      isDeferred: !source && !scope && !prepare && !this.#job.context,
      onFork,
    };
    await runWithFork(plan, (fork) =>
      scope ? this.#handleIn(scope, event, fork()) : this.#handle(event, fork, undefined),
    );
  }

  /** Gives up on the handler. JavaScript cannot stop it, but nothing that it has written or writes will commit. */
  abort(reason: unknown): Promise<void> {
    this.controller.abort(reason);
    return this.#abandon();
  }

  async #handleIn(scope: HandlerScope, event: DomainEvent, fork: EntityManager): Promise<void> {
    const { name } = this.#job;
    let running: Promise<void> | undefined;
    const run = (value?: unknown) => {
      if (running) return running;
      const em = RequestContext.getEntityManager(fork.name) ?? fork;
      this.#enclose(em);
      running = this.#handle(event, () => em, value);
      // Its error is passed on below, even if the scope ignores it.
      running.catch(() => {});
      return running;
    };
    await scope(run, { event, handler: name, orm: this.#host.orm, carried: this.#carried });
    if (running) return running;
    throw new MikroInjectError(
      'INVALID_PUBLISHING',
      `The scope option of publishing() returned without calling run(), so '${name}' did not run. Call it, and await it.`,
    );
  }

  async #handle(event: DomainEvent, em: () => EntityManager, scope: unknown): Promise<void> {
    this.#controller?.signal.throwIfAborted();
    try {
      await this.#job.handler(event, new Context(this, em, scope, this.#job.attempt, this.#carried));
      if (this.#transaction) await this.#transaction.commit();
      this.isDone = true;
    } catch (error) {
      this.isDone = this.#transaction?.hasCommitted ?? false;
      await this.#abandon();
      throw error;
    }
  }

  #enclose(em: EntityManager): void {
    if (this.isDone) return;
    this.#transaction = new LazyTransaction(em, this.#job.transaction);
    if (this.#isAbandoned) void this.#transaction.abandon();
  }

  async #abandon(): Promise<void> {
    this.#isAbandoned = true;
    await this.#transaction?.abandon();
  }
}

class Context implements HandlerContext {
  readonly #run: HandlerRun;
  readonly #em: () => EntityManager;
  readonly scope: unknown;
  readonly carried: unknown;
  readonly attempt: number;

  constructor(run: HandlerRun, em: () => EntityManager, scope: unknown, attempt: number, carried: unknown) {
    this.carried = carried;
    this.#run = run;
    this.#em = em;
    this.scope = scope;
    this.attempt = attempt;
  }

  get em(): EntityManager {
    return this.#em();
  }

  get signal(): AbortSignal {
    return this.#run.controller.signal;
  }
}
