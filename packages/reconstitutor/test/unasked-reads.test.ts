import { reconstitution } from '@mikro-inject/reconstitutor';
import { openOrm } from '@mikro-inject/testing';
import { Cascade, EntitySchema } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { fail, rejection } from './fixture.ts';

function model() {
  class Clerk {}
  class Badge {}
  class Locker {}
  class Desk {}
  class StandingDesk extends Desk {}
  class Address {}
  const id = { type: 'integer', primary: true, autoincrement: false };
  const text = { type: 'string', nullable: true };
  const entities = [
    new EntitySchema({ class: Address, embeddable: true, properties: { city: text } }),
    new EntitySchema({ class: Locker, properties: { id } }),
    new EntitySchema({
      class: Desk,
      abstract: true,
      discriminatorColumn: 'kind',
      properties: { id, label: text },
    }),
    new EntitySchema({ class: StandingDesk, properties: { height: { type: 'integer' } } }),
    new EntitySchema({
      class: Badge,
      properties: {
        id,
        clerk: { kind: '1:1', entity: () => Clerk, owner: true, inversedBy: 'badge', nullable: true },
      },
    }),
    new EntitySchema({
      class: Clerk,
      properties: {
        id,
        name: text,
        bio: { ...text, lazy: true },
        address: { kind: 'embedded', entity: () => Address, nullable: true },
        desk: { kind: 'm:1', entity: () => Desk, nullable: true },
        locker: {
          kind: 'm:1',
          entity: () => Locker,
          nullable: true,
          cascade: [Cascade.ALL],
          deleteRule: 'set null',
        },
        badge: { kind: '1:1', entity: () => Badge, mappedBy: 'clerk', nullable: true },
      },
    }),
  ];
  return { entities, classes: { Clerk, Badge, Locker, Desk, StandingDesk } };
}

const rollBack = (em) => rejection(em.transactional((inner) => inner.flush().then(fail)));

const programs = {
  'a new partner on the inverse side of a changed reference': (em, { Clerk, Badge }) =>
    Object.assign(em.getReference(Clerk, 2), { name: 'new', badge: em.create(Badge, { id: 2 }) }),
  async 'a partner taken from a changed reference'(em, { Clerk, Badge }) {
    (await em.findOneOrFail(Clerk, 2)).badge = await em.findOneOrFail(Badge, 1);
    em.getReference(Clerk, 1).name = 'new';
  },
  async 'a move of a partner that is rolled back'(em, { Clerk, Badge }) {
    (await em.findOneOrFail(Clerk, 2)).badge = await em.findOneOrFail(Badge, 1);
    await rollBack(em);
  },
  async 'a rolled-back change to the inverse side of a loaded pair'(em, { Clerk }) {
    (await em.findOneOrFail(Clerk, 1, { populate: ['badge'] })).name = 'lost';
    await rollBack(em);
  },
  async 'a rolled-back move of a partner whose former one is removed'(em, { Clerk, Badge }) {
    (await em.findOneOrFail(Clerk, 2)).badge = await em.findOneOrFail(Badge, 1);
    await rollBack(em);
    em.remove(em.getReference(Clerk, 1));
  },
  async 'a reference whose row a transaction with clear: true loads'(em, { Clerk }) {
    em.getReference(Clerk, 1);
    await em.transactional((inner) => inner.findOne(Clerk, 1), { clear: true });
  },
  async 'a change to a reference to a base class, in a transaction with clear: true'(em, { Desk }) {
    await em.findOne(Desk, 1);
    await em.transactional(
      async (inner) => void Object.assign(inner.getReference(Desk, 1), { label: 'new' }),
      { clear: true },
    );
  },
  async 'a change to a lazy column that is rolled back'(em, { Clerk }) {
    em.getReference(Clerk, 1).bio = 'lost';
    await rollBack(em);
  },
  async 'the removal of a reference to a base class'(em, { Clerk, Desk }) {
    await em.findOne(Clerk, 1);
    await em.remove(em.getReference(Desk, 1)).flush();
  },
  async 'the removal of what a changed reference points to'(em, { Clerk, StandingDesk }) {
    em.remove(await em.findOneOrFail(StandingDesk, 1));
    em.getReference(Clerk, 1).name = 'new';
    await em.flush();
  },
  'the removal of a reference with a relation that cascades': (em, { Clerk }) =>
    em.remove(em.getReference(Clerk, 1)),
};

describe('the reads that a flush makes for the hooks change no row', () => {
  async function rowsAfter(program, isReconstituted) {
    const { entities, classes } = model();
    const { Clerk, Badge, Locker, StandingDesk } = classes;
    const extensions = isReconstituted
      ? [reconstitution([{ appliesTo: () => true, onSave() {}, onRemove() {} }])]
      : [];
    const { orm } = await openOrm({ entities, extensions });
    const em = orm.em.fork();
    const [desk, locker] = [em.create(StandingDesk, { id: 1, height: 9 }), em.create(Locker, { id: 1 })];
    em.create(Badge, {
      id: 1,
      clerk: em.create(Clerk, { id: 1, bio: 'old', address: { city: 'Oslo' }, desk, locker }),
    });
    em.create(Clerk, { id: 2 });
    await em.flush();
    em.clear();
    await program(em, classes);
    await em.flush();
    return Promise.all(
      ['clerk', 'badge', 'locker', 'desk'].map((table) => em.execute(`select * from ${table} order by id`)),
    );
  }

  test.each(Object.keys(programs))('after %s', async (name) => {
    expect(await rowsAfter(programs[name], true)).toEqual(await rowsAfter(programs[name], false));
  });
});
