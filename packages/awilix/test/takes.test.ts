import { AwilixEntityFactory, asEntityFactory, runInScope } from '@mikro-inject/awilix';
import { newEntity, withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const hasher = (prefix) => ({ hash: (text) => `${prefix}(${text})` });
const signUp = { email: 'ann@example.com', password: 'secret' };

function fill(user, { hash }, input) {
  user.check = (password) => user.password === hash(password);
  if (input) Object.assign(user, { email: input.email, password: hash(input.password) });
}

const byCradle = () =>
  class User {
    constructor({ hasher }, input) {
      fill(this, hasher, input);
    }
  };

const byName = () =>
  class User {
    constructor(hasher, suffix = '', input = undefined) {
      fill(this, { hash: (text) => hasher.hash(text + suffix) }, input);
    }
  };

const handWritten = (User) =>
  class UserFactory {
    constructor({ hasher }) {
      this.hasher = hasher;
    }
    create({ input }) {
      return new User({ hasher: this.hasher }, input);
    }
  };

async function open(User, userFactory) {
  const container = createContainer({ strict: true }).register({ hasher: asValue(hasher('h')), userFactory });
  const text = { type: 'string' };
  const properties = {
    id: { type: 'number', primary: true },
    email: text,
    password: text,
    bio: { ...text, nullable: true },
  };
  const entityFactory = new AwilixEntityFactory(container);
  const entities = [new EntitySchema({ class: User, properties })];
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory }));
  return { orm, em: orm.em.fork(), container, entityFactory };
}

describe.each([
  ['PROXY', byCradle, (User) => asEntityFactory(User).takes('email', 'password')],
  [
    'PROXY, chained',
    byCradle,
    (User) => asEntityFactory(User).takes('email').scoped().takes('password').proxy(),
  ],
  ['CLASSIC', byName, (User) => asEntityFactory(User).takes('email', 'password').classic()],
  [
    'CLASSIC, with an inherited constructor',
    () => class User extends byName() {},
    (User) => asEntityFactory(User).classic().takes('email', 'password'),
  ],
  [
    'CLASSIC, with the constructor that a compiler adds to a subclass',
    () =>
      class User extends byName() {
        constructor() {
          // biome-ignore lint/complexity/noArguments: as tsc writes it
          super(...arguments);
          this.bio = undefined;
        }
      },
    (User) => asEntityFactory(User).classic().takes('email', 'password'),
  ],
  [
    'CLASSIC, with destructured input',
    () =>
      class User {
        constructor(hasher, { email, password } = { email: undefined, password: undefined }) {
          fill(this, hasher, email && { email, password });
        }
      },
    (User) => asEntityFactory(User).classic().takes('email', 'password'),
  ],
  [
    'CLASSIC, with inject()',
    byName,
    (User) =>
      asEntityFactory(User)
        .classic()
        .inject(() => ({ suffix: '' }))
        .takes('email', 'password'),
  ],
  [
    'a hand-written factory',
    byCradle,
    (User) => asEntityFactory(User, handWritten(User)).takes('email', 'password'),
  ],
])('takes under %s', (_, define, register) => {
  test('em.create gives the constructor its keys, and a stored row none', async () => {
    const User = define();
    const { orm, em } = await open(User, register(User));
    em.create(User, { id: 1, ...signUp, bio: 'Hi' });
    await em.flush();
    const stored = await orm.em.fork().findOne(User, 1);
    expect([stored.email, stored.password, stored.bio]).toEqual([signUp.email, 'h(secret)', 'Hi']);
    expect(stored.check('secret')).toBe(true);
  });

  test("newEntity and the container's ClassFactory pass the input, with the scope's services", async () => {
    const User = define();
    const { orm, container, entityFactory } = await open(User, register(User));
    const scope = container.createScope().register({ hasher: asValue(hasher('scoped')) });
    const users = [
      newEntity(entityFactory, User, signUp),
      runInScope(orm, scope, () => newEntity(orm.em, User, signUp)),
      container.resolve('userFactory').create({ reason: 'create', data: {}, input: signUp }),
    ];
    expect(users.map((user) => user.password)).toEqual(['h(secret)', 'scoped(secret)', 'h(secret)']);
  });
});

test("a scope's plain override of a factory keeps what the class takes", async () => {
  const User = byCradle();
  const { orm, container } = await open(User, asEntityFactory(User).takes('email', 'password'));
  const create = ({ input }) => new User({ hasher: hasher('other') }, input);
  const scope = container.createScope().register({ userFactory: asValue({ create }) });
  expect(runInScope(orm, scope, () => orm.em.create(User, signUp)).password).toBe('other(secret)');
});

test('a taken key that comes as plain data is an error', async () => {
  const User = byCradle();
  const { container, entityFactory } = await open(User, asEntityFactory(User).takes('email', 'password'));
  const creation = { reason: 'create', data: signUp };
  const refused = expect.objectContaining({ code: 'INPUT_NOT_PASSED' });
  expect(() => entityFactory.create(User, creation)).toThrow(refused);
  expect(() => container.resolve('userFactory').create(creation)).toThrow(refused);
});

test('takes and inferDefaults reject what is not a key or a boolean', () => {
  const refused = expect.objectContaining({ code: 'INVALID_CLASS_OPTIONS' });
  expect(() => asEntityFactory(byCradle()).takes(['email'])).toThrow(refused);
  expect(() => asEntityFactory(byCradle()).inferDefaults('no')).toThrow(refused);
});

test.each([
  ['forgotten takes are', (resolver) => resolver, 1],
  ['declared takes are not', (resolver) => resolver.takes('email', 'password'), 0],
  ['an empty list is not', (resolver) => resolver.takes(), 0],
])('with a parameter after the cradle, %s warned of', (_name, declare, count) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const User = byCradle();
  const users = declare(asEntityFactory(User));
  const factory = new AwilixEntityFactory(
    createContainer().register({ hasher: asValue(hasher('h')), users }),
  );
  for (const _ of [1, 2]) factory.create(User);
  expect(warn.mock.calls).toEqual(
    Array(count).fill([
      expect.stringContaining('asEntityFactory(User).takes('),
      expect.objectContaining({ code: 'RAW_VALUE_ASSIGNED' }),
    ]),
  );
});
