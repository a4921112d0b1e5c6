import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { EntityFactory, helper } from '@mikro-orm/core';
import { expect, onTestFinished, test } from 'vitest';
import { mikroFactoryOf } from '../src/mikro-orm/manager-state.ts';
import { factoryFor, library, seed } from './library.ts';

async function openPlain() {
  const { entities, classes } = library(false);
  const { orm } = await openOrm({ entities });
  await seed(orm.em.fork(), classes);
  const em = orm.em.fork();
  return { em, book: await em.findOne(classes.Book, 1) };
}

const state = {
  'helper.__managed': ({ book }) => helper(book).__managed === true,
  'helper.__initialized': ({ book }) => helper(book.author).__initialized === false,
  'helper.__processing': ({ book }) => helper(book).__processing === false,
  'helper.__schema': ({ book }) => '__schema' in helper(book),
  'helper.__em': ({ book, em }) => helper(book).__em === em,
  'helper.__meta': ({ book }) => helper(book).__meta === book.__meta,
  'helper.__data': ({ book }) => helper(book).__data.author === book.author,
  'helper.__originalEntityData': ({ book }) => helper(book).__originalEntityData.title === 'One',
  'helper.__loadedProperties': ({ book }) => helper(book).__loadedProperties.has('title'),
  'prototype.__factory': ({ book }) => Object.getPrototypeOf(book).__factory instanceof EntityFactory,
  'a relation setter on the prototype': ({ book }) =>
    typeof Object.getOwnPropertyDescriptor(Object.getPrototypeOf(book), 'author').set === 'function',
  'entity.__gettersDefined': ({ book }) => book.__gettersDefined === true,
  'meta.trackingProps': ({ book }) => book.__meta.trackingProps.some((prop) => prop.name === 'cover'),
  'meta.definedProperties': ({ book }) => typeof book.__meta.definedProperties.author.set === 'function',
  'Hydrator.running': ({ em }) => em.getHydrator().running === false,
  'a factory for each entity manager': ({ em }) => mikroFactoryOf(em) !== mikroFactoryOf(em.fork()),
};

test.each(Object.keys(state))('MikroORM keeps %s', async (name) => {
  expect(state[name](await openPlain())).toBe(true);
});

test('start-up fails with the supported range when an internal has moved', async () => {
  const { createEntity } = EntityFactory.prototype;
  onTestFinished(() => {
    EntityFactory.prototype.createEntity = createEntity;
  });
  EntityFactory.prototype.createEntity = undefined;
  const options = withEntityFactory({ entities: library().entities, entityFactory: factoryFor([]) });
  await expect(openOrm(options)).rejects.toMatchObject({
    code: 'UNSUPPORTED_MIKRO_ORM',
    message: expect.stringMatching(/EntityFactory\.createEntity.*\^6\.4\.\d+ \|\| \^7/),
  });
});
