import { AsyncResource } from 'node:async_hooks';
import { type EntityManager, TransactionContext } from '@mikro-orm/core';
import { outsideTransactions, runWithFork, transact } from './handler-context.ts';
import { HandlerTransaction, type TransactionSteps } from './handler-transaction.ts';

/** A call of `em.transactional` that has come as far as its body, and waits there. */
interface Spare {
  readonly em: EntityManager;
  readonly transaction: HandlerTransaction;
  readonly inside: AsyncResource;
  /** Ends the body as `outcome` does, and settles as the whole call does. */
  finish(outcome: Promise<void>): Promise<void>;
  readonly madeAt: number;
  isFresh: boolean;
}

/** A fork does not get the filters and subscribers that the ORM gains later, so a spare soon goes stale. */
const maxAge = 100;

const unused = 'No handler has used this transaction.';

/**
 * Two forks and a transaction object cost several times as much as all else in delivering an event. So those that a
 * handler has never looked at serve the next one. Only for handlers whose entity managers would be alike.
 */
export class SpareTransactions {
  readonly #orm: { readonly em: EntityManager };
  readonly #idle: Spare[] = [];
  /** The handle of a transaction that is over. */
  #ended: object | undefined;

  constructor(orm: { readonly em: EntityManager }) {
    this.#orm = orm;
  }

  /** `body` gets its entity manager from the function that it is given, or from the context. */
  async run(
    raisedAt: number,
    steps: TransactionSteps,
    body: (em: () => EntityManager, transaction: HandlerTransaction) => Promise<void>,
  ): Promise<void> {
    this.#ended ??= discard(await this.#open({})).handle;
    const spare = this.#take(raisedAt) ?? (await this.#open(steps));
    spare.transaction.steps = steps;

    let own: EntityManager | undefined;
    let isOver = false;
    const get = () => {
      own ??= isOver ? this.#lateManager() : spare.em;
      return own;
    };
    const running = spare.inside.runInAsyncScope(() =>
      TransactionContext.create(spare.em, () => {
        Object.defineProperty(TransactionContext.currentTransactionContext(), 'em', { get });
        return body(get, spare.transaction);
      }),
    );
    try {
      await running;
    } catch {
      return spare.finish(running);
    }
    if (own || !spare.transaction.isUnused) return spare.finish(running);
    isOver = true;
    if (spare.isFresh) this.#idle.push(spare);
    else discard(spare);
  }

  clear(): void {
    for (const spare of this.#idle.splice(0)) discard(spare);
  }

  /** A handler has all that the ORM had when its event was raised, so a spare must be younger than the event. */
  #take(raisedAt: number): Spare | undefined {
    const spare = this.#idle.pop();
    if (!spare || spare.madeAt > raisedAt) return spare;
    discard(spare);
    return undefined;
  }

  #retire(spare: Spare): void {
    spare.isFresh = false;
    if (this.#idle.includes(spare)) this.clear();
  }

  #open(steps: TransactionSteps): Promise<Spare> {
    const madeAt = Date.now();
    return new Promise((resolve, reject) => {
      const transaction = new HandlerTransaction(steps);
      const wait = (em: EntityManager) =>
        new Promise<void>((end) => {
          const finish = (outcome: Promise<void>) => {
            end(outcome);
            return call;
          };
          const spare = {
            em,
            transaction,
            inside: new AsyncResource('mikro-inject.handler'),
            finish,
            madeAt,
            isFresh: true,
          };
          setTimeout(() => this.#retire(spare), maxAge).unref();
          resolve(spare);
        });
      const plan = { source: this.#orm.em, needsTransaction: true };
      const call = runWithFork(plan, (fork) => transact(fork, transaction, wait));
      call.catch(reject);
    });
  }

  /** For work that a handler left running, and that must not reach the transaction of a later handler. */
  #lateManager(): EntityManager {
    return outsideTransactions(() => {
      const em = this.#orm.em.fork({ disableContextResolution: true });
      em.setTransactionContext(this.#ended);
      return em;
    });
  }
}

function discard({ finish, transaction }: Spare): HandlerTransaction {
  void transaction.rollback(undefined).catch(() => {});
  void finish(Promise.reject(unused));
  return transaction;
}
