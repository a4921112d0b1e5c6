/** Vitest's global set-up. Reports at the end, where the note cannot scroll away. */
export default function reportSkipped(): () => void {
  return () => {
    if (!process.env.POSTGRES_URL) console.log('Skipped the tests on PostgreSQL: POSTGRES_URL is not set.');
    if (!process.env.MARIADB_URL) console.log('Skipped the tests on MariaDB: MARIADB_URL is not set.');
    if (!process.env.REDIS_URL) console.log('Skipped the tests on Redis: REDIS_URL is not set.');
  };
}
