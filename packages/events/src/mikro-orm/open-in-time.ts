import { MikroInjectError } from '@mikro-inject/entity-factory';
import { subclassInPlace } from '@mikro-inject/orm/internals';
import { type EntityManager, LockMode } from '@mikro-orm/core';
import { type LazyTransaction, lazyOf } from './lazy-transaction.ts';
import { dialectOf } from './sql.ts';

const always = () => true;
const isSelect = (sql: unknown) => typeof sql === 'string' && /^\s*select\b/i.test(sql);
const locks = (mode: LockMode | undefined) =>
  mode !== undefined && mode !== LockMode.NONE && mode !== LockMode.OPTIMISTIC;
const locksRows = (_em: unknown, [, , options]: any[]) => locks(options?.lockMode);

/** The methods that need the transaction, with a test of whether one call does. */
const needsTransaction: Record<string, (em: EntityManager, args: any[]) => boolean> = {
  flush: always,
  insert: always,
  insertMany: always,
  upsert: always,
  upsertMany: always,
  nativeUpdate: always,
  nativeDelete: always,
  clone: always,
  callRoutine: always,
  lock: always,
  find: locksRows,
  findOne: locksRows,
  transactional: (_em, [, options]) =>
    !['requires_new', 'not_supported', 'never'].includes(options?.propagation),
  // Only SQLite cannot write from a select, and only there does an open transaction keep others waiting.
  execute: (em, [sql]) => !(dialectOf(em.config) === 'sqlite' && isSelect(sql)),
};

const openingBuilder = subclassInPlace(
  (Base) =>
    class extends Base {
      setLockMode(mode: LockMode | undefined, ...rest: unknown[]) {
        if (locks(mode) && !this.context)
          this.context = openTransaction(this.em, 'A query builder that locks');
        return super.setLockMode(mode, ...rest);
      }

      clone(...args: unknown[]) {
        return openingBuilder(super.clone(...args));
      }

      async execute(...args: unknown[]) {
        const transaction = lazyOf(this.em);
        if (!['SELECT', 'COUNT', undefined].includes(this.type)) await transaction?.open();
        this.context ??= transaction?.current;
        return super.execute(...args);
      }
    },
) as (builder: unknown) => unknown;

/** Extends an entity manager class so that an instance which has a `LazyTransaction` opens it in time. */
export function withLazyTransactions(Base: any): any {
  class Lazy extends Base {}
  const around = (
    name: string,
    method: (em: any, args: any[], transaction: LazyTransaction, proceed: () => any) => unknown,
  ) => {
    const original = Base.prototype[name];
    if (!original) return;
    const value = function (this: any, ...args: any[]): unknown {
      const transaction = lazyOf(this);
      return transaction
        ? method(this, args, transaction, () => original.apply(this, args))
        : original.apply(this, args);
    };
    Object.defineProperty(Lazy.prototype, name, { value, writable: true, configurable: true });
  };

  for (const [name, test] of Object.entries(needsTransaction)) {
    around(name, (em, args, transaction, proceed) =>
      test(em, args) ? transaction.open().then(proceed) : proceed(),
    );
  }
  for (const name of ['begin', 'commit', 'rollback']) {
    around(name, (_em, _args, { isActing }, proceed) =>
      isActing ? proceed() : Promise.reject(needsTransactional(`em.${name}()`)),
    );
  }
  around('fork', (_em, [options], transaction, proceed) => {
    const fork = proceed();
    if (options?.keepTransactionContext && !transaction.current) transaction.shareWith(fork);
    return fork;
  });
  around('createQueryBuilder', (_em, _args, _transaction, proceed) => openingBuilder(proceed()));
  around(
    'getKysely',
    (em, _args, _transaction, proceed) => openTransaction(em, 'em.getKysely()') && proceed(),
  );
  return Lazy;
}

/** Hands the reads that have no transaction to the `LazyTransaction` of their context. `em` is the global one. */
export function routeReads(em: EntityManager): void {
  if (dialectOf(em.config) !== 'sqlite') return;
  const connection: any = em.getConnection('write');
  const execute = connection.execute.bind(connection);
  connection.execute = (
    sql: unknown,
    parameters: unknown,
    method: unknown,
    given: unknown,
    ...rest: unknown[]
  ) => {
    const send = (transaction: unknown) => execute(sql, parameters, method, transaction, ...rest);
    const transaction = !given && isSelect(sql) ? lazyOf(em) : undefined;
    return transaction ? transaction.read(send) : send(given);
  };
}

/** For what is synchronous, and so cannot wait for the transaction to begin. */
function openTransaction(em: EntityManager, what: string): object {
  const transaction = lazyOf(em)?.current;
  if (!transaction) throw needsTransactional(what);
  return transaction;
}

function needsTransactional(what: string): MikroInjectError {
  return new MikroInjectError(
    'HANDLER_TRANSACTION',
    `${what} cannot join the transaction of an event handler, which begins at its first write and commits when ` +
      'it returns. Put that work in em.transactional().',
  );
}
