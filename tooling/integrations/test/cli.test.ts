import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MikroORM, Utils } from '@mikro-orm/sqlite';
import { test as anyTest, expect, onTestFinished } from 'vitest';
import { newProject } from './project.ts';

const before = '--config=before-injection.config.ts';
const ormMajor = Number.parseInt(Utils.getORMVersion(), 10);

// The oldest releases are installed without their CLI.
const test = anyTest.skipIf(process.env.TEST_MIKRO_ORM?.endsWith('-oldest'));

function newCliProject() {
  const cwd = newProject('cli', ormMajor);

  async function cli(...args: string[]): Promise<string> {
    const main = 'node_modules/@mikro-orm/cli/cli.js';
    const env = { ...process.env, NO_COLOR: '1', MIKRO_ORM_CLI_PREFER_TS: '1' };
    return (await promisify(execFile)(process.execPath, [main, ...args], { cwd, env })).stdout;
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
  const { cwd, cli, migrations } = newCliProject();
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
  const { cwd, cli } = newCliProject();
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
  const { cwd, cli } = newCliProject();
  await cli('schema:create', '--run');
  await cli('seeder:run', '--class=ScopedSeeder');
  expect(await membersIn(cwd)).toEqual([{ name: 'Grace', role: 'reader', invite_code: 'from-scope' }]);
});

test('the CLI is that of the MikroORM under test', async () => {
  expect((await newCliProject().cli('--version')).trim()).toBe(Utils.getORMVersion());
});
