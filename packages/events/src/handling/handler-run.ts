import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import type { DomainEvent, EventRecord } from '../domain-event.ts';
import { innermostManager, runWithFork, transact } from '../mikro-orm/handler-context.ts';
import { HandlerTransaction, type TransactionSteps } from '../mikro-orm/handler-transaction.ts';
import type { SpareTransactions } from '../mikro-orm/spare-transactions.ts';
import { applyStoredContext, decodeContext, hasSettings } from '../outbox/stored-context.ts';
import { decodeEvent } from '../payload/decode.ts';
import type { EventHandler, HandlerContext, HandlerScope } from './event-handler.ts';

export type { TransactionSteps };

/** What all runs on one ORM share. */
export interface Host {
  readonly orm: MikroORM;
  readonly scope: HandlerScope | undefined;
  readonly spares: SpareTransactions;
}

export interface Job {
  readonly record: EventRecord;
  readonly name: string;
  readonly handler: EventHandler;
  readonly attempt: number;
  /** In memory, the entity manager that flushed, of which the handler's is a fork. */
  readonly source?: EntityManager;
  /** The text of the row's `context` column. */
  readonly context: string | null;
  readonly transaction: TransactionSteps;
}

/** One attempt of one handler at one event: `em.fork().transactional(handler)`, inside the `scope` option. */
export class HandlerRun {
  readonly #host: Host;
  readonly #job: Job;
  #carried: unknown;
  #transaction: HandlerTransaction | undefined;
  #controller: AbortController | undefined;
  /** Whether the `scope` option has put the handler inside a transaction of its own, which is the one that commits. */
  #isNested = false;
  #hasFinished = false;

  constructor(host: Host, job: Job) {
    this.#host = host;
    this.#job = job;
  }

  /** Whether the handler has returned and its writes are committed. What fails after that does not undo it. */
  get isDone(): boolean {
    return this.#hasFinished || (!this.#isNested && !!this.#transaction?.hasCommitted);
  }

  /** Made on demand, since few handlers look at it and it is not cheap. */
  get controller(): AbortController {
    this.#controller ??= new AbortController();
    return this.#controller;
  }

  /** Settles when the handler and its scope are over, and its connection is free. */
  async start(): Promise<void> {
    const { scope, orm, spares } = this.#host;
    const { record, source, transaction: steps } = this.#job;
    const event = decodeEvent(record);
    const context = decodeContext(this.#job.context);
    this.#carried = context.carried;
    if (source || scope || record.schema !== undefined || hasSettings(context)) {
      await runWithFork(
        { source: source ?? orm.em, schema: record.schema, needsTransaction: !source },
        (fork) => {
          applyStoredContext(fork, context);
          return scope ? this.#handleIn(scope, event, fork) : this.#transact(fork, event, undefined);
        },
      );
    } else {
      await spares.run(steps, (em, transaction) => {
        this.#transaction = transaction;
        return this.#handle(event, em, undefined);
      });
    }
    this.#hasFinished = true;
  }

  /**
   * Gives up on the handler. JavaScript cannot stop it, but nothing more of it reaches the database. Resolves when its
   * connection is free. Only a commit that was already under way can still succeed, which `isDone` then tells.
   */
  async abort(reason: unknown): Promise<void> {
    const aborting = this.#hasFinished ? undefined : this.#transaction?.abort();
    this.controller.abort(reason);
    await aborting;
  }

  async #handleIn(scope: HandlerScope, event: DomainEvent, fork: EntityManager): Promise<void> {
    const { name } = this.#job;
    let running: Promise<void> | undefined;
    const run = (value?: unknown) => {
      running ??= this.#transact(innermostManager(fork), event, value);
      // Its error is passed on below, even if the scope ignores it.
      running.catch(() => {});
      return running;
    };
    try {
      await scope(run, { event, handler: name, orm: this.#host.orm, carried: this.#carried });
    } finally {
      await running?.catch(() => {});
    }
    if (running) return running;
    throw new MikroInjectError(
      'INVALID_PUBLISHING',
      `The scope option of publishing() returned without calling run(), so '${name}' did not run. Call it, and await it.`,
    );
  }

  async #transact(em: EntityManager, event: DomainEvent, scope: unknown): Promise<void> {
    this.#isNested = em.isInTransaction();
    this.#transaction = new HandlerTransaction(this.#job.transaction);
    await transact(em, this.#transaction, (inner) => this.#handle(event, () => inner, scope));
  }

  async #handle(event: DomainEvent, em: () => EntityManager, scope: unknown): Promise<void> {
    this.#controller?.signal.throwIfAborted();
    await this.#job.handler(event, new HandlerArgument(this, em, scope, this.#job.attempt, this.#carried));
  }
}

class HandlerArgument implements HandlerContext {
  readonly #run: HandlerRun;
  readonly #em: () => EntityManager;
  readonly scope: unknown;
  readonly attempt: number;
  readonly carried: unknown;

  constructor(run: HandlerRun, em: () => EntityManager, scope: unknown, attempt: number, carried: unknown) {
    this.#run = run;
    this.#em = em;
    this.scope = scope;
    this.attempt = attempt;
    this.carried = carried;
  }

  get em(): EntityManager {
    return this.#em();
  }

  get signal(): AbortSignal {
    return this.#run.controller.signal;
  }
}
