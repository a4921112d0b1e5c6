import { opened } from '../private-members.ts';
import { ormMajor } from '../require-internals.ts';
import type { DatabaseFamily } from './database-family.ts';
import type { MongoConnection, MongoSession, OpenConnection, Transaction } from './open-connection.ts';

// The ways in which each database ends a transaction that nobody has rolled back.

interface DriverError {
  readonly code?: unknown;
  readonly errno?: number;
  hasErrorLabel?(label: string): boolean;
}

const noSuchTransaction = 251;
const deadlock = 1213;

/** After any failed statement PostgreSQL answers COMMIT by rolling back, and reports no error. */
export function isAbortedOnPostgres(connection: OpenConnection, transaction: Transaction): Promise<boolean> {
  return connection.execute('select 1', [], 'all', transaction, { enabled: false }).then(
    () => false,
    () => true,
  );
}

/** MongoDB ends a transaction at its first failed write. Only the server can tell whether one has failed. */
export async function isAbortedOnMongo(connection: OpenConnection, session: Transaction): Promise<boolean> {
  // Once a commit has been sent, any other command would make the session forget that it can be repeated.
  if (!opened<MongoSession>(session).inTransaction()) return false;
  return opened<MongoConnection>(connection)
    .getDb()
    .collection('mikro_inject_none')
    .findOne({}, { session })
    .then(
      () => false,
      (error: DriverError) => error.code === noSuchTransaction,
    );
}

/** MySQL then rolls back the whole transaction, savepoints included, and later statements commit by themselves. */
export const isMysqlDeadlock = (error: unknown): boolean =>
  (error as DriverError | undefined)?.errno === deadlock;

/** Whether a COMMIT that failed in this way can be sent again, and succeed. */
export function mayStillCommit(family: DatabaseFamily, error: unknown): boolean {
  // Knex gives up the transaction, and Kysely leaves SQLite in it.
  if (family === 'sqlite') return ormMajor > 6;
  return (error as DriverError | undefined)?.hasErrorLabel?.('UnknownTransactionCommitResult') === true;
}
