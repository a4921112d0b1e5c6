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
  /** Cleared at the next turn of the event loop, since the ORM may gain filters and subscribers. */
  isFresh: boolean;
}

const unused = 'No handler has used this transaction.';

/**
 * Two forks and a transaction object cost several times as much as all else in delivering an event. So those that a
 * handler has never looked at serve the next one. Only for handlers whose entity managers would be alike.
 */
export class SpareTransactions {
  readonly #orm: { readonly em: EntityManager };
  readonly #idle = new Set<Spare>();
  /** The handle of a transaction that is over. */
  #ended: object | undefined;

  constructor(orm: { readonly em: EntityManager }) {
    this.#orm = orm;
  }

  /** `body` gets its entity manager from the function that it is given, or from the context. */
  async run(
    steps: TransactionSteps,
    body: (em: () => EntityManager, transaction: HandlerTransaction) => Promise<void>,
  ): Promise<void> {
    this.#ended ??= discard(await this.#open({})).handle;
    const [idle] = this.#idle;
    const spare = idle ?? (await this.#open(steps));
    this.#idle.delete(spare);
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
    if (spare.isFresh) this.#idle.add(spare);
    else discard(spare);
  }

  #open(steps: TransactionSteps): Promise<Spare> {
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
            isFresh: true,
          };
          setImmediate(() => {
            spare.isFresh = false;
            if (this.#idle.delete(spare)) discard(spare);
          });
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
