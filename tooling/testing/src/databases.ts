export interface Database {
  readonly name: 'SQLite' | 'PostgreSQL' | 'MariaDB';
  readonly url?: string;
}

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
