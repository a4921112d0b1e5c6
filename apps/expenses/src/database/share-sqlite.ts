import { setTimeout } from 'node:timers/promises';

/** The part of Kysely's connection that is used here. */
interface Connection {
  executeQuery(query: { sql: string }): Promise<unknown>;
}

const patience = 30_000;

/** Options for MikroORM that let several instances work on one SQLite file, and outlive a full disk. */
export const sharedSqlite = {
  // The driver's own wait for a lock would stop the whole process.
  driverOptions: { timeout: 0 },
  async onCreateConnection(created: unknown): Promise<void> {
    const connection = created as Connection;
    const execute = connection.executeQuery.bind(connection);
    connection.executeQuery = async (query) => {
      // Two transactions that both read before they write cannot wait for each other, so each locks at once.
      const sql = query.sql === 'begin' ? 'begin immediate' : query.sql;
      const deadline = performance.now() + patience;
      for (;;) {
        try {
          return await execute({ ...query, sql });
        } catch (error) {
          const { code, message } = error as NodeJS.ErrnoException;
          // On a full disk SQLite rolls back by itself. If our rollback then failed, the connection would stay taken.
          if (sql === 'rollback' && message.includes('no transaction is active')) return { rows: [] };
          if (code !== 'SQLITE_BUSY' || performance.now() > deadline) throw error;
          await setTimeout(1 + Math.random() * 4);
        }
      }
    };
  },
};
