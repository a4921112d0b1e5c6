import { type EntityManager, TransactionContext } from '@mikro-orm/core';
import { binding, type Context, currentContext } from './context.ts';
import {
  endTransaction,
  flushBefore,
  flushGuests,
  guestsOf,
  handOverGuests,
  hasChanges,
  inTurn,
  markActive,
  neighboursOf,
} from './guests.ts';

/** Extends an entity manager class so that the scopes in one transaction flush as if they were one. */
export function sharingTransactions(Base: any): any {
  return class extends Base {
    async flush(): Promise<void> {
      const context: Context | undefined = this.getContext(false)[binding];
      if (!context) return super.flush();
      await (context.host || context.guests
        ? inTurn(context, () => this.#flush(context))
        : this.#flush(context));
    }

    async #flush(context: Context): Promise<void> {
      if (context.host) await flushBefore(context);
      context.runningFlushes++;
      try {
        await super.flush();
      } finally {
        context.runningFlushes--;
      }
      if (context.guests) await flushGuests(context);
    }

    tryFlush(entityName: any, options: unknown): Promise<void> {
      const context = sharing(this);
      if (!context) return super.tryFlush(entityName, options);
      const meta = this.getMetadata().get(entityName);
      const due = neighboursOf(context).find((other) => hasChanges(other, meta))?.em;
      if (!due) return super.tryFlush(entityName, options);
      markActive(context);
      return TransactionContext.create(due, () => super.tryFlush.call(due, entityName, options)).then(() =>
        markActive(context),
      );
    }

    transactional(
      body: (em: EntityManager) => unknown,
      options?: { propagation?: string },
    ): Promise<unknown> {
      const context: Context | undefined = this.getContext(false)[binding];
      if (!context) return super.transactional(body, options);
      const start = (): Promise<unknown> => this.#transactional(context, body, options);
      const isSavepoint = (options?.propagation ?? 'nested') === 'nested';
      if (!isSavepoint || !sharing(this) || !context.transaction) return start();
      // The savepoint's fork takes over this context's changes, but could not see its neighbours'.
      return inTurn(context, () => flushBefore(context).then(() => flushGuests(context))).then(start);
    }

    /** A scope's `em` that is used in the transaction must get its entities back, and a guest must leave it. */
    async #transactional(
      caller: Context,
      body: (em: EntityManager) => unknown,
      options: unknown,
    ): Promise<unknown> {
      const transactional: Context['transactional'] = caller.isScoped
        ? undefined
        : { enclosing: currentContext(caller.em), onSuccess: [] };
      let inner: Context | undefined;
      try {
        const result = await super.transactional((em: any) => {
          if (em !== caller.em) inner = em[binding];
          if (inner) inner.transactional = transactional;
          return body(em);
        }, options);
        for (const callback of transactional?.onSuccess ?? []) callback();
        if (inner?.guests) handOverGuests(inner, caller);
        return result;
      } finally {
        if (inner) inner.transactional = undefined;
      }
    }

    commit(): Promise<void> {
      return ending(this, () => super.commit());
    }

    rollback(): Promise<void> {
      return ending(this, () => super.rollback());
    }

    clear(): void {
      super.clear();
      const context = sharing(this);
      if (context) for (const { em } of guestsOf(context)) em.getUnitOfWork(false).clear();
    }
  };
}

function sharing(em: any): Context | undefined {
  const context: Context | undefined = em.getContext(false)[binding];
  return context?.host || context?.guests ? context : undefined;
}

async function ending(em: any, end: () => Promise<void>): Promise<void> {
  const transaction = em.getTransactionContext();
  const context: Context | undefined = em.getContext(false)[binding];
  await end();
  if (transaction && (context?.host || context?.guests)) endTransaction(context, transaction);
}
