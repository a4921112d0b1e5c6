import { databases } from '@mikro-inject/testing';
import { Collection } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, open, schema, text, time } from './model.ts';

async function openTeams(database, { createdBy, fixedOrder = false } = {}) {
  class User {
    teams = new Collection(this);
  }
  class Team {
    members = new Collection(this);
  }
  class Membership {}
  const side = (entity) => ({ kind: 'm:1', entity: () => entity, primary: !fixedOrder });
  const own = {
    team: side(Team),
    user: side(User),
    createdAt: { type: 'Date' },
    updatedAt: time,
    createdBy: createdBy ?? { kind: 'm:1', entity: () => User, ref: true, nullable: true },
  };
  const members = { kind: 'm:n', entity: () => User, inversedBy: 'teams', pivotEntity: () => Membership };
  const pivot = schema('Membership', own, { class: Membership });
  if (!fixedOrder) delete pivot.meta.properties.id;
  const entities = [
    schema(
      'User',
      { name: text, teams: { kind: 'm:n', entity: () => Team, mappedBy: 'members' } },
      { class: User },
    ),
    schema('Team', { name: text, members: { ...members, fixedOrder } }, { class: Team }),
    pivot,
  ];
  const world = { today: 1, actor: 1, asked: 0 };
  const actor = () => ++world.asked && world.actor;
  const { orm } = await open(
    entities,
    { entities: [Membership], clock: { now: () => day(world.today) }, actor },
    database,
  );
  const em = orm.em.fork();
  for (const name of 'abc') em.create(User, { name });
  await em.flush();
  em.create(Team, { name: 'first', members: [1] });
  await em.flush();
  Object.assign(world, { today: 2, actor: 2, asked: 0 });
  /** [user, day created, creator] */
  const stored = async () =>
    (await orm.em.fork().find(Membership, {}, { orderBy: { team: 1, user: 1 } })).map((row) => {
      expect(row.updatedAt).toEqual(row.createdAt);
      return [
        row.user.id,
        row.createdAt.getUTCDate(),
        row.createdBy?.id ?? row.createdBy?.unwrap?.() ?? row.createdBy,
      ];
    });
  return { em: orm.em.fork(), User, Team, world, stored };
}

describe.each(databases)('on $name', (database) => {
  const ways = {
    'to a loaded collection': async ({ em, Team, User }) =>
      (await em.findOne(Team, 1, { populate: ['members'] })).members.add(em.getReference(User, 3)),
    'to one that is not loaded': async ({ em, Team, User }) =>
      (await em.findOne(Team, 1)).members.add(em.getReference(User, 3)),
    'from the inverse side': async ({ em, Team, User }) =>
      (await em.findOne(User, 3, { populate: ['teams'] })).teams.add(await em.findOne(Team, 1)),
    'by an upsert': ({ em, Team }) => em.upsert(Team, { id: 2, name: 'second', members: [3] }),
  };

  test.each(Object.keys(ways))('the row of an item that is added %s is stamped', async (way) => {
    const teams = await openTeams(database);
    await ways[way](teams);
    await teams.em.flush();
    expect([await teams.stored(), teams.world.asked]).toEqual([
      [
        [1, 1, 1],
        [3, 2, 2],
      ],
      1,
    ]);
  });
});

test('a user that the same flush inserts can be the actor', async () => {
  const { em, Team, User, world, stored } = await openTeams();
  world.actor = em.create(User, { name: 'd' });
  em.create(Team, { members: [world.actor] });
  await em.flush();
  expect((await stored())[1]).toEqual([4, 2, 4]);
});

test('concurrent flushes each record their own actor, in a column too', async () => {
  const { em, Team, world, stored } = await openTeams(undefined, { createdBy: { ...text, ref: true } });
  const actors = ['ann', 'bob'].values();
  Object.defineProperty(world, 'actor', { get: () => actors.next().value });
  await Promise.all(
    [2, 3].map((id) => em.fork().transactional((inner) => inner.create(Team, { id, members: [id] }))),
  );
  expect((await stored()).slice(1)).toEqual([
    [2, 2, 'ann'],
    [3, 2, 'bob'],
  ]);
});

test('a removal needs no actor, and an addition without one fails before any statement', async () => {
  const { em, Team, User, world, stored } = await openTeams(undefined, { createdBy: { type: 'string' } });
  world.actor = null;
  const team = await em.findOne(Team, 1, { populate: ['members'] });
  team.members.removeAll();
  await em.flush();
  team.members.add(em.getReference(User, 2));
  await expect(em.flush()).rejects.toMatchObject({ code: 'ACTOR_REQUIRED' });
  expect(await stored()).toEqual([]);
});

test('the rows that a new order inserts again are stamped', async () => {
  const { em, Team, User, world, stored } = await openTeams(undefined, { fixedOrder: true });
  const team = await em.findOne(Team, 1, { populate: ['members'] });
  team.members.add(em.getReference(User, 2));
  await em.flush();
  world.today = 3;
  team.members.set(team.members.getItems().reverse());
  await em.flush();
  expect(await stored()).toEqual([
    [1, 3, 2],
    [2, 3, 2],
  ]);
});
