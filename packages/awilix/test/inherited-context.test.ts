import { AsyncLocalStorage } from 'node:async_hooks';
import { runInScope, scopeOf } from '@mikro-inject/awilix';
import { databases, sqlite } from '@mikro-inject/testing';
import { EntityManager, RequestContext } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { onlyTenant, openTenants } from './tenants.ts';

const postgres = databases.find(({ name }) => name === 'PostgreSQL');
const withCode = (code) => expect.objectContaining({ code });

async function openWithNotes(database = sqlite, options = {}) {
  const opened = await openTenants(database, options);
  await opened.execute("insert into note (id, tenant) values (1, 'a'), (2, 'b')");
  const seen = async (em) =>
    (await em.findAll(opened.Note, { orderBy: { id: 'asc' } })).map(({ id, viewer }) => `${id} ${viewer}`);
  return { ...opened, seen };
}

describe('a scope inherits', () => {
  test('the filters of the context around it, and keeps its own', async () => {
    const { orm, scopeFor, seen } = await openWithNotes();
    await RequestContext.create(orm.em, async () => {
      onlyTenant(orm.em, 'a');
      expect(await seen(scopeFor('bob').resolve('em'))).toEqual(['1 bob']);
      await runInScope(orm, scopeFor('alice'), async () => {
        expect(await seen(orm.em)).toEqual(['1 alice']);
        onlyTenant(orm.em, 'b');
        expect(await seen(orm.em)).toEqual(['2 alice']);
      });
      expect(await seen(orm.em)).toEqual(['1 nobody']);
    });
  });

  test.runIf(postgres && 'setSessionContext' in EntityManager.prototype)(
    'a row-level-security session',
    async () => {
      const { orm, scopeFor, seen, execute } = await openWithNotes(postgres);
      // A role that every server has, and that row-level security applies to.
      const role = 'pg_read_all_data';
      await execute(`alter table note enable row level security;
      create policy own on note using (tenant = current_setting('app.tenant'))`);
      const session = (tenant) => ({ session: { role, variables: { 'app.tenant': tenant } } });
      const inScope = (options) => runInScope(orm, scopeFor('alice'), () => seen(orm.em), options);
      expect(await RequestContext.create(orm.em, inScope, session('a'))).toEqual(['1 alice']);
      expect(
        await RequestContext.create(orm.em, () => orm.em.transactional(() => inScope()), session('a')),
      ).toEqual(['1 alice']);
      expect(await inScope(session('b'))).toEqual(['2 alice']);
      await RequestContext.create(orm.em, async () => {
        const em = scopeFor('bob').resolve('em');
        orm.em.setSessionContext(session('b').session);
        expect(await seen(em)).toEqual(['2 bob']);
      });
    },
  );

  test.runIf(postgres)('the schema of a transaction, unless it is given another', async () => {
    const { orm, scopeFor, Note, stored } = await openTenants(postgres);
    await orm.em.fork({ schema: 'a' }).transactional(async () => {
      await runInScope(orm, scopeFor('alice'), () => orm.em.insert(Note, { id: 1 }));
      await runInScope(orm, scopeFor('bob'), () => orm.em.create(Note, { id: 2 }), { schema: 'b' });
      await scopeFor('carol').resolve('em').insert(Note, { id: 3 });
    });
    expect(await stored()).toEqual(['a.note 1', 'a.note 3', 'b.note 2']);
  });

  test.each([
    ['before', (em, resolve) => [resolve(), onlyTenant(em, 'a')][0]],
    ['after', (em, resolve) => [onlyTenant(em, 'a'), resolve()][1]],
  ])(
    'a filter of a plain RequestContext, in an em that was resolved %s it was set',
    async (_when, prepare) => {
      const { orm, scopeFor, seen } = await openWithNotes();
      const early = scopeFor('bob').resolve('em');
      await RequestContext.create(orm.em, async () => {
        await seen(early);
        const em = prepare(orm.em, () => scopeFor('alice').resolve('em'));
        expect([await seen(em), await seen(early)]).toEqual([['1 alice'], ['1 bob']]);
      });
      expect(await seen(early)).toEqual(['1 bob', '2 bob']);
    },
  );

  test('what was set on its em, in a transaction that began outside the scope', async () => {
    const { orm, scopeFor, seen } = await openWithNotes();
    const em = scopeFor('alice').resolve('em');
    onlyTenant(em, 'b');
    expect(await orm.em.transactional(() => orm.em.transactional(() => seen(em)))).toEqual(['2 alice']);
  });

  test('no entities, even with clear: false', async () => {
    const { orm, scopeFor, seen } = await openWithNotes();
    await runInScope(orm, scopeFor('alice'), async () => {
      await seen(orm.em);
      expect(await runInScope(orm, scopeFor('bob'), () => seen(orm.em), { clear: false })).toEqual([
        '1 bob',
        '2 bob',
      ]);
    });
  });
});

describe('the flush mode', () => {
  const flushesOnRead = async (em, Note) => {
    em.create(Note, { id: 9 });
    const flushes = (await em.find(Note, { id: { $gt: 8 } })).length > 0;
    await em.nativeDelete(Note, 9);
    em.clear();
    return flushes;
  };

  test("stays when a scope's em is resolved or another scope is entered", async () => {
    const { orm, scopeFor, Note } = await openTenants();
    const alice = scopeFor('alice');
    const work = async () => {
      orm.em.setFlushMode('commit');
      alice.resolve('em');
      scopeFor('bob').resolve('em');
      runInScope(orm, scopeFor('carol'), () => {}, { flushMode: 'always' });
      return flushesOnRead(orm.em, Note);
    };
    expect([await RequestContext.create(orm.em, work), await runInScope(orm, alice, work)]).toEqual([
      false,
      false,
    ]);
  });

  test('comes from the options, or from the transaction that the scope joins', async () => {
    const { orm, scopeFor, Note } = await openTenants();
    const inScope = (options) =>
      runInScope(orm, scopeFor('alice'), () => flushesOnRead(orm.em, Note), options);
    const commit = { flushMode: 'commit' };
    expect([
      await inScope(),
      await inScope(commit),
      await RequestContext.create(orm.em, () => inScope(commit)),
      await orm.em.transactional(() => inScope(), commit),
    ]).toEqual([true, false, false, false]);
  });
});

describe('several ORMs', () => {
  async function openTwo(contextName = 'archive') {
    const main = await openWithNotes();
    const archive = await openWithNotes(sqlite, { contextName, container: main.container });
    await archive.execute('delete from note where id = 1');
    const both = async () => [await main.seen(main.orm.em), await archive.seen(archive.orm.em)];
    return { main, archive, both, scopeFor: main.scopeFor };
  }

  test("keep each other's contexts", async () => {
    const { main, archive, both, scopeFor } = await openTwo();
    const seen = await runInScope(main.orm, scopeFor('alice'), () =>
      runInScope(archive.orm, scopeFor('bob'), both),
    );
    expect(seen).toEqual([['1 alice', '2 alice'], ['2 bob']]);
  });

  test('enter one scope as a list, each with its own options, also in a transaction of one', async () => {
    const { main, archive, both, scopeFor } = await openTwo();
    const work = async () => [await both(), [main, archive].map(({ orm }) => orm.em.getLoggerContext().of)];
    const enter = () =>
      runInScope([main.orm, archive.orm], scopeFor('alice'), work, (of) => ({ loggerContext: { of } }));
    const expected = [
      [['1 alice', '2 alice'], ['2 alice']],
      ['default', 'archive'],
    ];
    expect([await enter(), await main.orm.em.transactional(enter)]).toEqual([expected, expected]);
  });

  test('with one context name are refused in a list, and kept apart when nested', async () => {
    const { main, archive, scopeFor } = await openTwo('default');
    expect(() => runInScope([main.orm, archive.orm], scopeFor('alice'), () => {})).toThrow(
      withCode('DUPLICATE_CONTEXT_NAME'),
    );
    const inner = () => runInScope(archive.orm, scopeFor('bob'), () => archive.seen(archive.orm.em));
    expect(await runInScope(main.orm, scopeFor('alice'), inner)).toEqual(['2 bob']);
    expect(await main.orm.em.transactional(inner)).toEqual(['2 bob']);
  });
});

describe("with the application's own context option", () => {
  const storage = new AsyncLocalStorage();

  test("runInScope is refused before any work, and a scope's em works in that storage", async () => {
    const { orm, scopeFor, seen } = await openWithNotes(sqlite, { context: () => storage.getStore() });
    const enter = () => runInScope(orm, scopeFor('alice'), () => expect.unreachable());
    expect(enter).toThrow(withCode('CONTEXT_NOT_USED'));
    expect(() => storage.run(orm.em.fork(), enter)).toThrow(withCode('CONTEXT_NOT_USED'));
    expect(await storage.run(scopeFor('bob').resolve('em'), () => seen(orm.em))).toEqual(['1 bob', '2 bob']);
  });

  test("a scope's em in that storage has nothing of a context in which it was used before", async () => {
    const { orm, scopeFor, seen } = await openWithNotes(sqlite, { context: () => storage.getStore() });
    const em = scopeFor('bob').resolve('em');
    const other = orm.em.fork();
    onlyTenant(other, 'a');
    expect(await storage.run(other, () => seen(em))).toEqual(['1 bob']);
    expect(await storage.run(em, () => seen(orm.em.fork()))).toEqual(['1 bob', '2 bob']);
  });

  test('runInScope works if that option asks RequestContext first', async () => {
    const context = (name) => RequestContext.getEntityManager(name) ?? storage.getStore();
    const { orm, scopeFor, seen } = await openWithNotes(sqlite, { context });
    const rows = await storage.run(orm.em.fork(), () => {
      onlyTenant(orm.em, 'a');
      return runInScope(orm, scopeFor('alice'), () => seen(orm.em));
    });
    expect(rows).toEqual(['1 alice']);
  });
});

test.each(['supports', 'not_supported', 'never'])(
  "a scope inside another's '%s' has its own services",
  async (propagation) => {
    const { orm, scopeFor, seen } = await openWithNotes();
    const bob = scopeFor('bob');
    const work = () => runInScope(orm, bob, async () => [scopeOf(orm.em) === bob, await seen(orm.em)]);
    const result = await runInScope(orm, scopeFor('alice'), () =>
      orm.em.transactional(work, { propagation }),
    );
    expect(result).toEqual([true, ['1 bob', '2 bob']]);
  },
);
