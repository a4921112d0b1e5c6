import { type Configuration, EventType } from '@mikro-orm/core';
import { opened } from '../private-members.ts';
import { familyOf } from './database-family.ts';
import { isAbortedOnPostgres, isMysqlDeadlock, mayStillCommit } from './lost-transactions.ts';
import type { OpenConnection, Transaction, TransactionListeners } from './open-connection.ts';
import type { TransactionObserver } from './write-observer.ts';

/**
 * MikroORM's transaction events cannot be relied on: version 6 sends none for a savepoint, the MySQL driver
 * none for its release, and no version tells whose savepoint it is. The ORM's own connection sees it all.
 */
export function observeConnection(config: Configuration, observer: TransactionObserver): void {
  const connection = opened<OpenConnection>(config.getDriver().getConnection('write'));
  const family = familyOf(config.getPlatform());
  const savepoints = new WeakSet<Transaction>();
  // Looked up at each call, so that this stays above a subclass which another extension gives the connection.
  const own: Partial<OpenConnection> = { ...connection };
  const next = <Name extends keyof OpenConnection>(name: Name): OpenConnection[Name] =>
    (own[name] ?? Object.getPrototypeOf(connection)[name]).bind(connection);

  async function commit(
    transaction: Transaction,
    listeners: TransactionListeners | undefined,
    rest: unknown[],
  ) {
    const isOutermost = !savepoints.has(transaction);
    let sent = false;
    let aborted = false;
    const dispatchEvent: TransactionListeners['dispatchEvent'] = async (event, subject) => {
      if (event === EventType.afterTransactionCommit) observer.ended(transaction, !aborted);
      await listeners?.dispatchEvent(event, subject);
      if (event !== EventType.beforeTransactionCommit || !isOutermost) return;
      if (family === 'postgresql' && observer.hasWork(transaction))
        aborted = await isAbortedOnPostgres(connection, transaction);
      sent = true;
    };
    try {
      await next('commit')(transaction, { dispatchEvent }, ...rest);
      observer.ended(transaction, !transaction.isRolledBack);
    } catch (error) {
      if (sent && !mayStillCommit(family, error)) observer.ended(transaction, false);
      throw error;
    }
  }

  connection.begin = async (options) => {
    const transaction = await next('begin')(options);
    // MongoDB has no savepoints: given a session, it starts that session's next transaction.
    const parent = options?.ctx === transaction ? undefined : options?.ctx;
    if (parent) savepoints.add(transaction);
    observer.began(transaction, parent);
    return transaction;
  };
  connection.commit = (transaction, listeners, ...rest) =>
    observer.call(() => commit(transaction, listeners, rest));
  connection.rollback = (transaction, ...rest) =>
    observer.call(() =>
      next('rollback')(transaction, ...rest).finally(() => observer.ended(transaction, false)),
    );
  connection.transactional = (...args) => observer.call(() => next('transactional')(...args));

  if (family !== 'mysql') return;
  connection.execute = (query, parameters, method, transaction, ...rest) => {
    const executing = next('execute')(query, parameters, method, transaction, ...rest);
    if (!transaction) return executing;
    return executing.catch((error) =>
      observer.call(async () => {
        if (isMysqlDeadlock(error)) observer.aborted(transaction);
        throw error;
      }),
    );
  };
}
