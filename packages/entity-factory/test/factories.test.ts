import { runInNewContext } from 'node:vm';
import {
  BypassConstructorEntityFactory,
  CompositeEntityFactory,
  EntityFactoryRegistry,
  MikroInjectError,
  SimpleEntityFactory,
} from '@mikro-inject/entity-factory';
import { describe, expect, test } from 'vitest';

class User {
  role = 'reader';
  constructor(...args) {
    this.args = args;
  }
}
class Admin extends User {}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('Simple calls the constructor with no arguments', () => {
  expect(new SimpleEntityFactory().create(User, { reason: 'load', data: { a: 1 } })).toEqual(new User());
});

test('Bypass runs no constructor and no field initialiser', () => {
  const user = new BypassConstructorEntityFactory().create(User);
  expect(user).toBeInstanceOf(User);
  expect(Object.keys(user)).toEqual([]);
});

describe('a registry', () => {
  test('takes a function or a ClassFactory, and passes on the creation', () => {
    const registry = new EntityFactoryRegistry()
      .register(User, (creation) => new User(creation))
      .register(Admin, { create: ({ reason }) => new Admin(reason) });
    expect(registry.create(User).args).toEqual([{ reason: 'create', data: {} }]);
    expect(registry.create(Admin, { reason: 'load', data: {} }).args).toEqual(['load']);
  });

  test('covers exactly the registered class, and what its fallback supports', () => {
    const users = new EntityFactoryRegistry().register(User, () => new User());
    expect([users.supports(User), users.supports(Admin)]).toEqual([true, false]);
    expect(new EntityFactoryRegistry(users).supports(Admin)).toBe(false);
    expect(new EntityFactoryRegistry(users).create(User)).toBeInstanceOf(User);
    expect(new EntityFactoryRegistry(new SimpleEntityFactory()).supports(Admin)).toBe(true);
  });

  test('keeps its registrations when its fallback is replaced', () => {
    const registry = new EntityFactoryRegistry(new SimpleEntityFactory());
    const copy = registry.mapDelegates(() => new BypassConstructorEntityFactory());
    registry.register(User, () => new User('own'));
    expect(copy.create(User).args).toEqual(['own']);
    expect([copy.create(Admin).role, registry.create(Admin).role]).toEqual([undefined, 'reader']);
    expect([copy.runsConstructor(User), copy.runsConstructor(Admin)]).toEqual([true, false]);
  });
});

test('in a composite, the first factory that supports the class wins', () => {
  const users = new EntityFactoryRegistry().register(User, () => new User('first'));
  const composite = new CompositeEntityFactory(users, new BypassConstructorEntityFactory());
  expect(composite.create(User).args).toEqual(['first']);
  expect(composite.create(Admin).args).toBeUndefined();
  expect(new CompositeEntityFactory(users).supports(Admin)).toBe(false);
});

describe('mistakes', () => {
  class Labelled {
    static toString() {
      return 'a label';
    }
    name = '';
  }
  const registry = (factory) => new EntityFactoryRegistry().register(User, factory);

  test.each([
    ['NOT_A_CLASS', /circular import/, () => new SimpleEntityFactory().create(undefined)],
    ['NOT_A_CLASS', /a string/, () => new BypassConstructorEntityFactory().create('User')],
    ['NOT_A_CLASS', /anonymous function/, () => new EntityFactoryRegistry().register(() => User, User)],
    ['NOT_A_FACTORY', /User is a plain object/, () => registry({})],
    ['NOT_A_FACTORY', /User is the class Admin/, () => registry(Admin)],
    ['NOT_A_FACTORY', /User is the class Labelled/, () => registry(Labelled)],
    ['NOT_A_FACTORY', /the class SimpleEntityFactory/, () => new EntityFactoryRegistry(SimpleEntityFactory)],
    ['NOT_A_FACTORY', /null/, () => new CompositeEntityFactory(null)],
    ['DUPLICATE_FACTORY', /User already/, () => registry(() => 1).register(User, () => 2)],
    ['UNSUPPORTED_CLASS', /register\(Admin/, () => registry(() => 1).create(Admin)],
    ['UNSUPPORTED_CLASS', /User/, () => new CompositeEntityFactory().create(User)],
    ['FACTORY_RETURNED_NOTHING', /User/, () => registry(() => {}).create(User)],
    ['FACTORY_RETURNED_PROMISE', /User/, () => registry(() => Promise.reject(new Error())).create(User)],
    ['FACTORY_RETURNED_WRONG_CLASS', /User.*Admin/, () => registry(() => new Admin()).create(User)],
  ])('%s: %s', (code, message, action) => {
    const error = thrownBy(action);
    expect(error).toBeInstanceOf(MikroInjectError);
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });

  test('a throwing constructor is the cause', () => {
    const cause = new Error('no clock');
    class Broken {
      constructor() {
        throw cause;
      }
    }
    const error = thrownBy(() => new SimpleEntityFactory().create(Broken));
    expect(error).toMatchObject({
      code: 'FACTORY_THREW',
      message: expect.stringMatching(/Broken.*no clock/),
    });
    expect(error.cause).toBe(cause);
  });
});

test.each([
  [['email'], /options are an instance of Array/],
  [null, /options are null/],
  [{ take: ['email'] }, /no option 'take'/],
  [{ takes: 'email' }, /takes is a string/],
  [{ takes: [undefined] }, /a key of takes is undefined/],
  [{ inferDefaults: 'no' }, /inferDefaults is a string/],
])('the options %j are refused, and register nothing', (options, message) => {
  class Login {}
  const registry = new EntityFactoryRegistry();
  expect(() => registry.register(Login, () => new Login(), options)).toThrow(
    expect.objectContaining({ code: 'INVALID_CLASS_OPTIONS', message: expect.stringMatching(message) }),
  );
  expect(registry.supports(Login)).toBe(false);
});

test.each(['class', 'classify'])('a method named %s is a factory, not a class', (name) => {
  class Login {}
  const methods = {
    class() {
      return new Login();
    },
    classify() {
      return new Login();
    },
  };
  expect(new EntityFactoryRegistry().register(Login, methods[name]).create(Login)).toBeInstanceOf(Login);
});

test('a promise or an error from another realm is recognised', () => {
  class Login {}
  const building = (code) => () =>
    new EntityFactoryRegistry().register(Login, () => runInNewContext(code)).create(Login);
  expect(building('Promise.reject(1)')).toThrow(
    expect.objectContaining({ code: 'FACTORY_RETURNED_PROMISE' }),
  );
  expect(building('throw new Error("no key")')).toThrow(/threw "no key"/);
});
