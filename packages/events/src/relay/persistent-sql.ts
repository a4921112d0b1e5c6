import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { Sql, Statements } from '../mikro-orm/sql.ts';
import { deadline } from './deadline.ts';
import { outsideRequests } from './outside-requests.ts';

/** Each conflict means that another relay got on, so more than a few in a row are rare. */
const maxConflicts = 20;

/**
 * `sql` for a relay's own work: a statement that loses a race is sent again, and one that has no answer after
 * `patience` fails. What runs in a transaction is left to whoever owns that.
 */
export function persistentSql(sql: Sql, patience: number): Sql {
  function inTime<T>(send: (statements: Statements) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    return new Promise((resolve, reject) => {
      const settled = () => {
        cancel();
        sql.onClose.delete(closed);
      };
      const giveUp = (problem: string) => {
        settled();
        controller.abort();
        // By then the pool has dropped the connection, so a close() that follows does not trip over it.
        setImmediate(
          reject,
          new MikroInjectError('DATABASE_UNRESPONSIVE', `A query of the relay ${problem}.`),
        );
      };
      const closed = () =>
        giveUp('was under way when the ORM closed its connections, as orm.reconnect() does');
      const cancel = deadline(patience, () =>
        giveUp(
          `got no answer in ${patience} ms. Look for a broken network, a lock on the outbox table, or a pool ` +
            'whose connections are all in use',
        ),
      );
      sql.onClose.add(closed);
      // A handler can be what sets this off, and its context would give the connection a tenant's role.
      outsideRequests(() => send(sql.until(controller.signal)))
        .finally(settled)
        .then(resolve, (error) => controller.signal.aborted || reject(error));
    });
  }

  async function insist<T>(send: (statements: Statements) => Promise<T>): Promise<T> {
    for (let conflicts = 0; ; conflicts++) {
      try {
        return await inTime(send);
      } catch (error) {
        if (conflicts === maxConflicts || !isConflict(error)) throw error;
      }
    }
  }

  return {
    ...sql,
    rows: (statement, parameters, transaction) =>
      transaction
        ? sql.rows(statement, parameters, transaction)
        : insist(({ rows }) => rows(statement, parameters)),
    run: (statement, parameters, transaction) =>
      transaction
        ? sql.run(statement, parameters, transaction)
        : insist(({ run }) => run(statement, parameters)),
    transactional: (work) => insist(({ transactional }) => transactional(work)),
  };
}

/** A deadlock, or a row that has changed since the snapshot. The database has undone the statement. */
function isConflict(error: unknown): boolean {
  const { code, errno } = Object(error);
  return code === '40001' || code === '40P01' || errno === 1213 || errno === 1020;
}
