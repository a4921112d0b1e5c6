import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MikroORM } from '@mikro-orm/sqlite';
import { expect, onTestFinished, test } from 'vitest';

const workspace = join(import.meta.dirname, '..');
const before = '--config=before-injection.config.ts';

function newProject() {
  const cwd = mkdtempSync(join(tmpdir(), 'mikro-inject-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(workspace, 'src/cli'), cwd, { recursive: true });
  cpSync(join(workspace, 'package.json'), join(cwd, 'package.json'));
  symlinkSync(join(workspace, 'node_modules'), join(cwd, 'node_modules'), 'junction');

  async function cli(...args: string[]): Promise<string> {
    const main = ['--conditions=@mikro-inject/source', 'node_modules/@mikro-orm/cli/cli.js'];
    const env = { ...process.env, NO_COLOR: '1', MIKRO_ORM_CLI_PREFER_TS: '1' };
    return (await promisify(execFile)(process.execPath, [...main, ...args], { cwd, env })).stdout;
  }
  const migrations = (): string[] =>
    readdirSync(join(cwd, 'migrations'))
      .filter((name) => name.endsWith('.ts'))
      .map((name) => readFileSync(join(cwd, 'migrations', name), 'utf8'));
  return { cwd, cli, migrations };
}

async function membersIn(project: string): Promise<unknown[]> {
  const orm = await MikroORM.init({
    dbName: join(project, 'app.db'),
    discovery: { warnWhenNoEntities: false },
  });
  onTestFinished(() => orm.close());
  return orm.em.execute('select name, role, invite_code from member order by id');
}

test('turning injection on needs no migration', async () => {
  const { cwd, cli, migrations } = newProject();
  await cli('migration:create', '--name=first', before);
  await cli('migration:up', before);
  const [first] = migrations();
  for (const value of ["'reader'", 'true', '10']) expect(first).toContain(`default ${value}`);

  expect(await cli('migration:create')).toContain('No changes required');
  expect(await cli('migration:check')).toContain('No changes required');
  expect(await cli('schema:update', '--dump')).toContain('Schema is up-to-date');
  expect(migrations()).toEqual([first]);

  // The constructor is still what decides the default.
  const model = join(cwd, 'member.ts');
  writeFileSync(model, readFileSync(model, 'utf8').replace('credits = 10', 'credits = 25'));
  await cli('migration:create', '--name=second');
  expect(migrations()).toEqual([first, expect.stringContaining('default 25')]);
});

test('seeders and their factories build entities with services', async () => {
  const { cwd, cli } = newProject();
  await cli('migration:create');
  await cli('migration:up');
  await cli('seeder:run');
  expect(await membersIn(cwd)).toEqual([
    { name: 'Ada', role: 'admin', invite_code: 'invite-1' },
    { name: 'Guest', role: 'reader', invite_code: 'invite-2' },
    { name: 'Guest', role: 'reader', invite_code: 'invite-3' },
  ]);
});

test('a seeder can give entities a scope', async () => {
  const { cwd, cli } = newProject();
  await cli('schema:create', '--run');
  await cli('seeder:run', '--class=ScopedSeeder');
  expect(await membersIn(cwd)).toEqual([{ name: 'Grace', role: 'reader', invite_code: 'from-scope' }]);
});
