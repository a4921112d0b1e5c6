const servers = {
  PostgreSQL: 'POSTGRES_URL',
  MariaDB: 'MARIADB_URL',
  MySQL: 'MYSQL_URL',
  MongoDB: 'MONGODB_URL',
  Redis: 'REDIS_URL',
};

/** Vitest's global set-up. Reports at the end, where the note cannot scroll away. */
export default function reportSkipped(): () => void {
  return () => {
    for (const [server, variable] of Object.entries(servers)) {
      if (!process.env[variable]) console.log(`Skipped the tests on ${server}: ${variable} is not set.`);
    }
    if (!process.env.SLOW) console.log('Skipped the browser, process and Jest runs: SLOW is not set.');
  };
}
