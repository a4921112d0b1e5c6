import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { compile } from '../../../tooling/testing/src/compile.ts';

const workspace = join(import.meta.dirname, '..');
const cwd = mkdtempSync(join(tmpdir(), 'mikro-inject-nest-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function cli(...args: string[]): Promise<{ stdout: string }> {
  // The CLI's check of versions would find the MikroORM 6 that pnpm hoists for other tests.
  const env = { ...process.env, DATABASE: 'app.db', MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1' };
  const main = ['node_modules/@mikro-orm/cli/cli.js', ...args, '--config=mikro-orm.config.js'];
  return promisify(execFile)(process.execPath, main, { cwd, env });
}

function rowsOf(sql: string): unknown[] {
  const database = new DatabaseSync(join(cwd, 'app.db'));
  try {
    return database.prepare(sql).all();
  } finally {
    database.close();
  }
}

beforeAll(async () => {
  expect(compile('-p', join(import.meta.dirname, 'tsconfig.cli.json'), '--outDir', cwd)).toBe('');
  cpSync(join(workspace, 'package.json'), join(cwd, 'package.json'));
  for (const folder of ['node_modules', 'dist'])
    symlinkSync(join(workspace, folder), join(cwd, folder), 'junction');
  await cli('migration:create');
  await cli('migration:up');
});

test("migrations come from the application's configuration, with no Nest running", () => {
  const [name = ''] = readdirSync(join(cwd, 'migrations')).filter((file) => file.startsWith('Migration'));
  expect(readFileSync(join(cwd, 'migrations', name), 'utf8')).toContain('create table');
  expect(rowsOf("select name from pragma_table_info('invoice')")).toEqual(
    ['id', 'country', 'net', 'paid_at'].map((name) => ({ name })),
  );
});

test('a seeder fails by code without the application, and has the providers with it', async () => {
  await expect(cli('seeder:run', '--class=WithoutNestSeeder')).rejects.toThrow('NEST_NOT_RUNNING');
  await cli('seeder:run');
  expect(rowsOf('select net, paid_at is not null as paid from invoice')).toEqual([{ net: 100, paid: 1 }]);
  expect(rowsOf('select text, author from comment')).toEqual([{ text: 'Welcome', author: 'seeder' }]);
});
