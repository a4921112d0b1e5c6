import { opened } from '@mikro-inject/orm/internals';
import { needsTransactional } from '../handling/handler-errors.ts';
import type { Gate, Wire } from './wire.ts';

// The members of Kysely that are used here. It is MikroORM's dependency, so it cannot be imported.

interface Query {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  readonly queryId?: object;
}

interface DatabaseConnection {
  executeQuery(query: Query, options?: object): Promise<unknown>;
  streamQuery(query: Query, ...rest: unknown[]): AsyncIterableIterator<unknown>;
  // These came with Kysely 0.29.
  collectSessionInfo?(): Promise<void>;
  cancelQuery?(provideControlConnection: () => Promise<void>): Promise<void>;
  killSession?(provideControlConnection: () => Promise<void>): Promise<void>;
}

interface ConnectionProvider {
  provideConnection<T>(consumer: (connection: DatabaseConnection) => Promise<T>): Promise<T>;
}

interface Executor extends ConnectionProvider {
  withConnectionProvider(provider: ConnectionProvider): Executor;
}

interface Command<T = unknown> {
  execute(): Promise<T>;
}

export interface Kysely {
  readonly constructor: new (props: object) => Kysely;
  readonly introspection: { readonly constructor: new (db: Kysely) => object };
  getExecutor(): Executor;
  startTransaction(): Command<ControlledTransaction>;
}

interface ControlledTransaction extends Kysely {
  rollback(): Command;
  savepoint(name: string): Command;
  releaseSavepoint(name: string): Command;
  rollbackToSavepoint(name: string): Command;
}

// The pool may have no connection to spare, and waiting for one would keep ours.
const noControlConnection = async (): Promise<void> => {};

export async function kyselyWire(client: () => Kysely, gate: Gate): Promise<Wire> {
  let transaction: ControlledTransaction;
  let connection: DatabaseConnection | undefined;
  const attached = () => connection as DatabaseConnection;

  const gated: DatabaseConnection = {
    executeQuery: (query, options) =>
      gate.send(() => attached().executeQuery(query, options), {
        sql: query.sql,
        send: () =>
          client()
            .getExecutor()
            .provideConnection((other) => other.executeQuery(query, options)),
      }),
    async *streamQuery(query, ...rest) {
      const chunks = await gate.send(async () => attached().streamQuery(query, ...rest));
      const close = () => chunks.return?.();
      gate.streams.add(close);
      try {
        for (;;) {
          const { done, value } = await gate.send(() => chunks.next());
          if (done) return;
          yield value;
        }
      } finally {
        if (gate.streams.delete(close)) await close();
      }
    },
    cancelQuery: async () => connection?.cancelQuery?.(noControlConnection),
    killSession: async () => connection?.killSession?.(noControlConnection),
  };
  const provider: ConnectionProvider = { provideConnection: (consumer) => consumer(gated) };
  const executor = client().getExecutor().withConnectionProvider(provider);

  const handle = await new (client().constructor)({
    config: {},
    dialect: { createIntrospector: (db: Kysely) => new (client().introspection.constructor)(db) },
    // The gate makes statements take turns. Kysely's own queue would also hold up those that begin the transaction.
    executor: { ...provider, withConnectionProvider: () => executor },
    driver: {
      async beginTransaction() {},
      commitTransaction: () => Promise.reject(needsTransactional('commit()')),
      rollbackTransaction: () => Promise.reject(needsTransactional('rollback()')),
      savepoint: (_: unknown, name: string) => gate.send(() => transaction.savepoint(name).execute()),
      releaseSavepoint: (_: unknown, name: string) =>
        gate.send(() => transaction.releaseSavepoint(name).execute()),
      rollbackToSavepoint: (_: unknown, name: string) =>
        gate.unwind(() => transaction.rollbackToSavepoint(name).execute()),
    },
  })
    .startTransaction()
    .execute();

  return {
    handle: Object.defineProperty(handle, 'isCommitted', { get: () => gate.hasCommitted }),
    async attach(begun) {
      transaction = opened<ControlledTransaction>(begun);
      connection = await transaction.getExecutor().provideConnection(async (own) => own);
      await connection.collectSessionInfo?.();
    },
    connection: attached,
    run: async (sql) => attached().executeQuery({ sql, parameters: [] }),
    cancel: async () => gated.cancelQuery?.(noControlConnection),
    // Kysely releases a connection only after a rollback that succeeds, so this one's error is kept from it.
    async release() {
      const own = attached();
      const { executeQuery } = own;
      own.executeQuery = async (query) => {
        own.executeQuery = executeQuery;
        await Promise.allSettled([(async () => own.executeQuery(query))()]);
        return { rows: [] };
      };
      try {
        await transaction.rollback().execute();
      } finally {
        own.executeQuery = executeQuery;
      }
    },
  };
}
