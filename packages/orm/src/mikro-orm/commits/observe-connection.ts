import { type Connection, EventType } from '@mikro-orm/core';
import type { TransactionObserver } from './write-observer.ts';

/**
 * MikroORM's transaction events cannot be relied on: version 6 sends none for a savepoint, the MySQL driver
 * none for its release, and no version tells whose savepoint it is. The ORM's own connection sees it all.
 */
export function observeConnection(target: Connection, observer: TransactionObserver): void {
  const connection: any = target;
  const { begin, commit, rollback, transactional } = connection;
  const savepoints = new WeakSet<object>();
  const isPostgres = () => connection.getPlatform().getDefaultSchemaName() === 'public';

  // After any failed statement PostgreSQL answers COMMIT by rolling back, and reports no error.
  const isAborted = (transaction: object): Promise<boolean> =>
    connection.execute('select 1', [], 'all', transaction, { enabled: false }).then(
      () => false,
      () => true,
    );

  async function observedCommit(transaction: any, listeners: any, rest: unknown[]): Promise<void> {
    const isOutermost = !savepoints.has(transaction);
    let sent = false;
    let aborted = false;
    const dispatchEvent = async (event: EventType, subject: unknown) => {
      if (event === EventType.afterTransactionCommit) observer.ended(transaction, !aborted);
      await listeners?.dispatchEvent(event, subject);
      if (event !== EventType.beforeTransactionCommit || !isOutermost) return;
      aborted = isPostgres() && observer.hasWork(transaction) && (await isAborted(transaction));
      sent = true;
    };
    try {
      await commit.call(connection, transaction, { dispatchEvent }, ...rest);
      observer.ended(transaction, !transaction.isRolledBack);
    } catch (error) {
      // SQLite under MikroORM 7 stays in the transaction, which can still be mended and committed.
      if (sent && (isPostgres() || transaction.isCompleted?.())) observer.ended(transaction, false);
      throw error;
    }
  }

  connection.begin = async (options?: { ctx?: object }) => {
    const transaction = await begin.call(connection, options);
    if (options?.ctx) savepoints.add(transaction);
    observer.began(transaction, options?.ctx);
    return transaction;
  };
  connection.commit = (transaction: object, listeners: unknown, ...rest: unknown[]) =>
    observer.call(() => observedCommit(transaction, listeners, rest));
  connection.rollback = (transaction: object, ...rest: unknown[]) =>
    observer.call(() =>
      rollback.call(connection, transaction, ...rest).finally(() => observer.ended(transaction, false)),
    );
  connection.transactional = (...args: unknown[]) =>
    observer.call(() => transactional.apply(connection, args));
}
