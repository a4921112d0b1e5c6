import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  providedByScope,
  runInScope,
} from '@mikro-inject/awilix';
import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { newEntity, withEntityFactory } from '@mikro-inject/orm';
import { entityOf, ProxyManager } from '@mikro-inject/proxy';
import { openOrm, ormMajor } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asFunction, asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { code, id } from './shop.ts';

describe.each(['in memory', 'with an outbox'])('%s', (mode) => {
  async function open({ isInjected = true, ormOptions = {}, scope } = {}) {
    const events = new DomainEvents();
    class User {
      #user;
      name = 'Ada';
      constructor(services) {
        this.#user = services?.user;
        events.raise(this, 'registered');
      }
      get builtFor() {
        return this.#user;
      }
      rename(name) {
        this.name = name;
        events.raise(this, 'renamed', name);
      }
    }
    class Admin extends User {
      constructor(services) {
        super(services);
        events.raise(this, 'promoted');
      }
    }
    const container = createContainer().register({
      user: scope ? providedByScope() : asValue('anyone'),
      users: asEntityFactory(User),
      admins: asEntityFactory(Admin),
    });
    const outbox = mode === 'in memory' ? undefined : defineOutbox();
    const properties = { id, name: { type: 'string' } };
    const users = new EntitySchema({
      class: User,
      tableName: 'users',
      discriminatorColumn: 'kind',
      discriminatorValue: 'user',
      properties,
    });
    const options = {
      entities: [
        users,
        new EntitySchema({
          class: Admin,
          extends: ormMajor > 6 ? User : 'User',
          discriminatorValue: 'admin',
          properties: {},
        }),
        ...(outbox ? [outbox] : []),
      ],
      extensions: [publishing(events, { outbox, scope: scope?.(container) })],
      ...ormOptions,
    };
    const entityFactory = new AwilixEntityFactory(container);
    const { orm } = await openOrm(isInjected ? withEntityFactory({ ...options, entityFactory }) : options);
    const seen = [];
    for (const type of ['registered', 'promoted', 'renamed'])
      events.on(type, 'listen', () => seen.push(type));
    async function delivered(em) {
      await em?.flush();
      if (outbox) await events.deliver();
      return seen.splice(0);
    }
    return { orm, events, container, User, Admin, delivered };
  }

  test.each([
    ['injection', {}],
    ['forceEntityConstructor', { isInjected: false, ormOptions: { forceEntityConstructor: true } }],
    ['plain MikroORM', { isInjected: false }],
  ])("under %s, a constructor's events count for a new entity only", async (_name, options) => {
    const { orm, User, Admin, delivered } = await open(options);
    let em = orm.em.fork();
    em.create(Admin, {});
    expect(await delivered(em)).toEqual(['registered', 'promoted']);
    expect(await delivered(em.persist(new User({})))).toEqual(['registered']);

    const ways = [
      (em) => em.find(User, {}),
      (em) => em.getReference(User, 1),
      async (em) => em.refresh(await em.findOne(User, 1)),
      (em) => em.merge(User, { id: 2, name: 'Ada' }),
      (em) => em.map(User, { id: 2, name: 'Ada', kind: 'user' }),
      (em) => em.upsert(User, { id: 2, name: 'Ada', kind: 'user' }),
    ];
    for (const way of ways) {
      em = orm.em.fork();
      await way(em);
      expect(await delivered(em), String(way)).toEqual([]);
    }
  });

  test('a reference keeps its events when it turns out to be a subclass, and gains none', async () => {
    const { orm, events, User, Admin, delivered } = await open();
    const first = orm.em.fork();
    await delivered(first.persist(newEntity(first, Admin)));
    const em = orm.em.fork();
    const reference = em.getReference(User, 1);
    events.raise(reference, 'renamed');
    await em.find(User, {});
    expect(reference).toBeInstanceOf(Admin);
    expect(await delivered(em)).toEqual(['renamed']);
  });

  test('a live proxy raises for its entity, its constructor does not, and a draft is refused', async () => {
    const { orm, events, User, delivered } = await open();
    const em = orm.em.fork();
    const user = em.create(User, {});
    await delivered(em);
    class Actions extends User {
      unwrap() {}
      leave() {
        events.raise(this, 'renamed');
      }
    }
    const live = new ProxyManager().register(User, Actions).transform(user);
    const draft = new ProxyManager().register(User, class extends User {}, { mode: 'copy' }).transform(user);
    expect(await delivered(em)).toEqual([]);
    expect(() => draft.rename('Eve')).toThrow(code('INVALID_EVENT', /draft/));
    live.leave();
    live.rename('Grace');
    expect(events.pending(live)).toEqual(events.pending(entityOf(live)));
    expect(await delivered(em)).toEqual(['renamed', 'renamed']);
  });

  test('each handler can have a scope, whose services write in its transaction', async () => {
    const log = [];
    const scope =
      (container) =>
      async (run, { event, handler, orm }) => {
        const own = container.createScope().register({ user: asValue(`${handler} of ${event.type}`) });
        await runInScope(orm, own, () => run(own)).finally(() => own.dispose());
      };
    const { orm, events, container, User, delivered } = await open({ scope });
    container.register({
      em: asEntityManager(orm),
      rename: asFunction(
        ({ em }) =>
          (name) =>
            em.nativeUpdate(User, {}, { name }),
      )
        .scoped()
        .disposer(() => log.push('disposed')),
    });
    for (const name of ['kept', 'undone']) {
      events.on('registered', name, async ({ key }, { em, scope }) => {
        log.push((await em.findOne(User, key)).builtFor);
        await scope.resolve('rename')(name);
        if (name === 'undone') throw new Error('no');
      });
    }
    const request = container.createScope().register({ user: asValue('alice') });
    await runInScope(orm, request, () => orm.em.persist(orm.em.create(User, {})).flush()).catch((error) =>
      expect(error.errors).toEqual([new Error('no')]),
    );
    await delivered();
    expect(log.sort()).toEqual(['disposed', 'disposed', 'kept of registered', 'undone of registered']);
    expect(await orm.em.fork().execute('select name from users')).toEqual([{ name: 'kept' }]);
  });
});
