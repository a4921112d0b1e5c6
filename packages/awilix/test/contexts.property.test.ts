import { runInScope } from '@mikro-inject/awilix';
import { databases, ormMajor } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onlyTenant, openTenants } from './tenants.ts';

// Random programs of nested contexts run twice: with scopes, and on plain MikroORM with RequestContext.create.

const { RequestContext, TransactionContext, rel } = core;
const decoratorsModule = '@mikro-orm/decorators/legacy';
const decorators = ormMajor === 6 ? core : await import(decoratorsModule);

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

test.each(databases.filter(({ name }) => name !== 'MariaDB'))(
  'nested and concurrent scopes see and commit what RequestContext.create does, on $name',
  async (database) => {
    const scoped = await openTenants(database, { debug: false });
    const plain = await openTenants(database, { debug: false, isPlain: true });
    let rows = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(opener(steps(3)), { minLength: 1, maxLength: 2 }), async (generated) => {
        const requests = JSON.parse(JSON.stringify(generated));
        const expected = await run(requests, plain, database, true);
        expect(await run(requests, scoped, database, false)).toEqual(expected);
        rows += expected.stored.length;
      }),
      { seed: Number(process.env.SEED ?? 11), numRuns: Number(process.env.RUNS ?? 80) },
    );
    expect(rows).toBeGreaterThan(100);
  },
  600_000,
);
