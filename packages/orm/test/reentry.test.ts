import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { id } from './library.ts';
import { stores } from './twins.ts';

// A factory, a constructor or a listener may use the entity manager that is loading a row.

const text = { type: 'string' };

/** `services(Class, creation, model)` gives each constructor its argument. */
async function openTeams(database, services, options = {}) {
  class Viewed {
    #viewer;
    constructor({ viewer }) {
      this.#viewer = viewer;
    }
    get viewer() {
      return this.#viewer;
    }
  }
  class Team extends Viewed {
    notes = new Collection(this);
  }
  class User extends Viewed {
    name;
    role = 'guest';
    team;
  }
  class Note extends Viewed {
    constructor(given) {
      super(given);
      this.team = given.team;
    }
  }
  const team = { kind: 'm:1', entity: () => Team, nullable: true };
  const entities = [
    new EntitySchema({
      class: Team,
      properties: { id, notes: { kind: '1:m', entity: () => Note, mappedBy: 'team' } },
    }),
    new EntitySchema({ class: User, properties: { id, team, name: text, role: text } }),
    new EntitySchema({ class: Note, properties: { id, team: { ...team, inversedBy: 'notes' } } }),
  ];
  const model = { Team, User, Note };
  const entityFactory = new EntityFactoryRegistry();
  for (const Class of [Team, User, Note])
    entityFactory.register(Class, (creation) => new Class(services(Class, creation, model) ?? {}));
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory, ...options }), database);
  const em = orm.em.fork();
  await em.insert(Team, { id: 1 });
  await em.insert(User, { id: 1, name: 'Ann', role: 'admin', team: 1 });
  return Object.assign(model, { em });
}

describe.each(stores)('on $name', (database) => {
  describe.each([false, true])('with forceEntityConstructor %s', (forceEntityConstructor) => {
    test.each([
      ['its team', (Class, _, { Team }) => Class === Team],
      ['the row itself', (Class, { reason }, { User }) => Class === User && reason === 'load'],
    ])('a row that the constructor of %s asks for has one instance', async (_, asks) => {
      let currentUser;
      const services = (Class, creation, model) => {
        if (asks(Class, creation, model)) currentUser ??= model.em.getReference(model.User, 1);
        return { viewer: currentUser };
      };
      const { em, User } = await openTeams(database, services, { forceEntityConstructor });
      expect(await em.findOne(User, 1)).toBe(currentUser);
      currentUser.name = 'Anna';
      await em.flush();
      expect(await em.count(User, { name: 'Anna', role: 'admin' })).toBe(1);
    });
  });

  test("a listener finds the row that is being loaded, without its constructor's defaults", async () => {
    const seen = [];
    const onInit = ({ entity, em }) => {
      if (!(entity instanceof model.Team)) return;
      const user = em.getReference(model.User, 1);
      seen.push(user, user.role);
    };
    const model = await openTeams(database, () => {}, { subscribers: [{ onInit }] });
    const user = await model.em.findOne(model.User, 1);
    expect(seen[0]).toBe(user);
    expect(seen[1]).not.toBe('guest');
  });

  test("an entity that a stored row's factory makes with new reaches the other side of its relation", async () => {
    let team;
    const services = (Class, _, { User, Note }) => {
      if (Class === User) new Note({ team });
    };
    const { em, Team, User, Note } = await openTeams(database, services);
    em.getReference(Note, 1);
    team = await em.findOne(Team, 1, { populate: ['notes'] });
    await em.findOne(User, 1);
    expect(team.notes).toHaveLength(1);
  });
});
