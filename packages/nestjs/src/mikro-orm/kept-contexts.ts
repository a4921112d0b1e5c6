import type { AsyncLocalStorage } from 'node:async_hooks';
import { opened } from '@mikro-inject/orm/internals';
import { RequestContext, TransactionContext } from '@mikro-orm/core';

interface HasStorage {
  readonly storage: Pick<AsyncLocalStorage<unknown>, 'run' | 'enterWith'>;
}

/**
 * MikroORM's contexts as they are when this is made, to go back to. A guard that opens a context for its request
 * cannot wrap the controller in it, as middleware could.
 */
export class KeptContexts {
  readonly #request = RequestContext.currentRequestContext();
  readonly #transaction = TransactionContext.currentTransactionContext();

  run<T>(work: () => T): T {
    return storageOf(RequestContext).run(this.#request, () =>
      storageOf(TransactionContext).run(this.#transaction, work),
    );
  }

  /** For the rest of the synchronous caller, and whatever that goes on to. */
  enter(): void {
    storageOf(RequestContext).enterWith(this.#request);
    storageOf(TransactionContext).enterWith(this.#transaction);
  }
}

function storageOf(contextClass: object): HasStorage['storage'] {
  return opened<HasStorage>(contextClass).storage;
}
