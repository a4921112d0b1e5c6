import { AfterCommitError, reconstitution } from '@mikro-inject/reconstitutor';
import { ormMajor } from '@mikro-inject/testing';
import { LockMode } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { code, gate, openShop, setups } from './shop.ts';

const writes = {
  'the flush that follows it': (em, Note) => em.create(Note, { text: 'a' }),
  'a flush': (em, Note) => em.persist(em.create(Note, { text: 'a' })).flush(),
  'em.insert': (em, Note) => em.insert(Note, { text: 'a' }),
  'em.upsert': (em, Note) => em.upsert(Note, { text: 'a' }),
  'a repository': (em, Note) => em.getRepository(Note).insertMany([{ text: 'a' }]),
  'a query builder': (em, Note) => em.qb(Note).insert({ text: 'a' }).execute(),
  'a copy of a query builder': (em, Note) => em.qb(Note).insert({ text: 'a' }).clone().execute(),
  'em.execute': (em) => em.execute("insert into note (text) values ('a')"),
  'em.transactional': (em, Note) => em.transactional((inner) => inner.create(Note, { text: 'a' })),
  'orm.em': (_em, Note, orm) => orm.em.insert(Note, { text: 'a' }),
  'two writes at once': (em, Note) =>
    Promise.all([em.insert(Note, { text: 'a' }), em.nativeDelete(Note, { text: 'b' })]),
};

describe.each(setups)('$name', ({ database, mode }) => {
  test('what a handler writes commits if it returns, and not if it throws', async () => {
    const { orm, events, pay, Note, notes } = await openShop({ database, mode });
    events.on('paid', 'write', async ({ payload: { how, fails } }, { em }) => {
      await writes[how](em, Note, orm);
      if (fails) throw new Error('late');
    });
    for (const how of Object.keys(writes)) {
      for (const fails of [true, false]) {
        await pay({ how, fails }).catch((error) => expect(error.cause.message).toBe('late'));
        if (mode !== 'in memory') await events.deliver({ backoff: () => 1e9 });
        expect({ how, notes: await notes() }).toEqual({ how, notes: fails ? [] : ['a'] });
      }
      await orm.em.fork().nativeDelete(Note, {});
    }
  });

  test('each handler has an entity manager and a payload of its own, and reads its own writes', async () => {
    const { events, pay, Order, Note, delivered, orm } = await openShop({ database, mode });
    const got = [];
    for (const name of ['first', 'second']) {
      events.on('paid', name, async ({ key, payload }, { em, attempt, signal }) => {
        const held = em.getUnitOfWork().getIdentityMap().values().length;
        const builder = em.qb(Note).where({ text: name });
        await em.insert(Note, { text: name });
        const { status } = await em.findOne(Order, key, { lockMode: LockMode.PESSIMISTIC_WRITE });
        const found = (await builder.getResult()).length;
        got.push([held, orm.em.getContext() === em, status, found, payload.count++, attempt, signal.aborted]);
      });
    }
    await pay({ count: 0 });
    await delivered();
    expect(got).toEqual(Array(2).fill([0, true, 'paid', 1, 0, 1, false]));
  });

  test('a handler cannot end its own transaction', async () => {
    const shop = await openShop({ database, mode });
    const errors = await shop.runOnce(async (_event, { em }) => {
      const handle = em.getTransactionContext();
      const direct = (how) => (ormMajor > 6 ? handle[how]().execute() : handle[how]());
      const uses = [
        () => em.begin(),
        () => em.commit(),
        () => em.rollback(),
        () => direct('commit'),
        () => direct('rollback'),
      ];
      await em.insert(shop.Note, { text: 'a' });
      for (const use of uses) await expect(use()).rejects.toEqual(code('HANDLER_TRANSACTION'));
    });
    expect([errors, await shop.notes()]).toEqual([[], ['a']]);
  });

  test('the entity manager of a handler that failed writes nothing later', async () => {
    const shop = await openShop({ database, mode });
    let kept;
    await shop.runOnce((_event, { em }) => {
      kept = em;
      throw new Error('no');
    });
    await expect(kept.insert(shop.Note, { text: 'a' })).rejects.toEqual(code('HANDLER_ENDED'));
  });

  test.runIf(mode !== 'in memory')(
    'a write that is under way when time runs out does not commit',
    async () => {
      const [wakeUp, ended] = [gate(), gate()];
      const beforeFlush = ({ uow }) => [...uow.getPersistStack()].some(({ text }) => text) && wakeUp.opened;
      const shop = await openShop({ database, timeout: 100, orm: { subscribers: [{ beforeFlush }] } });
      const errors = await shop.runOnce((_event, { em }) =>
        em
          .persist(em.create(shop.Note, { text: 'a' }))
          .flush()
          .finally(ended.open),
      );
      await shop.notes();
      wakeUp.open();
      await ended.opened;
      expect([errors, await shop.notes()]).toEqual([[code('HANDLER_TIMEOUT')], []]);
    },
  );

  test("a handler's events follow those that were raised before, and die with its failure", async () => {
    const { events, pay, Order, listen, delivered } = await openShop({ database, mode, onError() {} });
    events.on('paid', 'echo', async ({ key, payload }, { em }) => {
      if (payload === 'echo') return;
      events.raise(em.getReference(Order, key), 'paid', 'echo');
      await em.flush();
      if (payload === 2) throw new Error('no');
    });
    listen();
    await pay([1, 2]).catch((error) => expect(error.errors).toHaveLength(1));
    expect(await delivered()).toEqual([1, 2, 'echo']);
  });

  test("reconstitutors see a handler's transaction, and their errors after its commit do not repeat it", async () => {
    const saved = [];
    const onSave = (entity) => {
      if (!entity.text) return;
      saved.push(entity.text);
      throw new Error('disk full');
    };
    const extensions = [reconstitution([{ appliesTo: Object, onSave }])];
    const shop = await openShop({ database, mode, orm: { extensions } });
    const errors = await shop.runOnce(async (_event, { em }) => {
      await em.persist(em.create(shop.Note, { text: 'a' })).flush();
      expect(saved).toEqual([]);
    });
    expect(errors).toEqual([expect.any(AfterCommitError)]);
    expect([saved, await shop.notes()]).toEqual([['a'], ['a']]);
    if (mode !== 'in memory') expect(await shop.rows()).toEqual([]);
  });

  test.each([
    ['never calls run', async () => {}, code('INVALID_PUBLISHING', /without calling run/)],
    ['swallows the error', (run) => run().catch(() => {}), new Error('no')],
    ['does not wait', async (run) => void run(), new Error('no')],
  ])('a scope that %s does not make a handler count as done', async (_name, scope, error) => {
    const shop = await openShop({ database, mode, scope });
    expect(await shop.runOnce(() => Promise.reject(new Error('no')))).toEqual([error]);
  });
});
