import { Utils } from '@mikro-orm/core';

export interface Database {
  readonly name: 'SQLite' | 'PostgreSQL' | 'MariaDB';
  readonly url?: string;
}

/** The MikroORM release under test, which TEST_MIKRO_ORM selects. */
export const ormVersion: string = Utils.getORMVersion();
export const ormMajor: number = Number.parseInt(ormVersion, 10);

export const sqlite: Database = { name: 'SQLite' };

/** SQLite, and each server whose URL is set. */
export const databases: readonly Database[] = [
  sqlite,
  ...server('PostgreSQL', process.env.POSTGRES_URL),
  ...server('MariaDB', process.env.MARIADB_URL),
];

function server(name: Database['name'], url: string | undefined): Database[] {
  return url ? [{ name, url }] : [];
}
