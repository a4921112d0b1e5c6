import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, asEntityFactory, runInScope, scopeOf } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { day, id } from './model.ts';

async function openOffice(database, order = 'audit first') {
  class User {
    #greeting;
    constructor({ greeting }) {
      this.#greeting = greeting;
    }
    greet() {
      return this.#greeting;
    }
  }
  class Report {
    file = '';
    constructor({ greeting }) {
      this.greeting = greeting;
    }
  }
  const container = createContainer().register({
    greeting: asValue('hello'),
    clock: asValue({ now: () => day(1) }),
    currentUser: asValue(null),
    userFactory: asEntityFactory(User),
    reportFactory: asEntityFactory(Report),
  });
  const extensions = [
    auditing({
      entities: [Report],
      clock: (em) => scopeOf(em).cradle.clock,
      actor: (em) => scopeOf(em).cradle.currentUser,
    }),
    reconstitution([
      { appliesTo: Report, beforeSave: (report) => void Object.assign(report, { size: report.file.length }) },
    ]),
  ];
  const user = () => ({ kind: 'm:1', entity: () => User, nullable: true });
  const properties = {
    id: { ...id },
    size: { type: 'integer', nullable: true },
    updatedAt: { type: 'Date' },
    createdBy: user(),
    updatedBy: user(),
  };
  const options = withEntityFactory({
    entities: [
      new EntitySchema({ class: User, properties: { id: { ...id } } }),
      new EntitySchema({ class: Report, properties }),
    ],
    entityFactory: new AwilixEntityFactory(container),
    extensions: order === 'audit first' ? extensions : extensions.reverse(),
  });
  const { orm } = await openOrm(options, database);
  const seed = orm.em.fork();
  const users = [1, 2, 3].map((key) => seed.create(User, { id: key }));
  await seed.flush();

  const request = (actor, today, work) => {
    const scope = container
      .createScope()
      .register({ currentUser: asValue(actor), clock: asValue({ now: () => day(today) }) });
    return runInScope(orm, scope, () => work(orm.em));
  };
  const stored = async () =>
    (await orm.em.fork().find(Report, {}, { orderBy: { id: 'asc' } })).map((report) => [
      report.createdBy?.id,
      report.updatedBy?.id,
      report.updatedAt.getUTCDate(),
    ]);
  return { orm, User, Report, users, request, stored };
}

describe.each(allDatabases)('on $name', (database) => {
  test('concurrent requests each record their own user and clock; a job records nobody', async () => {
    const { orm, User, Report, users, request, stored } = await openOffice(database);
    const proxies = new ProxyManager({ create: (type) => new type({}) }).register(
      User,
      class extends User {},
    );
    await Promise.all([
      request(users[0], 2, async (em) => {
        const report = em.create(Report, { id: 1 });
        await em.flush();
        expect(report.createdBy.greet()).toBe('hello');
      }),
      request(users[1], 3, (em) => em.upsert(Report, { id: 2 })),
      request(proxies.transform(users[2]), 4, (em) => em.persist(em.create(Report, { id: 3 })).flush()),
    ]);
    await orm.em.fork().transactional(async (em) => em.create(Report, { id: 4 }));
    expect(await stored()).toEqual([
      [1, 1, 2],
      [2, 2, 3],
      [3, 3, 4],
      [undefined, undefined, 1],
    ]);
  });

  test.each(['audit first', 'audit last'])(
    "a change by a reconstitutor's beforeSave counts: %s",
    async (order) => {
      const { Report, users, request, stored } = await openOffice(database, order);
      const save = (file) => async (em) => {
        (await em.findOneOrFail(Report, 1)).file = file;
        await em.flush();
      };
      await request(users[0], 1, (em) => em.persist(em.create(Report, { id: 1 })).flush());
      await request(users[1], 2, save('abc'));
      await request(users[2], 3, save('abc'));
      expect(await stored()).toEqual([[1, 2, 2]]);
    },
  );
});
