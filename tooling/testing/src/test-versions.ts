import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../../..');
const node20 = join(root, 'tooling/versions/mikro-orm-6/node_modules/node/bin/node');
const runs = [
  // MariaDB stands for MySQL here, for the sake of time. TEST_MIKRO_ORM=6 npx vitest runs on both.
  { release: '6', node: node20, env: { MYSQL_URL: '' } },
  // These lack the drivers of the servers that are switched off.
  { release: '6-oldest', node: node20, env: { MYSQL_URL: '', MONGODB_URL: '' } },
  { release: '7-oldest', node: process.execPath, env: { MARIADB_URL: '', MYSQL_URL: '', MONGODB_URL: '' } },
  { release: '7-pglite', node: process.execPath, env: {} },
];

const chosen = runs.filter(({ release }) => release === (process.env.TEST_MIKRO_ORM || release));
if (chosen.length === 0) {
  throw new Error(`TEST_MIKRO_ORM must be one of ${runs.map(({ release }) => release).join(', ')}.`);
}

for (const { release, node, env } of chosen) {
  console.log(`\nThe tests on tooling/versions/mikro-orm-${release}`);
  const { status, error } = spawnSync(
    node,
    ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)],
    { cwd: root, env: { ...process.env, ...env, TEST_MIKRO_ORM: release }, stdio: 'inherit' },
  );
  if (error) throw error;
  if (status !== 0) process.exitCode = 1;
}
