import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const cwd = join(import.meta.dirname, '../../../tooling/versions/nest-11');
const node20 = join(cwd, '../mikro-orm-6/node_modules/node/bin/node');

test('these tests pass on the CommonJS build, with Nest 11, MikroORM 6 and Jest', () => {
  const jest = ['node_modules/jest/bin/jest.js', '--runInBand', '--forceExit', '--json'];
  const env = { ...process.env, POSTGRES_URL: '', SLOW: '' };
  const { status, stdout, stderr } = spawnSync(node20, jest, { cwd, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).numPassedTests).toBeGreaterThan(140);
}, 300_000);
