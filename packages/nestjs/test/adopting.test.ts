import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { overrideServices } from '@mikro-inject/entity-factory';
import { MikroORM, RequestContext } from '@mikro-orm/core';
import { NestFactory } from '@nestjs/core';
import { describe, expect, test } from 'vitest';
import { AppModule as AppAfter } from './adopting/after/app.module.ts';
import { User } from './adopting/after/user.ts';
import { UsersSeeder as SeederAfter } from './adopting/after/users.seeder.ts';
import { UsersService } from './adopting/after/users.service.ts';
import { AppModule as AppBefore } from './adopting/before/app.module.ts';
import { UsersSeeder as SeederBefore } from './adopting/before/users.seeder.ts';
import { UsersService as ServiceBefore } from './adopting/before/users.service.ts';
import { failure } from './start.ts';

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

describe('a unit test with a mocked entity manager', () => {
  const em = { persist() {}, async flush() {} } as never;

  test('before, hashes for real', async () => {
    expect((await new ServiceBefore(em).register('Ada', 'ada@example.com', 'pw')).password).toBe(
      sha256('pw'),
    );
  });

  test('after, supplies the hasher', async () => {
    const restore = overrideServices(User, { hasher: { hash: (text: string) => `hashed ${text}` } });
    const user = await new UsersService(em).register('Ada', 'ada@example.com', 'pw');
    expect(user.password).toBe('hashed pw');
    restore();
  });
});

async function run(root: new () => object, seeder: typeof SeederBefore, service: typeof ServiceBefore) {
  const app = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
  try {
    const orm = app.get(MikroORM);
    const schema = await orm.schema.getCreateSchemaSQL();
    await orm.schema.execute(schema);
    await orm.seeder.seed(seeder);
    const users = app.get(service);
    const inRequest = <T>(work: () => Promise<T>) => RequestContext.create(orm.em, work);
    const json = JSON.stringify(await inRequest(() => users.register('Ada', 'Ada@example.com', 'pw')));
    const signIns = [];
    for (const password of ['pw', 'wrong'])
      signIns.push(await inRequest(() => users.signIn('ada@example.com', password)));
    const rows: { password: string }[] = await orm.em
      .getConnection()
      .execute('select * from user order by id');
    return { schema, json, signIns, rows };
  } finally {
    await app.close();
  }
}

test('the application has the same schema, answers and rows before and after', async () => {
  const before = await run(AppBefore, SeederBefore, ServiceBefore);
  expect(before.signIns).toEqual([true, false]);
  expect(before.rows.map(({ password }) => password)).toEqual(['change me', 'guest', 'pw'].map(sha256));
  expect(await run(AppAfter, SeederAfter, UsersService as never)).toEqual(before);
  expect((await failure(() => new User('Ada', 'ada@example.com', 'pw'))).code).toBe('NO_RUNNING_ORM');
});

test('no caller and no signature changes, and the entity imports nothing of ours', () => {
  const read = (path: string) => readFileSync(join(__dirname, 'adopting', path), 'utf8');
  for (const file of ['users.service.ts', 'users.seeder.ts'])
    expect(read(`after/${file}`)).toBe(read(`before/${file}`));
  for (const side of ['before', 'after'])
    expect(read(`${side}/user.ts`)).toContain('constructor(name: string, email: string, password: string)');
  expect(read('after/user.ts') + read('after/hasher.ts')).not.toContain('mikro-inject');
});
