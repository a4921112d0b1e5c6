import { AsyncResource } from 'node:async_hooks';
import { AwilixEntityFactory, runInScope, scopeOf } from '@mikro-inject/awilix';
import { databases, mongoDatabases, sqlite } from '@mikro-inject/testing';
import { RequestContext } from '@mikro-orm/core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { onlyTenant, openTenants, startTenants } from './tenants.ts';

const undo = () => Promise.reject(new Error('undo'));

describe.each(databases)('on $name', (database) => {
  let orm, container, Note, scopeFor, execute, empty, close, em;
  beforeAll(async () => {
    ({ orm, container, Note, scopeFor, execute, empty, close } = await startTenants(database));
  });
  afterAll(() => close());
  beforeEach(async () => {
    await empty();
    await execute("insert into note (id, tenant) values (1, 'a'), (2, 'b')");
    em = scopeFor('alice').resolve('em');
  });
  const rows = async () =>
    (await execute('select id, tenant from note order by id')).map(
      ({ id, tenant }) => `${id}${tenant ?? ''}`,
    );
  const as = (user, work) => runInScope(orm, scopeFor(user), work);
  const inContext = (work) => RequestContext.create(orm.em, work);

  describe('a fork that inherited its scope', () => {
    test('stands for a later request with useContext, whose flush writes its row', async () => {
      const kept = as('alice', () => orm.em.fork({ useContext: true }));
      const request = async (id) => {
        const notes = [await kept.findOne(Note, 1), kept.create(Note, { id })];
        await orm.em.flush();
        return notes.map(({ viewer }) => viewer);
      };
      expect(await as('bob', () => request(3))).toEqual(['bob', 'bob']);
      expect(await inContext(() => request(4))).toEqual(['nobody', 'nobody']);
      expect(await as('alice', () => as('carol', () => request(5)))).toEqual(['carol', 'carol']);
      expect(await rows()).toEqual(['1a', '2b', '3', '4', '5']);
    });

    test.each([
      ['orm.em', () => as('alice', () => orm.em.fork())],
      ["a scope's em", () => em.fork()],
      ['no scope', () => orm.em.fork()],
    ])("from %s passes on its filter, and the current scope's services", async (_, make) => {
      const tenant = make();
      onlyTenant(tenant, 'b');
      const notes = await as('bob', () => tenant.fork().findAll(Note));
      expect(notes.map(({ id, viewer }) => [id, viewer])).toEqual([[2, 'bob']]);
    });

    test('differs from one that was handed a factory, which keeps it and passes it on', () => {
      const scope = scopeFor('dave');
      const handed = orm.em.fork({ entityFactory: new AwilixEntityFactory(scope), useContext: true });
      const scopes = as('bob', () => [handed, handed.fork(), handed.fork().fork()].map(scopeOf));
      expect(scopes.map((found) => found === scope)).toEqual([true, true, true]);
    });
  });

  test.each([
    ['a RequestContext', (_, work) => inContext(work), ['nobody', 'nobody']],
    ['a scope', as, ['alice', 'bob']],
    ['both', (user, work) => inContext(() => as(user, work)), ['alice', 'bob']],
  ])("the container's own em shares nothing between requests in %s", async (_, request, viewers) => {
    const load = () => container.resolve('em').findOne(Note, 1);
    const first = await request('alice', load);
    first.tenant = 'unsaved';
    const second = await request('bob', async () => {
      await container.resolve('em').flush();
      return load();
    });
    expect([first.viewer, second.viewer]).toEqual(viewers);
    expect([second.tenant, await rows()]).toEqual(['a', ['1a', '2b']]);
  });

  describe("a scope's em", () => {
    test.each([
      ['transactional', (work) => orm.em.transactional(work)],
      ['a savepoint', (work) => orm.em.transactional(() => orm.em.transactional(work))],
      [
        'begin and commit',
        (work) =>
          orm.em
            .begin()
            .then(work)
            .then(() => orm.em.commit()),
      ],
    ])('is flushed by %s of a context in which it was used', async (_, transact) => {
      await inContext(async () => {
        const first = await em.findOne(Note, 1);
        const second = await orm.em.transactional(() => em.findOne(Note, 2));
        await transact(async () => {
          first.tenant = second.tenant = 'z';
        });
      });
      expect(await rows()).toEqual(['1z', '2z']);
    });

    test.each([
      ['a RequestContext', (work) => inContext(work)],
      ['a transaction', (work) => orm.em.transactional(work)],
    ])('flushes in %s what it was given outside, and has the same instances', async (_, enter) => {
      const second = await em.findOne(Note, 2);
      em.remove(await em.findOne(Note, 1));
      const third = await enter(async () => {
        await em.flush();
        expect(await em.findOne(Note, 2)).toBe(second);
        return em.create(Note, { id: 3 });
      });
      await em.flush();
      expect([await rows(), (await em.findOne(Note, 3)) === third]).toEqual([['2b', '3'], true]);
    });

    test.each([
      ['a transaction', (work) => orm.em.transactional(work)],
      ['a context', (work) => RequestContext.create(orm.em, work, { cloneEventManager: true })],
    ])('is heard by the subscribers of %s, and only there', async (_, enter) => {
      const heard = [];
      const hear = (event) => [event, ({ entity }) => void heard.push(`${event} ${entity.id}`)];
      const subscriber = Object.fromEntries(['onLoad', 'beforeCreate', 'beforeUpsert'].map(hear));
      const earlierFork = em.fork();
      const onInit = hear('onInit')[1];
      await enter(async (host = orm.em.getContext()) => {
        host.getEventManager().registerSubscriber(subscriber);
        await em.findOne(Note, 1);
        await em.upsert(Note, { id: 3, tenant: 'c' });
        em.create(Note, { id: 4 });
        await em.flush();
        host.getEventManager().registerSubscriber({ onInit });
        earlierFork.create(Note, { id: 8 });
      });
      await em.persist(em.create(Note, { id: 5 })).flush();
      expect(heard).toEqual(['onLoad 1', 'beforeUpsert 3', 'beforeCreate 4']);
    });

    test('takes the new entity of a failed attempt, and writes its later changes', async () => {
      let note;
      const attempt = () => {
        note = as('system', () => orm.em.create(Note, { id: 3 }));
        return undo();
      };
      await expect(orm.em.transactional(attempt)).rejects.toThrow('undo');
      await orm.em.transactional(async () => {
        await em.persist(note).flush();
        note.tenant = 'z';
      });
      expect(await rows()).toEqual(['1a', '2b', '3z']);
    });

    test('loses what it was given in a transaction that fails, and nothing else', async () => {
      const [first, second] = [await em.findOne(Note, 1), await em.findOne(Note, 2)];
      em.remove(first);
      const work = async () => {
        await em.flush();
        em.remove(second).create(Note, { id: 3 });
        await undo();
      };
      await expect(orm.em.transactional(work)).rejects.toThrow('undo');
      await em.flush();
      expect(await rows()).toEqual(['2b']);
    });

    test.each(['afterTransactionCommit', 'afterTransactionRollback'])('works in %s', async (event) => {
      const host = orm.em.fork({ freshEventManager: true });
      let isDone = false;
      host.getEventManager().registerSubscriber({
        async [event]() {
          if (isDone) return;
          isDone = true;
          em.create(Note, { id: 4 });
          await em.flush();
        },
      });
      const commits = event === 'afterTransactionCommit';
      const outcome = host.transactional(() => em.create(Note, { id: 3 }) && (commits || undo()));
      await (commits ? outcome : expect(outcome).rejects.toThrow('undo'));
      expect(await rows()).toEqual(commits ? ['1a', '2b', '3', '4'] : ['1a', '2b', '4']);
    });

    test.each([
      ['of no scope', () => orm.em],
      ['of its own', () => em],
    ])('works in a callback that outlives a transaction %s', async (_, caller) => {
      const write = (id) => AsyncResource.bind(() => em.persist(em.create(Note, { id })).flush());
      await (await caller().transactional(() => write(3)))();
      const work = async () => {
        await (await caller().transactional(() => write(4)))();
        await undo();
      };
      await expect(caller().transactional(work)).rejects.toThrow('undo');
      expect(await rows()).toEqual(['1a', '2b', '3']);
    });

    test('can begin a transaction in such a callback', async () => {
      const late = async () => {
        await em.begin();
        await em.insert(Note, { id: 3 });
        await em.rollback();
      };
      await (await orm.em.transactional(() => AsyncResource.bind(late)))();
      expect(await rows()).toEqual(['1a', '2b']);
    });

    test('opens no savepoint in a transaction that ignores them', async () => {
      const inner = () => em.transactional(() => em.insert(Note, { id: 3 }).then(undo)).catch(() => {});
      await orm.em.transactional(inner, { ignoreNestedTransactions: true });
      expect(await rows()).toEqual(['1a', '2b', '3']);
    });

    test("begins and ends the context's transaction", async () => {
      await inContext(async () => {
        await em.begin();
        await orm.em.insert(Note, { id: 3 });
        await em.rollback();
        await orm.em.begin();
        em.create(Note, { id: 4 });
        await em.commit();
        await orm.em.insert(Note, { id: 5 });
      });
      expect(await rows()).toEqual(['1a', '2b', '4', '5']);
    });

    test('has the filter of each of two contexts at once, also in its own transaction', async () => {
      const ids = async (manager) => (await manager.findAll(Note)).map(({ id, viewer }) => id + viewer);
      const request = (tenant) =>
        inContext(async () => {
          onlyTenant(orm.em, tenant);
          return [await ids(em), await ids(em.fork()), await em.transactional(ids)].flat();
        });
      expect(await Promise.all(['a', 'b'].map(request))).toEqual([
        Array(3).fill('1alice'),
        Array(3).fill('2alice'),
      ]);
    });

    test.runIf(database !== sqlite)('keeps two transactions that overlap apart', async () => {
      const gate =
        (arrived = []) =>
        () =>
          new Promise((resolve) => arrived.push(resolve) === 2 && arrived.map((release) => release()));
      const [started, given, flushed] = [gate(), gate(), gate()];
      const job = (id, fails) =>
        orm.em.transactional(async () => {
          await started();
          await Promise.all([em.insert(Note, { id }), em.nativeUpdate(Note, id / 10, { tenant: 'z' })]);
          em.create(Note, { id: id + 1 });
          await given();
          await em.flush();
          em.create(Note, { id: id + 2 });
          await flushed();
          if (fails) await undo();
        });
      const outcomes = await Promise.allSettled([job(10, true), job(20, false)]);
      await em.flush();
      expect(outcomes.map(({ reason }) => reason?.message)).toEqual(['undo', undefined]);
      expect(await rows()).toEqual(['1a', '2z', '20', '21', '22']);
    });
  });
});

test.each(mongoDatabases)(
  "on $name, a scope's em is in a transaction only while that lasts",
  async (database) => {
    const { orm, Note, scopeFor } = await openTenants(database);
    const em = scopeFor('alice').resolve('em');
    const late = await orm.em.transactional(() => {
      em.create(Note, { id: 1 });
      return AsyncResource.bind(() => em.insert(Note, { id: 2 }));
    });
    await late();
    await expect(orm.em.transactional(() => em.insert(Note, { id: 3 }).then(undo))).rejects.toThrow('undo');
    expect((await orm.em.fork().findAll(Note)).map(({ id }) => id)).toEqual([1, 2]);
  },
);
