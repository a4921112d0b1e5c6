import { AsyncLocalStorage } from 'node:async_hooks';
import { AwilixEntityFactory, asEntityFactory, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { isCollected, openOrm } from '@mikro-inject/testing';
import { DataloaderType, EntitySchema, RequestContext, ref, rel } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { expect, test } from 'vitest';
import { schemaOf } from './shop.ts';
import { onlyTenant, openTenants, Viewed } from './tenants.ts';

// Each thing that outlives a request must neither serve the next one its entities nor keep it in memory.

async function openHall(entityFactoryFor = (container) => new AwilixEntityFactory(container)) {
  class Badge extends Viewed {}
  class User extends Viewed {}
  class Seat extends Viewed {}
  class Tally extends Viewed {}
  class PlainTally {}
  const user = { kind: 'm:1', entity: () => User };
  const tally = (Class) =>
    new EntitySchema({
      class: Class,
      expression: 'select user_id, count(*) as seats, 0 as since from seat group by user_id',
      properties: { user, seats: { type: 'number', hidden: true }, since: { type: 'Date' } },
    });
  const entities = [
    new EntitySchema({ class: Badge, embeddable: true, properties: { text: { type: 'string' } } }),
    schemaOf(User, {
      badge: { kind: 'embedded', entity: () => Badge, object: true },
      seats: { kind: '1:m', entity: () => Seat, mappedBy: 'user' },
    }),
    schemaOf(Seat, { user: { ...user, primary: true } }),
    tally(Tally),
    tally(PlainTally),
  ];
  const container = createContainer().register({ currentUser: asValue('nobody') });
  for (const Class of [Badge, User, Seat, Tally]) container.register(Class.name, asEntityFactory(Class));
  const { orm, sql } = await openOrm(
    withEntityFactory({
      entities,
      entityFactory: entityFactoryFor(container),
      dataloader: DataloaderType.ALL,
    }),
  );
  await orm.em.fork().insert(User, { id: 1, badge: { text: 'guest' } });
  await orm.em.fork().insert(Seat, { id: 1, user: 1 });
  const as = (currentUser, work) =>
    runInScope(orm, container.createScope().register({ currentUser: asValue(currentUser) }), work);
  return { orm, sql, as, User, Seat, Tally, PlainTally };
}

const cache = 60_000;
const withUser = ({ user }, ...more) => [user, ...more];

test.each([
  [
    'find of a virtual entity',
    async (em, { Tally }) => (await em.findAll(Tally, { cache })).flatMap((row) => withUser(row, row)),
  ],
  [
    'find of a virtual entity that is not injected',
    async (em, { PlainTally }) => withUser((await em.findAll(PlainTally, { cache }))[0]),
  ],
  [
    'findOne of a virtual entity',
    async (em, { Tally }) => [await em.findOne(Tally, { seats: 1 }, { cache })],
  ],
  [
    'find with relations and embeddables',
    async (em, { Seat }) =>
      (await em.findAll(Seat, { cache, populate: ['user'] })).flatMap((seat) =>
        withUser(seat, seat, seat.user.badge),
      ),
  ],
  [
    'a query builder',
    async (em, { Seat }) => {
      const [seat] = await em.qb(Seat).select('*').joinAndSelect('user', 'u').cache(cache).getResultList();
      return withUser(seat, seat, seat.user.badge);
    },
  ],
])('the result cache of %s holds nothing of the request that filled it', async (_name, load) => {
  const hall = await openHall();
  const { orm, sql, as } = hall;
  const viewersAs = (name) =>
    as({ name }, async () => {
      const entities = await load(orm.em, hall);
      return {
        names: [...new Set(entities.map(({ viewer }) => viewer.name))],
        user: new WeakRef(entities[0].viewer),
      };
    });
  const alice = await viewersAs('alice');
  sql.length = 0;
  expect([alice.names, (await viewersAs('bob')).names, sql]).toEqual([['alice'], ['bob'], []]);
  // The connection pool keeps the asynchronous context of the last query.
  await orm.em.fork().count(hall.User);
  expect(await isCollected(alice.user)).toBe(true);
});

test('a virtual entity from the cache has the values that it was loaded with', async () => {
  const { orm, as, Tally } = await openHall();
  const load = () =>
    as('alice', async () => {
      const [{ user, seats, since }] = await orm.em.findAll(Tally, { cache });
      return [user.id, seats, since];
    });
  const loaded = await load();
  expect([loaded.slice(0, 2), await load()]).toEqual([[1, 1], loaded]);
});

test('ref() and rel() keep no entity of an earlier caller, under one factory for all requests', async () => {
  const storage = new AsyncLocalStorage();
  const { User, Seat } = await openHall(() => ({
    create: (Class) => new Class({ currentUser: storage.getStore() }),
  }));
  const viewersAs = (name) =>
    storage.run(name, () => {
      const seat = rel(Seat, [1, 1]);
      return [seat, seat.user, rel(User, 1), ref(User, 1).unwrap()].map(({ viewer }) => viewer);
    });
  expect([viewersAs('alice'), viewersAs('bob')]).toEqual([Array(4).fill('alice'), Array(4).fill('bob')]);
});

test('dataloaders do not batch across requests', async () => {
  const { orm, as, User } = await openHall();
  const names = ['alice', 'bob', 'carol'];
  const users = await Promise.all(names.map((name) => as(name, () => orm.em.findOne(User, 1))));
  const seats = await Promise.all(users.map((user) => user.seats.loadItems()));
  expect(seats.map(([seat]) => seat.viewer)).toEqual(names);
});

test.each([
  [
    'a job that it started',
    ({ orm, scopeFor }) => runInScope(orm, scopeFor('job'), () => orm.em.getContext()),
  ],
  ["another scope's em", ({ scopeFor }) => scopeFor('job').resolve('em')],
  ['a fork of the global entity manager', ({ orm }) => orm.em.fork({ disableContextResolution: true })],
])('a finished request is not kept by %s', async (_name, start) => {
  const tenants = await openTenants();
  const request = () => {
    const scope = tenants.scopeFor('alice');
    return { scope: new WeakRef(scope), kept: runInScope(tenants.orm, scope, () => start(tenants)) };
  };
  const { scope, kept } = request();
  expect([await isCollected(scope), await kept.count(tenants.Note)]).toEqual([true, 0]);
});

test('a RequestContext that lives on does not keep the scopes that ran in it', async () => {
  const { orm, scopeFor, Note } = await openTenants();
  await RequestContext.create(orm.em, async () => {
    const job = async () => {
      const scope = scopeFor('job');
      const em = scope.resolve('em');
      onlyTenant(em, 'a');
      await runInScope(orm, scope, () => [rel(Note, 1), orm.em.getReference(Note, 1)]);
      await orm.em.transactional(() => em.findAll(Note));
      await orm.em.begin();
      await em.findAll(Note);
      await orm.em.commit();
      return new WeakRef(scope);
    };
    const scope = await job();
    await orm.em.count(Note);
    expect(await isCollected(scope)).toBe(true);
  });
});
