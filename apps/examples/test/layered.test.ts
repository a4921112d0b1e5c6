import { readFileSync } from 'node:fs';
import { overrideServices } from '@mikro-inject/entity-factory';
import { asValue } from 'awilix';
import { expect, onTestFinished, test } from 'vitest';
import { Member } from '../src/adopting/layered/after/domain.ts';
import * as after from '../src/adopting/layered/after/main.ts';
import * as before from '../src/adopting/layered/before/main.ts';
import { hasher } from '../src/adopting/layered/scrypt-hasher.ts';

const read = (path) => readFileSync(new URL(`../src/adopting/layered/${path}`, import.meta.url), 'utf8');

async function open({ start }) {
  const { orm, container } = await start(':memory:');
  onTestFinished(() => orm.close());
  await orm.schema.create();
  return {
    schema: await orm.schema.getCreateSchemaSQL(),
    accounts: (overrides = {}) => container.createScope().register(overrides).resolve('accounts'),
    rows: () => orm.em.getConnection().execute('select * from member order by id'),
  };
}

async function run(application) {
  const { schema, accounts, rows } = await open(application);
  await accounts().signUp('Ada@example.com', 'first secret');
  await accounts().signUp('bob@example.com', 'other secret');
  await expect(accounts().changePassword('ada@example.com', 'a guess', 'second secret')).rejects.toThrow(
    'wrong',
  );
  await accounts().changePassword('ada@example.com', 'first secret', 'second secret');
  return { schema, rows: await rows() };
}

test('the schema and the rows are the same before and after', async () => {
  const outcome = await run(after);
  expect(outcome).toEqual(await run(before));
  expect(outcome.rows.map((row) => row.password_hash)).toEqual([
    await hasher.hash('second secret', 'ada@example.com'),
    await hasher.hash('other secret', 'bob@example.com'),
  ]);
});

test('no caller and no signature changed, and the domain imports nothing', () => {
  for (const file of ['application.ts', 'persistence.ts'])
    expect(read(`after/${file}`)).toBe(read(`before/${file}`));
  const fromClass = (text) => text.slice(text.indexOf('export class'));
  const undone = fromClass(read('after/domain.ts'))
    .replace('  declare private readonly hasher: Hasher;\n', '')
    .replaceAll('this.hasher', 'hasher');
  expect(undone).toBe(fromClass(read('before/domain.ts')));
  expect(read('after/domain.ts')).not.toContain('import');
});

test("the hook uses the hasher of the request's scope", async () => {
  const { accounts, rows } = await open(after);
  await accounts({ hasher: asValue({ hash: async () => 'cheap' }) }).signUp(
    'ada@example.com',
    'first secret',
  );
  expect(await rows()).toMatchObject([{ password_hash: 'cheap' }]);
});

test('the domain can be tested with no ORM', async () => {
  onTestFinished(overrideServices(Member, { hasher: { hash: async (password) => `hashed ${password}` } }));
  const member = Member.create('ada@example.com', 'first secret');
  await member.hashPassword();
  expect(member.passwordHash).toBe('hashed first secret');
});
