import { runInScope, scopeOf } from '@mikro-inject/awilix';
import { databases } from '@mikro-inject/testing';
import { RequestContext } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { openTenants } from './tenants.ts';

const undo = () => {
  throw new Error('undo');
};

describe.each(databases)('on $name', (database) => {
  test("a scope's unflushed changes share the fate of the transaction that it joined", async () => {
    const { orm, scopeFor, Note, stored, execute } = await openTenants(database);
    const create = (id) => runInScope(orm, scopeFor('job'), () => orm.em.create(Note, { id }));
    await orm.em.transactional(async () => {
      create(1).tenant = 'set afterwards';
      await runInScope(orm, scopeFor('outer job'), async () => create(2));
      await expect(orm.em.transactional(() => create(3) && undo())).rejects.toThrow('undo');
    });
    await expect(orm.em.transactional(() => create(4) && undo())).rejects.toThrow('undo');
    expect(await stored()).toEqual(['note 1', 'note 2']);
    expect(await execute('select tenant from note where id = 1')).toEqual([{ tenant: 'set afterwards' }]);
  });

  test("a scope reads its transaction's unflushed rows, and the transaction reads the scope's", async () => {
    const { orm, scopeFor, Note } = await openTenants(database);
    const ids = async () => (await orm.em.findAll(Note, { orderBy: { id: 'asc' } })).map(({ id }) => id);
    await orm.em.transactional(async () => {
      orm.em.create(Note, { id: 1 });
      await runInScope(orm, scopeFor('job'), async () => {
        expect(await orm.em.transactional(ids)).toEqual([1]);
        orm.em.create(Note, { id: 2 });
      });
      expect(await ids()).toEqual([1, 2]);
    });
  });

  test('concurrent scopes in one transaction each write their rows, in their own scope', async () => {
    const { orm, scopeFor, Note, execute } = await openTenants(database);
    orm.em.getEventManager().registerSubscriber({
      beforeCreate({ entity, em }) {
        entity.tenant = [em, orm.em].map((manager) => scopeOf(manager).resolve('currentUser')).join();
      },
    });
    const job = (id) =>
      runInScope(orm, scopeFor(id), async () => {
        await orm.em.count(Note);
        orm.em.create(Note, { id });
        if (id % 2) await orm.em.flush();
      });
    const ids = [1, 2, 3, 4, 5, 6];
    await orm.em.transactional(() => Promise.all(ids.map(job)));
    const rows = await execute('select tenant from note order by id');
    expect(rows).toEqual(ids.map((id) => ({ tenant: `${id},${id}` })));
  });

  test("a hook of the transaction's flush can enter a scope and write there", async () => {
    const { orm, scopeFor, Note, stored } = await openTenants(database);
    orm.em.getEventManager().registerSubscriber({
      async afterCreate({ entity }) {
        if (entity.id !== 1) return;
        await runInScope(orm, scopeFor('job'), () => orm.em.create(Note, { id: 2 }) && orm.em.flush());
        runInScope(orm, scopeFor('job'), () => orm.em.create(Note, { id: 3 }));
      },
    });
    await orm.em.transactional((em) => em.create(Note, { id: 1 }));
    expect(await stored()).toEqual(['note 1', 'note 2', 'note 3']);
  });

  test("clearing the transaction drops a scope's unflushed rows, and not the reverse", async () => {
    const { orm, scopeFor, Note, stored } = await openTenants(database);
    await orm.em.transactional(async (em) => {
      runInScope(orm, scopeFor('job'), () => orm.em.create(Note, { id: 1 }));
      em.clear();
      em.create(Note, { id: 2 });
      runInScope(orm, scopeFor('job'), () => orm.em.clear());
    });
    expect(await stored()).toEqual(['note 2']);
  });

  test.each([
    ['runInScope', (orm, scope, work) => runInScope(orm, scope, work)],
    [
      'two of them',
      (orm, scope, work) => runInScope(orm, scope, () => runInScope(orm, scope.createScope(), work)),
    ],
  ])("a scope's em stays in its transaction inside %s", async (_name, enter) => {
    const { orm, scopeFor, Note, stored } = await openTenants(database);
    const em = scopeFor('alice').resolve('em');
    const write = async () => {
      await em.insert(Note, { id: 1 });
      expect(em.create(Note, { id: 2 }).viewer).toBe('alice');
      await em.flush();
    };
    await expect(em.transactional(() => enter(orm, scopeFor('bob'), write).then(undo))).rejects.toThrow(
      'undo',
    );
    expect(await stored()).toEqual([]);
  });

  test("a scope's em joins a transaction that began outside any scope, and keeps its entities", async () => {
    const { orm, scopeFor, Note, stored, execute } = await openTenants(database);
    await execute('insert into note (id) values (1), (2), (3)');
    const em = scopeFor('alice').resolve('em');
    const [first, second] = await em.find(Note, [1, 2], { orderBy: { id: 'asc' } });
    await expect(orm.em.transactional(() => em.insert(Note, { id: 4 }).then(undo))).rejects.toThrow('undo');
    const third = await orm.em.transactional(() => {
      first.tenant = 'inside';
      em.remove(second);
      return em.findOne(Note, 3);
    });
    third.tenant = third.viewer;
    await em.flush();
    expect([await em.findOne(Note, 2), await stored()]).toEqual([null, ['note 1', 'note 3']]);
    expect(await execute('select tenant from note order by id')).toEqual([
      { tenant: 'inside' },
      { tenant: 'alice' },
    ]);
  });

  test("a scope's em follows begin, rollback and commit of a plain RequestContext", async () => {
    const { orm, scopeFor, Note, stored } = await openTenants(database);
    const em = await RequestContext.create(orm.em, async () => {
      const em = scopeFor('alice').resolve('em');
      await orm.em.begin();
      await em.insert(Note, { id: 1 });
      await orm.em.rollback();
      await orm.em.begin();
      em.create(Note, { id: 3 });
      await orm.em.commit();
      return em;
    });
    await em.insert(Note, { id: 4 });
    expect(await stored()).toEqual(['note 3', 'note 4']);
  });
});
