export interface Database {
  readonly name:
    | 'SQLite'
    | 'PostgreSQL'
    | 'MariaDB'
    | 'MySQL'
    | 'PGlite'
    | 'MongoDB'
    | 'MongoDB with transactions';
  /** The databases of one family differ in little. */
  readonly family: 'sqlite' | 'postgresql' | 'mysql' | 'mongodb';
  /** Whether a flush that fails is undone. */
  readonly hasAtomicFlush: boolean;
  /** Of the server, if there is one. */
  readonly url?: string;
}

export const sqlite: Database = { name: 'SQLite', family: 'sqlite', hasAtomicFlush: true };

/** Only for files named `*.pglite.test.ts`, which run on a MikroORM release that has its driver. */
export const pglite: Database = { name: 'PGlite', family: 'postgresql', hasAtomicFlush: true };

/** SQLite, and each SQL server whose URL is set. */
export const databases: readonly Database[] = [
  sqlite,
  ...server('PostgreSQL', 'postgresql', process.env.POSTGRES_URL),
  ...server('MariaDB', 'mysql', process.env.MARIADB_URL),
  ...server('MySQL', 'mysql', process.env.MYSQL_URL),
];

/** A replica set, without and with `implicitTransactions`, if its URL is set. */
export const mongoDatabases: readonly Database[] = [
  ...server('MongoDB', 'mongodb', process.env.MONGODB_URL),
  ...server('MongoDB with transactions', 'mongodb', process.env.MONGODB_URL),
];

/** For a test that is not about SQL. */
export const allDatabases: readonly Database[] = [...databases, ...mongoDatabases];

function server(name: Database['name'], family: Database['family'], url: string | undefined): Database[] {
  return url ? [{ name, family, hasAtomicFlush: name !== 'MongoDB', url }] : [];
}
