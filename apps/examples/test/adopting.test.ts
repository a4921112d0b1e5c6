import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { expect, onTestFinished, test } from 'vitest';
import * as after from '../src/adopting/after.ts';
import * as before from '../src/adopting/before.ts';
import { hasher } from '../src/adopting/hasher.ts';
import * as shapes from '../src/adopting/other-shapes.ts';
import { copyOf, userFromBody } from '../src/adopting/using-users.ts';
import * as withProperty from '../src/adopting/with-property.ts';

async function open({ start }, dbName = ':memory:') {
  const orm = await start(dbName);
  onTestFinished(() => orm.close());
  const migration = await orm.schema.getUpdateSchemaSQL({ wrap: false });
  await orm.schema.update();
  return { orm, em: orm.em.fork(), migration };
}

test.each([
  ['a property', withProperty],
  ['the constructor', after],
])(
  'with %s, the application goes on with its database: no migration, and every password is hashed',
  async (_, converted) => {
    const folder = mkdtempSync(join(tmpdir(), 'mikro-inject-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const migrations = [];
    let users: after.User[] = [];
    for (const application of [before, converted]) {
      const { orm, em, migration } = await open(application, join(folder, 'app.db'));
      migrations.push(migration);
      application.signUp(em, 'ada@example.com', 'secret');
      em.create(application.User, { email: 'bob@example.com', password: 'secret', role: 'editor' });
      expect(() => application.signUp(em, 'nobody', 'secret')).toThrow(RangeError);
      await em.flush();
      users = await orm.em.fork().findAll(application.User, { orderBy: { id: 'asc' } });
    }
    expect(migrations).toEqual([expect.stringContaining('create table'), '']);
    expect(users.map((user) => user.role)).toEqual(['reader', 'editor', 'reader', 'editor']);
    expect(users.map((user) => user.hasPassword('secret'))).toEqual([true, true, true, true]);
    expect(users[3].hasPassword('guess')).toBe(false);
  },
);

test('a request body gives a user, and cannot set its role', async () => {
  const { em } = await open(after);
  const user = userFromBody(em, { email: 'ada@example.com', password: 'secret', role: 'admin' });
  expect([user.role, user.hasPassword('secret')]).toEqual(['reader', true]);
  expect(instanceToPlain(user)).toEqual({ email: user.email, password: user.password, role: 'reader' });
  expect(() => plainToInstance(after.User, { email: user.email })).toThrow(TypeError);
  expect(() => instanceToInstance(user)).toThrow(TypeError);
});

test('a copy has the services and the same hash', async () => {
  const { em } = await open(after);
  const user = after.signUp(em, 'ada@example.com', 'secret');
  await em.flush();
  const copy = copyOf(em, user);
  await em.persist(copy).flush();
  expect([copy.id, copy.password, copy.hasPassword('secret')]).toEqual([2, user.password, true]);
  expect((await em.clone(user)).hasPassword('secret')).toBe(true);
});

test('a private constructor and defineEntity take data too', async () => {
  const { orm, em } = await open(shapes);
  em.persist(shapes.ApiKey.create(em, 'secret'));
  em.create(shapes.Device, { pin: '1234' });
  await em.flush();
  const key = await orm.em.fork().findOneOrFail(shapes.ApiKey, 1);
  const device = await orm.em.fork().findOneOrFail(shapes.Device, 1);
  expect([hasher.verify('secret', key.digest), hasher.verify('1234', device.pin)]).toEqual([true, true]);
});
