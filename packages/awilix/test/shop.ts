import { AwilixEntityFactory, asEntityFactory, asEntityManager, providedByScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';

const id = { type: 'number', primary: true };

export function schemaOf(Class, properties = {}) {
  return new EntitySchema({ class: Class, properties: { id, ...properties } });
}

/** Starts an ORM for the classes, each with only a key, on a container with these registrations. */
export async function openWith(classes, registrations, containerOptions = {}) {
  const container = createContainer(containerOptions).register(registrations);
  const entityFactory = new AwilixEntityFactory(container);
  const { orm } = await openOrm(
    withEntityFactory({ entities: classes.map((Class) => schemaOf(Class)), entityFactory }),
  );
  container.register({ em: asEntityManager(orm) });
  return { orm, container, em: orm.em.fork() };
}

/** Orders and their lines, which both know the current user. */
export async function openShop(wrapFactory = (factory) => factory) {
  class Viewed {
    #viewer;
    constructor({ currentUser }) {
      this.#viewer = currentUser;
    }
    get viewer() {
      return this.#viewer;
    }
  }
  class Order extends Viewed {}
  class Line extends Viewed {}
  const order = { kind: 'm:1', entity: () => Order, primary: true };
  const container = createContainer({ strict: true }).register({
    currentUser: providedByScope(),
    orders: asEntityFactory(Order),
    lines: asEntityFactory(Line),
  });
  const entityFactory = wrapFactory(new AwilixEntityFactory(container));
  const entities = [schemaOf(Order), schemaOf(Line, { order })];
  const { orm, sql } = await openOrm(withEntityFactory({ entities, entityFactory, debug: false }));
  container.register({ em: asEntityManager(orm) });
  await orm.em.fork().insertMany(Order, [{ id: 1 }, { id: 2 }]);
  await orm.em.fork().insert(Line, { id: 1, order: 1 });
  const scopeFor = (user) => container.createScope().register({ currentUser: asValue(user) });
  return { orm, sql, container, scopeFor, Order, Line };
}
