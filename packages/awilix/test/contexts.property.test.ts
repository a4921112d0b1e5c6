import { AsyncResource } from 'node:async_hooks';
import { runInScope } from '@mikro-inject/awilix';
import { databases, ormMajor, sqlite } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onlyTenant, openTenants } from './tenants.ts';

// Random programs of nested contexts run twice: with scopes, and on plain MikroORM with RequestContext.create.

const { RequestContext, TransactionContext, rel } = core;
const decoratorsModule = '@mikro-orm/decorators/legacy';
const decorators = ormMajor === 6 ? core : await import(decoratorsModule);

const runs = Number(process.env.RUNS ?? 80);
const one = fc.constantFrom;
const propagations = [
  'nested',
  'required',
  'requires_new',
  'supports',
  'not_supported',
  'never',
  'mandatory',
];
/** Through `orm.em`, or through the entity manager that an enclosing step made. */
const via = one('orm', 'held');
const leaf = fc.oneof(
  { weight: 3, arbitrary: fc.record({ is: one('read'), via }) },
  {
    weight: 3,
    arbitrary: fc.record({
      is: one('write'),
      via,
      how: one('create', 'create', 'flush', 'insert'),
      tenant: one('a', 'b'),
    }),
  },
  { weight: 2, arbitrary: fc.record({ is: one('filter', 'schema'), via, tenant: one('a', 'b') }) },
);

function opener(body) {
  const user = one('alice', 'bob', 'carol');
  const schema = one(undefined, undefined, 'a', 'b');
  return fc.oneof(
    { weight: 3, arbitrary: fc.record({ is: one('scope'), user, schema, body }) },
    { weight: 1, arbitrary: fc.record({ is: one('context'), schema, body }) },
  );
}

function steps(depth) {
  if (depth === 0) return fc.array(leaf, { minLength: 1, maxLength: 3 });
  const body = steps(depth - 1);
  const transaction = { propagation: one('nested', ...propagations), fails: one(false, false, true), body };
  const step = fc.oneof(
    { weight: 8, arbitrary: leaf },
    { weight: 4, arbitrary: opener(body) },
    {
      weight: 4,
      arbitrary: fc.record({
        is: one('transactional', 'transactional', 'Transactional'),
        via,
        ...transaction,
      }),
    },
    fc.record({ is: one('fork'), via, schema: one(undefined, 'a', 'b'), body }),
    { weight: 2, arbitrary: fc.record({ is: one('scopeEm'), body }) },
    fc.record({ is: one('CreateRequestContext', 'EnsureRequestContext'), body }),
    fc.record({ is: one('together'), branches: fc.array(opener(body), { minLength: 2, maxLength: 2 }) }),
  );
  return fc.array(step, { minLength: 1, maxLength: 4 });
}

/** Runs the requests at once, and returns what each step saw and what was committed. */
async function run(requests, { orm, Note, scopeFor, stored, empty }, { name }, isPlain) {
  const seen = {};
  const hasSchemas = name === 'PostgreSQL';
  const planned = new Error('planned');
  const ids = new Map();
  const number = (step) => {
    ids.set(step, ids.size + 1);
    for (const inner of step.body ?? step.branches ?? []) number(inner);
  };
  requests.forEach(number);

  const all = async (body, at) => {
    for (const step of body) await perform(step, at);
  };
  // Concurrent branches read only their own rows and their ancestors', so the order does not matter.
  const together = (branches, at) =>
    Promise.all(
      branches.map((step) =>
        perform(step, { ...at, held: undefined, lanes: [...at.lanes, `${ids.get(step)}`] }),
      ),
    );
  const decorated = (decorator, work) => {
    const descriptor = { value: async () => work() };
    decorator({}, 'work', descriptor);
    return descriptor.value.call({ orm });
  };

  /** `at.scope` is the scope behind `orm.em`, and `at.held.scope` the one behind `at.held.em`. */
  async function perform(step, at) {
    const id = ids.get(step);
    const { em, scope, isApart } = (step.via === 'held' && at.held) || { em: orm.em, scope: at.scope };
    const expectServices = (entity, of = scope) => {
      if (!isPlain)
        expect(entity.viewer, `services at step ${id}`).toBe(of?.resolve('currentUser') ?? 'nobody');
    };
    const isInTransactionContext = !!TransactionContext.currentTransactionContext();
    // SQLite has one connection, so a query outside an open transaction would wait for ever.
    const holdsConnection = name === 'SQLite' && at.isInTransaction;
    const isBlocked = (manager) => holdsConnection && !manager.isInTransaction();
    const flush = async () => {
      for (const manager of [orm.em, at.held?.em ?? orm.em]) if (!isBlocked(manager)) await manager.flush();
    };
    const schema = hasSchemas ? step.schema : undefined;

    switch (step.is) {
      case 'read': {
        if (isBlocked(em)) return;
        if (at.held?.isApart) await flush();
        const notes = await em.find(Note, { lane: at.lanes }, { orderBy: { id: 'asc' } });
        seen[id] = notes.map((note) => note.id);
        for (const note of notes) expectServices(note);
        return expectServices(rel(Note, 1), at.scope ?? null);
      }
      case 'write': {
        if (isBlocked(em)) return;
        const data = { id, tenant: step.tenant, lane: at.lanes.at(-1) };
        if (step.how === 'insert') return em.insert(Note, data);
        expectServices(em.create(Note, data));
        if (at.held?.isApart) return flush();
        return step.how === 'flush' && em.flush();
      }
      // Plain MikroORM would pass these from a scope to the context around it. A scope keeps them.
      case 'filter':
        return at.isGuest || isApart || onlyTenant(em, step.tenant);
      case 'schema':
        if (hasSchemas && !at.isGuest && !isApart) em.schema = step.tenant;
        return;
      case 'fork':
        return all(step.body, { ...at, held: { em: em.fork({ schema }), scope } });
      case 'context':
        return RequestContext.create(orm.em, () => all(step.body, at), { schema });
      case 'scope': {
        const inner = { ...at, scope: scopeFor(step.user), held: undefined, isGuest: isInTransactionContext };
        // In a transaction, plain MikroORM ignores the options.
        const options = isInTransactionContext ? {} : { schema };
        const work = () => all(step.body, inner);
        return isPlain
          ? RequestContext.create(orm.em, work, options)
          : runInScope(orm, inner.scope, work, options);
      }
      case 'scopeEm': {
        // Outside any scope, it has an identity map apart from orm.em's, so both are kept flushed.
        const held = { scope: at.scope ?? scopeFor('dave'), isApart: !at.scope };
        if (held.isApart) await flush();
        held.em = isPlain ? orm.em.fork({ useContext: true }) : held.scope.resolve('em');
        return all(step.body, { ...at, held });
      }
      case 'together':
        return isInTransactionContext || at.isInTransaction || together(step.branches, at);
      case 'CreateRequestContext':
      case 'EnsureRequestContext':
        return decorated(decorators[step.is](), () => all(step.body, at));
      default: {
        const { propagation } = step;
        const [caller, owner] = step.is === 'transactional' ? [em, scope] : [orm.em, at.scope];
        if (isBlocked(caller) || (holdsConnection && ['requires_new', 'not_supported'].includes(propagation)))
          return;
        // What a new fork does with its parent's unflushed entities differs between MikroORM's releases.
        await flush();
        const before = TransactionContext.getEntityManager();
        const work = async (given) => {
          const isEntered = TransactionContext.getEntityManager() !== before;
          await all(step.body, {
            ...at,
            scope: isEntered ? owner : at.scope,
            isGuest: at.isGuest || (caller === em && isApart),
            isInTransaction: at.isInTransaction || (given ?? orm.em).isInTransaction(),
            // An entity manager that follows contexts is kept only within its own scope, or none.
            held:
              step.via === 'orm' && (!at.held || at.held.isApart || at.held.scope === owner)
                ? at.held
                : given && { em: given, scope: owner, isApart: caller === em && isApart && !isEntered },
          });
          if (step.fails) throw planned;
        };
        try {
          if (step.is === 'transactional') await caller.transactional(work, { propagation });
          else await decorated(decorators.Transactional({ propagation }), work);
        } catch (error) {
          if (error !== planned && error.constructor.name !== 'TransactionStateError') throw error;
          seen[id] = error.message;
        }
      }
    }
  }

  await empty();
  await together(requests, { lanes: [] });
  return { seen, stored: await stored() };
}

const setups = [
  ...databases.filter(({ family }) => family !== 'mysql').map((database) => [database.name, database, false]),
  ['SQLite, with services as properties', sqlite, true],
];

test.each(setups)(
  'nested and concurrent scopes see and commit what RequestContext.create does, on %s',
  async (_, database, hasProperties) => {
    const scoped = await openTenants(database, { debug: false, hasProperties });
    const plain = await openTenants(database, { debug: false, isPlain: true });
    let rows = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(opener(steps(3)), { minLength: 1, maxLength: 2 }), async (generated) => {
        const requests = JSON.parse(JSON.stringify(generated));
        const expected = await run(requests, plain, database, true);
        expect(await run(requests, scoped, database, false)).toEqual(expected);
        rows += expected.stored.length;
      }),
      { seed: Number(process.env.SEED ?? 11), numRuns: runs },
    );
    expect(rows).toBeGreaterThan(runs * 1.25);
  },
  600_000,
);

// The second kind of program does not nest neatly. Its requests follow one another, keep entity managers for later
// ones, leave work for after a transaction, and change entities wherever those were loaded.

/** `kept` and `tenant` are forks that the first to ask has made, and `scope` is a scope's `em`. */
const through = one('orm', 'orm', 'scope', 'scope', 'kept');
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ is: one('load', 'load', 'create'), via: through }) },
  { weight: 4, arbitrary: fc.record({ is: one('change', 'change', 'change', 'remove'), which: fc.nat(5) }) },
  { weight: 2, arbitrary: fc.record({ is: one('flush'), via: through }) },
  fc.record({ is: one('later', 'tenant') }),
);

function actions(depth) {
  if (depth === 0) return fc.array(action, { minLength: 2, maxLength: 4 });
  const body = actions(depth - 1);
  const nested = fc.record({
    is: one('transaction', 'transaction', 'step'),
    via: through,
    fails: fc.boolean(),
    body,
  });
  return fc.array(fc.oneof({ weight: 3, arbitrary: action }, { weight: 2, arbitrary: nested }), {
    minLength: 2,
    maxLength: 5,
  });
}

async function runInTurn(requests, { orm, Note, scopeFor, execute, empty }, isPlain) {
  const planned = new Error('planned');
  const scopeEm = (scope) => (isPlain ? orm.em.fork({ useContext: true }) : scope.resolve('em'));
  const enter = (scope, work) =>
    isPlain ? RequestContext.create(orm.em, work) : runInScope(orm, scope, work);
  const dave = { user: 'dave', em: scopeEm(scopeFor('dave')) };
  const singleton = {};
  const built = [];
  let id = 0;

  const check = (note, user) => {
    built.push([note, user]);
    return note;
  };
  const write = (em, user) => {
    check(em.create(Note, { id: ++id + 1000 }), user);
    return em.flush();
  };

  /** `at.own` is the request's own `em`, or Dave's in a request of no scope. `at.held` has the entities in use. */
  async function perform(step, at) {
    const { user, own, held, later } = at;
    if (step.via === 'kept') singleton.kept ??= orm.em.fork({ useContext: true });
    // Inside a step, the request's `em` does not follow `orm.em`.
    const isOwn = step.via === 'scope' && !at.isInStep;
    const by = isOwn ? own : { user, em: step.via === 'kept' ? singleton.kept : orm.em };
    const all = async (inner) => {
      for (const next of step.body) await perform(next, { ...at, ...inner });
    };
    const chosen = held[step.which % held.length];
    switch (step.is) {
      case 'load': {
        const note = await by.em.findOneOrFail(Note, ++id, { flushMode: 'commit' });
        return held.push({ note: check(note, by.user), isStored: true, ...by, isOfStep: at.isInStep });
      }
      case 'create':
        return held.push({
          note: check(by.em.create(Note, { id: ++id + 1000 }), by.user),
          isOfStep: at.isInStep,
        });
      case 'change':
        return chosen && Object.assign(chosen.note, { tenant: `${++id}` });
      case 'remove':
        // An entity that a plain savepoint removes is written without its changes, so only an unchanged one is.
        if (!chosen?.isStored || chosen.note.tenant) return;
        held.splice(held.indexOf(chosen), 1);
        return (later ? orm.em : chosen.em).remove(chosen.note);
      case 'flush':
        // Outside a transaction, Dave's unit of work is apart from the context's.
        for (const em of later ? [by.em] : [orm.em, own.em]) await em.flush();
        return;
      case 'tenant':
        singleton.tenant ??= orm.em.fork();
        return later || user === 'nobody' || write(singleton.tenant.fork(), user);
      case 'later': {
        // Plain MikroORM refuses this, so it does the same work outside the transaction's context.
        const work = () => own.em.insert(Note, { id: ++id + 1000 });
        return at.isInStep || later?.push(isPlain ? work : AsyncResource.bind(work));
      }
      case 'step':
        return later && enter(scopeFor('system'), () => all({ user: 'system', isInStep: true }));
      default: {
        // Dave's own transaction does not flush the context around it, and its `orm.em` has his services.
        const caller = own === dave && isOwn ? orm.em : by.em;
        const before = new Set(held);
        const inner = { later: later ?? [] };
        const work = async () => {
          await all(inner);
          if (step.fails) throw planned;
        };
        await caller.transactional(work).catch((error) => error === planned || Promise.reject(error));
        const isLive = (one) => before.has(one) || (!step.fails && (later || !one.isOfStep));
        held.splice(0, held.length, ...held.filter(isLive));
        for (const job of later ? [] : inner.later) await job();
      }
    }
  }

  await empty();
  await execute(
    `insert into note (id) values ${Array.from({ length: 400 }, (_, index) => `(${index + 1})`)}`,
  );
  for (const [index, { isScoped, body }] of requests.entries()) {
    const user = isScoped ? `user ${index}` : 'nobody';
    const scope = scopeFor(user);
    const serve = async () => {
      const at = { user, own: isScoped ? { user, em: scopeEm(scope) } : dave, held: [] };
      for (const step of [...body, { is: 'flush' }]) await perform(step, at);
    };
    await (isScoped ? enter(scope, serve) : RequestContext.create(orm.em, serve));
  }
  await write(dave.em, 'dave');
  // Only now, since a service that is a property is resolved when it is first read.
  for (const [note, user] of isPlain ? [] : built) expect(note.viewer, `services of ${note.id}`).toBe(user);
  const rows = await execute('select id, tenant from note order by id');
  const stored = new Set(rows.map((row) => row.id));
  return {
    written: rows.filter((row) => row.tenant || row.id > 1000).map((row) => `${row.id} ${row.tenant}`),
    deleted: Array.from({ length: 400 }, (_, index) => index + 1).filter((key) => !stored.has(key)),
  };
}

test.each(setups)(
  'kept entity managers, late work and shared savepoints commit what plain MikroORM does, on %s',
  async (_, database, hasProperties) => {
    const scoped = await openTenants(database, { debug: false, hasProperties });
    const plain = await openTenants(database, { debug: false, isPlain: true });
    const request = fc.record({ isScoped: fc.boolean(), body: actions(3) });
    let rows = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(request, { minLength: 2, maxLength: 3 }), async (requests) => {
        const expected = await runInTurn(requests, plain, true);
        expect(await runInTurn(requests, scoped, false)).toEqual(expected);
        rows += expected.written.length + expected.deleted.length;
      }),
      { seed: Number(process.env.SEED ?? 11), numRuns: runs },
    );
    expect(rows).toBeGreaterThan(runs * 1.25);
  },
  600_000,
);
