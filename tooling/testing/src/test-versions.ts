import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../../..');
const runs = [
  { node: join(root, 'tooling/mikro-orm-6/node_modules/node/bin/node'), env: { TEST_MIKRO_ORM: '6' } },
  // The MariaDB driver is not among this release's dependencies.
  { node: process.execPath, env: { TEST_MIKRO_ORM: '7-oldest', MARIADB_URL: '' } },
];

for (const { node, env } of runs) {
  console.log(`\nThe packages' tests on tooling/mikro-orm-${env.TEST_MIKRO_ORM}`);
  const { status, error } = spawnSync(
    node,
    ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)],
    {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: 'inherit',
    },
  );
  if (error) throw error;
  if (status !== 0) process.exitCode = 1;
}
