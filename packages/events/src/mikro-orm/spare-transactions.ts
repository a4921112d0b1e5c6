import { AsyncResource } from 'node:async_hooks';
import { type EntityManager, RequestContext, TransactionContext } from '@mikro-orm/core';
import { outsideTransactions, runWithFork, transact } from './handler-context.ts';
import { HandlerTransaction, type TransactionSteps } from './handler-transaction.ts';

/** A call of `em.transactional` that has come as far as its body, and waits there. */
interface Spare {
  readonly em: EntityManager;
  /** Those of its request context. */
  readonly forks: RequestContext['map'];
  readonly transaction: HandlerTransaction;
  readonly inside: AsyncResource;
  readonly generation: number;
  /** Ends the body as `outcome` does, and settles as the whole call does. */
  finish(outcome: Promise<void>): Promise<void>;
}

const unused = 'No handler has used this transaction.';

/**
 * Two forks and a transaction object cost several times as much as all else in delivering an event, and cannot be
 * made at the moment when a handler asks for them, since `em.transactional` is asynchronous. So those that a handler
 * has never seen serve the next one. Only for handlers whose entity managers would be alike.
 */
export class SpareTransactions {
  readonly #orm: { readonly em: EntityManager };
  readonly #idle: Spare[] = [];
  #generation = 0;
  /** The handle of a transaction that is over. */
  #ended: object | undefined;

  constructor(orm: { readonly em: EntityManager }) {
    this.#orm = orm;
  }

  /** `body` gets its entity manager from the function that it is given, or from a context. */
  async run(
    steps: TransactionSteps,
    body: (em: () => EntityManager, transaction: HandlerTransaction) => Promise<void>,
  ): Promise<void> {
    this.#ended ??= await discard(await this.#open());
    const spare = this.#idle.pop() ?? (await this.#open());
    spare.transaction.steps = steps;

    let own: EntityManager | undefined;
    let isOver = false;
    const em = () => {
      own ??= isOver ? this.#lateManager() : spare.em;
      return own;
    };
    const running = enter(spare, em, () => body(em, spare.transaction));
    try {
      await running;
    } catch {
      return spare.finish(running);
    }
    if (own || !spare.transaction.isUnused) return spare.finish(running);
    isOver = true;
    if (spare.generation === this.#generation) this.#idle.push(spare);
    else void discard(spare);
  }

  /** For when a new fork might differ from those made so far. */
  clear(): void {
    this.#generation++;
    if (this.#idle.length > 0) for (const spare of this.#idle.splice(0)) void discard(spare);
  }

  #open(): Promise<Spare> {
    const generation = this.#generation;
    return new Promise((resolve, reject) => {
      const transaction = new HandlerTransaction({});
      const wait = (em: EntityManager) =>
        new Promise<void>((end) => {
          const finish = (outcome: Promise<void>) => {
            end(outcome);
            return call;
          };
          const forks = (RequestContext.currentRequestContext() as RequestContext).map;
          resolve({ em, forks, transaction, inside: newResource(), generation, finish });
        });
      const plan = { source: this.#orm.em, needsTransaction: true };
      const call = runWithFork(plan, (fork) => transact(fork, transaction, wait));
      call.catch(reject);
    });
  }

  /** For work that a handler left running, and that must not reach the transaction of a later handler. */
  #lateManager(): EntityManager {
    const fork = () => this.#orm.em.fork({ disableContextResolution: true });
    // Outside the handler's contexts, which would lead back here.
    const em = outsideTransactions(() => RequestContext.create([], fork));
    em.setTransactionContext(this.#ended);
    return em;
  }
}

const newResource = () => new AsyncResource('mikro-inject.handler');

/** Runs `work` in the spare's body, with contexts of its own that lead to the spare only through `em`. */
function enter(spare: Spare, em: () => EntityManager, work: () => Promise<void>): Promise<void> {
  const forks = () => (em() === spare.em ? spare.forks : new Map([[spare.em.name, em()]]));
  const inContexts = () =>
    RequestContext.create([], () =>
      TransactionContext.create(spare.em, () => {
        Object.defineProperty(RequestContext.currentRequestContext(), 'map', { get: forks });
        Object.defineProperty(TransactionContext.currentTransactionContext(), 'em', { get: em });
        return work();
      }),
    );
  // Before Node 24, `AsyncLocalStorage.enterWith` writes to the resource, where the next handler would find it.
  return spare.inside.runInAsyncScope(newResource).runInAsyncScope(inContexts);
}

/** Leaves the handle as that of a handler that has returned. The body throws, which spares listeners a flush. */
async function discard({ finish, transaction }: Spare): Promise<object> {
  await transaction.commit(undefined);
  void finish(Promise.reject(unused));
  return transaction.handle;
}
