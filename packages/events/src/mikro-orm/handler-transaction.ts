import { setTimeout } from 'node:timers/promises';
import { AsyncSlot } from '@mikro-inject/orm/internals';
import { EventType } from '@mikro-orm/core';
import { handlerEnded, needsTransactional, otherLevel, rolledBack } from '../handling/handler-errors.ts';
import type { TransactionDialect } from './transaction-dialects.ts';
import type { Alone, Gate, Wire } from './wire.ts';

/** None is called for a handler that needs no transaction. A throw rolls back. */
export interface TransactionSteps {
  /** Before a connection is taken. */
  beforeBegin?(): Promise<void>;
  afterBegin?(transaction: object): Promise<void>;
  /** After the last flush. */
  beforeCommit?(transaction: object): Promise<void>;
}

export interface Listeners {
  dispatchEvent(event: EventType, transaction?: object): Promise<void>;
}

/** The transaction that MikroORM was asked for, and has not begun yet. */
export interface Deferred {
  readonly wire: Wire;
  readonly dialect: TransactionDialect;
  readonly listeners: Listeners | undefined;
  /** On a database with one connection, which a handler that only reads must not keep from the application. */
  readonly waitsForWrite: boolean;
  /** Whether it is a savepoint in a transaction that the `scope` option opened. */
  readonly isNested: boolean;
  begin(isolationLevel: string | undefined): Promise<object>;
  commit(transaction: object): Promise<void>;
  rollback(transaction: object): Promise<void>;
  /** Rolls the handle back as MikroORM would, so that all who observe the connection hear of it. */
  announceRollback(): Promise<void>;
  /** Destroys the connection's socket. Returns whether that alone has freed its place in the pool. */
  cut(): Promise<boolean>;
  rows(sql: string): Promise<Record<string, string>[]>;
}

const ignore = (): void => {};

/** A request to cancel can reach the server before its statement does. */
const cancelInterval = 500;

/** How long after an abort a connection may take to come free. */
const patience = 2000;

/** The transaction that is waiting for the calling code in order to begin, and that this cannot wait for. */
const starting = /* @__PURE__ */ new AsyncSlot<HandlerTransaction>();

/** Begins a handler's transaction at its first statement, sends one statement at a time, and none after the end. */
export class HandlerTransaction implements Gate {
  steps: TransactionSteps;
  readonly streams: Set<() => unknown> = new Set();
  /** True as well when a listener has thrown after the commit. */
  hasCommitted = false;
  isAborted = false;
  /** Whether it is not the handler's own, but one that the handler asked for with `requires_new`. */
  isSeparate = false;
  readonly #separate = new Set<HandlerTransaction>();
  #deferred!: Deferred;
  #level: string | undefined;
  #isLocking = false;
  #opening: Promise<void> | undefined;
  #begun: object | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isSending = false;
  /** The last error of a statement, until the transaction is known to have survived it. */
  #doubt: { readonly error: unknown } | undefined;
  #refusal: (() => Error) | undefined;
  #rollback: Promise<void> | undefined;
  #isFailing = false;
  #holdsConnection = false;

  constructor(steps: TransactionSteps) {
    this.steps = steps;
  }

  defer(deferred: Deferred): void {
    this.#deferred = deferred;
  }

  get handle(): object {
    return this.#deferred.wire.handle;
  }

  get hasFailed(): boolean {
    return this.#isFailing && !this.hasCommitted;
  }

  get isUnused(): boolean {
    return !this.#opening && !this.#refusal;
  }

  /** Runs `work` with a transaction that commits by itself, and that a timeout ends along with this one. */
  async withSeparate<T>(work: (transaction: HandlerTransaction) => Promise<T>): Promise<T> {
    const transaction = new HandlerTransaction({});
    transaction.isSeparate = true;
    this.#separate.add(transaction);
    try {
      return await work(transaction);
    } finally {
      this.#separate.delete(transaction);
    }
  }

  /** SQLite has no SQL for a lock, so it is the transaction itself that keeps others out. */
  expectLock(): void {
    this.#isLocking = true;
  }

  /** Returns a promise only if the level can no longer be chosen. */
  requireLevel(level: string): Promise<void> | undefined {
    if (!this.#opening && !this.#deferred.isNested) this.#level ??= level;
    if (this.#level === level) return undefined;
    return (async () => {
      const actual = this.#level ?? (await this.#deferred.dialect.defaultLevel(this.#deferred.rows));
      if (actual !== level) throw otherLevel(level, actual);
    })();
  }

  async open(): Promise<void> {
    this.#assertUsable();
    if (starting.get() !== this) {
      this.#opening ??= starting.with(this, () => this.#begin());
      await this.#opening;
    } else if (!this.#begun)
      throw needsTransactional('A savepoint or a stream in a beforeTransactionStart listener');
  }

  async send<T>(inside: () => Promise<T>, alone?: Alone<T>): Promise<T> {
    if (alone && this.#goesAlone(alone.sql)) return this.#inTurn(alone.send);
    await this.open();
    return this.#inTurn(async () => {
      this.#isSending = true;
      try {
        return await inside();
      } catch (error) {
        await this.#statementFailed(error);
        throw error;
      } finally {
        this.#isSending = false;
      }
    });
  }

  async unwind(inside: () => Promise<unknown>): Promise<void> {
    try {
      await this.send(inside);
    } catch (error) {
      // What the savepoint wrote is still there, so nothing may commit. The error that led here is the one to report.
      this.#refusal ??= () => rolledBack(error);
    }
  }

  async commit(listeners: Listeners | undefined): Promise<void> {
    if (this.#opening) {
      await this.#opening;
      await this.#closeStreams();
      await this.#inTurn(() => this.#assertIntact());
      await this.steps.beforeCommit?.(this.handle);
      await listeners?.dispatchEvent(EventType.beforeTransactionCommit, this.handle);
    } else {
      // Nothing may begin from here on, or it would miss the steps above.
      this.#opening = Promise.reject(handlerEnded());
      this.#opening.catch(ignore);
    }
    await this.#inTurn(async () => {
      await this.#assertIntact();
      this.#assertUsable();
      this.#refusal = handlerEnded;
      if (this.#begun) await this.#deferred.commit(this.#begun);
      this.hasCommitted = true;
      this.#holdsConnection = false;
    });
    if (this.#begun) await listeners?.dispatchEvent(EventType.afterTransactionCommit, this.handle);
  }

  /** May be called again, also during or after the commit, which it does not undo. */
  rollback(listeners: Listeners | undefined): Promise<void> {
    this.#fail();
    this.#rollback ??= this.#undo(listeners);
    return this.#rollback;
  }

  /** Ends it whatever the handler is doing. Resolves when its connections are free. */
  async abort(): Promise<void> {
    await Promise.all([this.#abort(), ...Array.from(this.#separate, (transaction) => transaction.abort())]);
  }

  async #abort(): Promise<void> {
    this.isAborted = true;
    this.#fail();
    if (!this.#deferred) return;
    const cut = this.#cutIfStuck();
    this.#lastTurn = this.#cancelUntil(this.#lastTurn, cut);
    const rollback = this.rollback(this.#deferred.listeners).catch(ignore);
    await Promise.race([rollback, cut.then((isFree) => (isFree ? undefined : rollback))]);
    if (!this.hasCommitted) void this.#deferred.announceRollback().catch(ignore);
  }

  #goesAlone(sql: string): boolean {
    // Listeners that run before the start are outside the transaction in plain MikroORM too.
    if (this.#opening) return !this.#begun && starting.get() === this;
    const { waitsForWrite, dialect } = this.#deferred;
    return waitsForWrite && !this.#isLocking && dialect.onlyReads(sql);
  }

  async #begin(): Promise<void> {
    const { wire, listeners, begin, isNested } = this.#deferred;
    // That step may need a connection of its own, and the scope may hold the only one.
    if (!isNested) await this.steps.beforeBegin?.();
    await listeners?.dispatchEvent(EventType.beforeTransactionStart);
    await this.#inTurn(async () => {
      this.#begun = await begin(this.#level);
      await wire.attach(this.#begun);
      this.#holdsConnection = !isNested;
    });
    await listeners?.dispatchEvent(EventType.afterTransactionStart, wire.handle);
    await this.steps.afterBegin?.(wire.handle);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#lastTurn.then(() => {
      this.#assertUsable();
      return work();
    });
    this.#lastTurn = result.catch(ignore);
    return result;
  }

  async #statementFailed(error: unknown): Promise<void> {
    const { dialect, wire } = this.#deferred;
    if (this.isAborted) throw handlerEnded();
    this.#doubt = { error };
    if (await dialect.hasRolledBack(wire.run)) this.#refusal ??= () => rolledBack(error);
  }

  async #assertIntact(): Promise<void> {
    const { dialect, wire } = this.#deferred;
    if (this.#doubt && (await dialect.isAborted(wire.run))) throw rolledBack(this.#doubt.error);
    this.#doubt = undefined;
  }

  #assertUsable(): void {
    if (this.#refusal) throw this.#refusal();
  }

  #fail(): void {
    this.#isFailing = true;
    this.#refusal = handlerEnded;
  }

  /** Each request is awaited, since one that came late would stop a statement of the connection's next user. */
  async #cancelUntil(idle: Promise<unknown>, cut: Promise<unknown>): Promise<void> {
    let isCut = false;
    void cut.then(() => {
      isCut = true;
    });
    while (this.#isSending && !isCut) {
      await Promise.race([this.#deferred.wire.cancel().catch(ignore), cut]);
      await Promise.race([idle, setTimeout(cancelInterval, undefined, { ref: false })]);
    }
    await idle;
  }

  /** Stays pending if there is no need. */
  async #cutIfStuck(): Promise<boolean> {
    await setTimeout(patience, undefined, { ref: false });
    return this.#holdsConnection ? this.#deferred.cut() : new Promise(ignore);
  }

  async #closeStreams(): Promise<void> {
    if (this.streams.size === 0) return;
    const closing = [...this.streams].map(async (close) => close());
    this.streams.clear();
    await Promise.allSettled(closing);
  }

  async #undo(listeners: Listeners | undefined): Promise<void> {
    const { wire, rollback, isNested } = this.#deferred;
    await this.#closeStreams();
    for (let awaited: unknown; awaited !== this.#lastTurn; await awaited) awaited = this.#lastTurn;
    if (!this.#begun || this.hasCommitted) return;
    try {
      await listeners?.dispatchEvent(EventType.beforeTransactionRollback, wire.handle);
    } finally {
      // It fails on a connection that has dropped, of which the handler's own error tells.
      await rollback(this.#begun)
        .catch(() => (isNested ? undefined : wire.release()))
        .catch(ignore);
      this.#holdsConnection = false;
    }
    await listeners?.dispatchEvent(EventType.afterTransactionRollback, wire.handle);
  }
}
