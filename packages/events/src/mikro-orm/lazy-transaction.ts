import { MikroInjectError } from '@mikro-inject/entity-factory';
import { holdsNothing } from '@mikro-inject/orm/internals';
import { type EntityManager, TransactionContext, TransactionEventBroadcaster } from '@mikro-orm/core';
import { runAs } from './handler-context.ts';
import { dialectOf } from './sql.ts';

const lazy = Symbol('lazy transaction');

export interface LazySteps {
  /** Whether to write without a transaction where the ORM has none, rather than fail. */
  readonly isOptional?: boolean;
  beforeBegin?(): Promise<void>;
  afterBegin?(transaction: object): Promise<void>;
  /** After the last flush. A throw rolls back. */
  beforeCommit?(transaction: object): Promise<void>;
}

/** A transaction around everything that one entity manager does, which begins only when that first writes. */
export class LazyTransaction {
  readonly #em: EntityManager;
  readonly #steps: LazySteps;
  #opening: Promise<void> | undefined;
  #beginning: Promise<void> | undefined;
  #committing: Promise<void> | undefined;
  /** The forks that asked to keep the transaction before it had begun. */
  readonly #forks: EntityManager[] = [];
  /** The last of the reads that were sent before it began. */
  #reading: Promise<unknown> | undefined;
  #transaction: object | undefined;
  #isAbandoned = false;
  /** While it begins: the context of that call, and so of the listeners that it waits for. */
  #starter: TransactionContext | undefined;
  /** Set while this class itself calls commit. */
  isActing = false;
  /** True as well when a hook has thrown after the commit. */
  hasCommitted = false;

  constructor(em: EntityManager, steps: LazySteps) {
    this.#em = em;
    this.#steps = steps;
    (em as any)[lazy] = this;
  }

  get current(): object | undefined {
    return this.#transaction;
  }

  /** Whether the transaction is waiting for the calling code, which therefore cannot wait for it. */
  get isWaitingForCaller(): boolean {
    return this.#starter !== undefined && this.#starter === TransactionContext.currentTransactionContext();
  }

  async open(): Promise<void> {
    this.#assertAlive();
    this.#opening ??= this.#begin();
    await this.#opening;
    this.#assertAlive();
  }

  shareWith(fork: EntityManager): void {
    (fork as any)[lazy] = this;
    this.#forks.push(fork);
  }

  /** SQLite has one connection, so a read that the transaction overtakes must join it or wait for ever. */
  async read<T>(send: (transaction: object | undefined) => Promise<T>): Promise<T> {
    if (this.#beginning) {
      await Promise.allSettled([this.#beginning]);
      return send(this.#committing ? undefined : this.#transaction);
    }
    const result = send(undefined);
    this.#reading = result;
    return result;
  }

  /** Flushes and commits, if there can be anything to write. */
  async commit(): Promise<void> {
    if (this.#opening || !holdsNothing(this.#em)) {
      await runAs(this.#em, () => this.#em.flush());
      this.#assertAlive();
    }
    const transaction = this.#transaction;
    if (transaction) {
      await this.#steps.beforeCommit?.(transaction);
      this.#assertAlive();
      this.#committing = this.#callCommit().finally(() => {
        this.hasCommitted = !runAs(this.#em, () => this.#em.isInTransaction());
        if (this.hasCommitted) this.#transaction = undefined;
      });
      await this.#committing;
    }
    for (const em of [this.#em, ...this.#forks]) (em as any)[lazy] = undefined;
  }

  /** Rolls back, and refuses whatever the entity manager is asked to write from now on. */
  async abandon(): Promise<void> {
    this.#isAbandoned = true;
    await Promise.allSettled([this.#opening, this.#committing]);
    const transaction = this.#transaction;
    if (!transaction) return;
    this.#transaction = undefined;
    // After em.rollback(), a call that is under way would go on without a transaction. This way it fails.
    const rollback = this.#em
      .getConnection('write')
      .rollback(transaction, new TransactionEventBroadcaster(this.#em));
    // A commit that failed has ended the transaction already, and its error is the one to report.
    await rollback.catch(() => {});
  }

  async #begin(): Promise<void> {
    const { config } = this.#em;
    // MongoDB has transactions only in a replica set, which is what this option then says.
    const hasNone =
      config.get('disableTransactions') || (!dialectOf(config) && !config.get('implicitTransactions'));
    if (hasNone && this.#steps.isOptional) return;
    await this.#steps.beforeBegin?.();
    this.#beginning = Promise.allSettled([this.#reading]).then(async () => {
      await this.#callBegin();
      this.#transaction = runAs(this.#em, () => this.#em.getTransactionContext());
      for (const fork of this.#forks) runAs(fork, () => fork.setTransactionContext(this.#transaction));
    });
    await this.#beginning;
    if (!this.#transaction) {
      throw new MikroInjectError(
        'TRANSACTION_REQUIRED',
        "An event handler's writes need a transaction, but this ORM has them turned off. Remove disableTransactions.",
      );
    }
    await this.#steps.afterBegin?.(this.#transaction);
  }

  async #callBegin(): Promise<void> {
    try {
      await TransactionContext.create(this.#em, () => {
        this.#starter = TransactionContext.currentTransactionContext();
        return this.#em.begin();
      });
    } finally {
      this.#starter = undefined;
    }
  }

  #callCommit(): Promise<void> {
    this.isActing = true;
    try {
      return runAs(this.#em, () => this.#em.commit());
    } finally {
      this.isActing = false;
    }
  }

  #assertAlive(): void {
    if (!this.#isAbandoned) return;
    throw new MikroInjectError(
      'HANDLER_ENDED',
      'This entity manager belongs to an event handler that has failed or run out of time, so it writes nothing ' +
        'more. Await all work inside the handler, and stop when its signal is aborted.',
    );
  }
}

/** The one that `em`, or the context that it stands for, is in. The listeners of its start are in none. */
export function lazyOf(em: any): LazyTransaction | undefined {
  const transaction: LazyTransaction | undefined = em?.getContext(false)[lazy];
  return transaction?.isWaitingForCaller ? undefined : transaction;
}
