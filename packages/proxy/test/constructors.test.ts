import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import {
  applyChanges,
  ProxyManager,
  pendingChanges,
  serializeChanges,
  syncToEntity,
} from '@mikro-inject/proxy';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { expect, test } from 'vitest';
import { id } from './model.ts';

async function openUsers(mode) {
  const hashed = [];
  class Pin {
    constructor({ hash }, input) {
      if (input) this.digits = hash(input.digits);
    }
  }
  class User {
    #hash;
    constructor({ hash }, input) {
      this.#hash = hash;
      if (input) this.password = hash(input.password);
    }
    setPassword(password) {
      this.password = this.#hash(password);
    }
  }
  class UserActions extends User {}
  const entityFactory = new AwilixEntityFactory(
    createContainer().register({
      hash: asValue((text) => hashed.push(text) && `#${text}`),
      pin: asEntityFactory(Pin).takes('digits'),
      user: asEntityFactory(User).takes('password'),
      actions: asEntityFactory(UserActions),
    }),
  );
  const properties = { id: id(), password: { type: 'string' }, pin: { kind: 'embedded', entity: () => Pin } };
  const entities = [
    new EntitySchema({ class: Pin, embeddable: true, properties: { digits: { type: 'string' } } }),
    new EntitySchema({ class: User, properties }),
  ];
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory }));
  const em = orm.em.fork();
  const user = em.create(User, { password: 'a', pin: { digits: '1' } });
  await em.flush();
  expect(hashed.splice(0).sort()).toEqual(['1', 'a']);
  const proxy = new ProxyManager(entityFactory).register(User, UserActions, { mode }).transform(user);
  return { em, proxy, hashed, stored: () => orm.em.fork().findOne(User, 1) };
}

test.each(['live', 'copy'])(
  'the constructor of a %s proxy gets no input, so nothing is converted twice',
  async (mode) => {
    const { em, proxy, hashed, stored } = await openUsers(mode);
    expect([proxy.password, proxy.pin.digits, pendingChanges(proxy)]).toEqual(['#a', '#1', {}]);
    proxy.setPassword('b');
    proxy.pin.digits = '#2';
    syncToEntity(proxy);
    await em.flush();
    expect(await stored()).toMatchObject({ password: '#b', pin: { digits: '#2' } });
    expect(hashed).toEqual(['b']);
  },
);

test('stored changes are not given to the constructor of an embeddable', async () => {
  const { proxy, hashed, stored } = await openUsers('copy');
  proxy.pin.digits = '#2';
  const user = await stored();
  applyChanges(user, serializeChanges(proxy));
  expect([user.pin.digits, hashed]).toEqual(['#2', []]);
});
