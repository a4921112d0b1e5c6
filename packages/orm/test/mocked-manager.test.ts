import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { newEntity } from '@mikro-inject/orm';
import { EntityManager } from '@mikro-orm/core';
import { expect, test, vi } from 'vitest';

class User {
  constructor(_services, input) {
    this.email = input?.email;
  }
}

const failsWith = (code) => expect.objectContaining({ code });

test.each([
  ['with create', { create: vi.fn(), persist: vi.fn(), flush: vi.fn() }],
  ['without create', { persistAndFlush: vi.fn() }],
  [
    'with every method',
    new Proxy({}, { get: (_target, key) => (typeof key === 'string' ? vi.fn() : undefined) }),
  ],
  ['made from the prototype', Object.create(EntityManager.prototype)],
])('newEntity names a mocked entity manager %s as the cause', (_, em) => {
  expect(() => newEntity(em, User, { email: 'ada@example.com' })).toThrow(failsWith('MOCKED_ENTITY_MANAGER'));
  expect(() => newEntity(em, User)).toThrow(failsWith('MOCKED_ENTITY_MANAGER'));
});

test('a mock that is also a factory builds, and is told of a key that it does not take', () => {
  const registry = new EntityFactoryRegistry().register(User, ({ input }) => new User({}, input), {
    takes: ['email'],
  });
  const em = {
    persist: vi.fn(),
    create: registry.create.bind(registry),
    optionsFor: registry.optionsFor.bind(registry),
  };
  expect(newEntity(em, User, { email: 'ada@example.com' }).email).toBe('ada@example.com');
  expect(() => newEntity(em, User, { role: 'admin' })).toThrow(failsWith('INVALID_INPUT'));
});
