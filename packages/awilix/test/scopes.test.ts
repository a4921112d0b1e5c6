import { setImmediate } from 'node:timers/promises';
import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  runInScope,
  scopeOf,
} from '@mikro-inject/awilix';
import {
  CompositeEntityFactory,
  EntityFactoryRegistry,
  SimpleEntityFactory,
} from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { awilixMajor, isCollected, openOrm } from '@mikro-inject/testing';
import { RequestContext, ref, rel } from '@mikro-orm/core';
import { createContainer } from 'awilix';
import { expect, test } from 'vitest';
import { openShop, schemaOf } from './shop.ts';

test("a scope has one entity manager, and its entities get that scope's values", async () => {
  const { orm, container, scopeFor, Order } = await openShop();
  const scope = scopeFor('alice');
  const em = scope.resolve('em');
  expect(scope.resolve('em')).toBe(em);
  expect((await em.findOne(Order, 1)).viewer).toBe('alice');
  expect(scopeOf(em)).toBe(scope);
  expect(scopeOf(orm.em)).toBe(container);
  expect(runInScope(orm, scope, () => scopeOf(orm.em))).toBe(scope);
});

test('the scope follows forks, transactions and RequestContext', async () => {
  const { orm, scopeFor, Order } = await openShop();
  const em = scopeFor('alice').resolve('em');
  const viewer = async (manager) => (await manager.findOne(Order, 1)).viewer;
  const viewers = [
    await viewer(em.fork().fork()),
    await em.transactional((outer) => outer.transactional(viewer, { clear: true }), { clear: true }),
    await em.transactional(() => viewer(orm.em), { clear: true }),
    await RequestContext.create(em, () => viewer(orm.em)),
    await runInScope(orm, scopeFor('alice'), () => viewer(orm.em.fork())),
    await runInScope(orm, scopeFor('alice'), () => RequestContext.create(orm.em, () => viewer(orm.em))),
  ];
  expect(viewers).toEqual(Array(6).fill('alice'));
});

test("a scope's entity manager shares its own request's unit of work and transaction, and no other's", async () => {
  const { orm, scopeFor, Order } = await openShop();
  const [alice, bob] = [scopeFor('alice'), scopeFor('bob')];
  await runInScope(orm, alice, async () => {
    expect(await alice.resolve('em').findOne(Order, 1)).toBe(await orm.em.findOne(Order, 1));
    expect((await bob.resolve('em').findOne(Order, 1)).viewer).toBe('bob');
    await orm.em.transactional(() => {
      expect([alice, bob].map((scope) => scope.resolve('em').isInTransaction())).toEqual([true, false]);
    });
  });
});

test("runInScope inside another scope's transaction has its own values and joins the transaction", async () => {
  const { orm, scopeFor, Order } = await openShop();
  const work = async () => {
    const created = await runInScope(orm, scopeFor('job'), async () => {
      const order = orm.em.create(Order, { id: 3 });
      await orm.em.flush();
      return order;
    });
    throw new Error(`${created.viewer} then ${orm.em.getReference(Order, 1).viewer}`);
  };
  await expect(scopeFor('alice').resolve('em').transactional(work)).rejects.toThrow('job then alice');
  expect(await orm.em.fork().count(Order)).toBe(2);
});

test("400 interleaved requests never see each other's values", async () => {
  const { orm, scopeFor, Order, Line } = await openShop();
  const users = Array.from({ length: 400 }, (_, index) => `user ${index}`);
  const request = async (em, pauses, withContext) => {
    const seen = [await em.findOne(Line, { id: 1, order: 1 })];
    for (let pause = 0; pause < pauses; pause++) await setImmediate();
    seen.push(seen[0].order, ...(await em.transactional((inner) => inner.findAll(Order), { clear: true })));
    if (withContext) seen.push(rel(Order, 1), ref(Line, [1, 1]).unwrap().order);
    return [...new Set(seen.map((entity) => entity.viewer))];
  };
  const viewers = await Promise.all(
    users.map((user, index) => {
      const scope = scopeFor(user);
      const pauses = (index * 7) % 11;
      return index % 2
        ? request(scope.resolve('em'), pauses)
        : runInScope(orm, scope, () => request(orm.em, pauses, true));
    }),
  );
  expect(viewers).toEqual(users.map((user) => [user]));
});

test('a finished scope can be garbage-collected', async () => {
  const { orm, scopeFor, Order, Line } = await openShop();
  const request = async () => {
    const user = {};
    const scope = scopeFor(user);
    await scope.resolve('em').findAll(Line, { populate: ['order'], cache: 60_000 });
    await runInScope(orm, scope, () =>
      orm.em.transactional(async (em) => [ref(Line, [1, 1]), await em.findAll(Order)]),
    );
    return [new WeakRef(scope), new WeakRef(user)];
  };
  const finished = await request();
  // The connection pool keeps the asynchronous context of the last query.
  await request();
  expect(await Promise.all(finished.map(isCollected))).toEqual([true, true]);
});

test('a value that no scope gave fails when it is asked for', async () => {
  const { orm, container, Order } = await openShop();
  const expected = expect.objectContaining({
    code: 'NOT_PROVIDED_BY_SCOPE',
    message: expect.stringMatching(/Order.*'currentUser'/),
  });
  await expect(orm.em.fork().findOne(Order, 1)).rejects.toEqual(expected);
  await expect(container.createScope().resolve('em').findOne(Order, 1)).rejects.toEqual(expected);
  expect(() => rel(Order, 1)).toThrow(expected);
  expect(() => container.resolve('currentUser')).toThrow(/'currentUser' is provided by each scope/);
});

test.runIf(awilixMajor >= 14)('a disposed scope says so', async () => {
  const { scopeFor, Order } = await openShop();
  const scope = scopeFor('alice');
  const em = scope.resolve('em');
  await em.findOne(Order, 1);
  await scope.dispose();
  await expect(em.findOne(Order, 2)).rejects.toMatchObject({
    code: 'SCOPE_DISPOSED',
    message: expect.stringContaining('Order'),
  });
});

test('a scope reaches a container inside a registry or a composite', async () => {
  const { scopeFor, Order } = await openShop(
    (factory) => new CompositeEntityFactory(new EntityFactoryRegistry(factory), new SimpleEntityFactory()),
  );
  const scope = scopeFor('alice');
  expect((await scope.resolve('em').findOne(Order, 1)).viewer).toBe('alice');
  expect(scopeOf(scope.resolve('em'))).toBe(scope);
});

test('an entity can depend on the entity manager of its scope', async () => {
  class Report {
    constructor({ em }) {
      this.em = em;
    }
  }
  const container = createContainer().register({
    em: asEntityManager(() => orm),
    reports: asEntityFactory(Report),
  });
  const entityFactory = new AwilixEntityFactory(container);
  const { orm } = await openOrm(withEntityFactory({ entities: [schemaOf(Report)], entityFactory }));
  const em = container.createScope().resolve('em');
  expect(em.create(Report, {}).em).toBe(em);
});

test('mistaken ORMs and scopes are refused', async () => {
  const { orm } = await openShop();
  const plain = (await openOrm({ entities: [schemaOf(class Post {})] })).orm;
  const withCode = (code) => expect.objectContaining({ code });
  expect(() => asEntityManager(plain)).toThrow(withCode('NO_ENTITY_FACTORY'));
  expect(() => runInScope(plain, createContainer(), () => {})).toThrow(withCode('NO_ENTITY_FACTORY'));
  expect(() => runInScope(orm, undefined, () => {})).toThrow(withCode('NOT_A_CONTAINER'));
  expect(() => runInScope(orm, createContainer().createScope(), () => {})).toThrow(withCode('FOREIGN_SCOPE'));
  expect(() => scopeOf(orm.em.fork({ entityFactory: new SimpleEntityFactory() }))).toThrow(
    withCode('NO_SCOPE'),
  );
});
