import { randomBytes } from 'node:crypto';
import { SqliteDriver } from '@mikro-orm/sqlite';
import type { Database } from './databases.ts';
import { mongoOptions } from './mongodb.ts';

/** MikroORM's options for a new, empty database. Drivers load on demand, since not every tested release has each. */
export async function connectionTo({ name, url, hasAtomicFlush }: Database): Promise<object> {
  const dbName = `mikro_inject_${randomBytes(6).toString('hex')}`;
  const clientUrl = url && Object.assign(new URL(url), { pathname: dbName }).href;
  const server = { clientUrl, multipleStatements: true };
  switch (name) {
    case 'SQLite':
      return { driver: SqliteDriver, dbName: ':memory:' };
    case 'PostgreSQL':
      return { ...server, driver: (await import('@mikro-orm/postgresql')).PostgreSqlDriver };
    case 'MariaDB':
      return { ...server, driver: (await import('@mikro-orm/mariadb')).MariaDbDriver };
    case 'MySQL':
      return { ...server, driver: (await import('@mikro-orm/mysql')).MySqlDriver };
    case 'PGlite':
      // @ts-expect-error Only tooling/versions/mikro-orm-7-pglite has it.
      return { driver: (await import('@mikro-orm/pglite')).PgliteDriver, dbName: 'memory://' };
    default:
      return { clientUrl, dbName, implicitTransactions: hasAtomicFlush, ...(await mongoOptions()) };
  }
}
