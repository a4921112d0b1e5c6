import { AwilixEntityFactory, asEntityManager, runInScope } from '@mikro-inject/awilix';
import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormAtLeast, ormMajor } from '@mikro-inject/testing';
import { EntitySchema, LockMode, RequestContext } from '@mikro-orm/core';
import { createContainer } from 'awilix';
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { HandlerRun } from '../src/handling/handler-run.ts';
import { gate, id, laggingReplica } from './shop.ts';

// Runs a random body as a handler and in plain em.transactional, and compares what each saw and committed.

const pairs = (rows) => rows.map(({ id, value }) => `${id}=${value}`).sort();

// In MikroORM 7.0, getKysely() ignores any transaction.
const kyselyOf = (em) => (ormAtLeast('7.2') ? em.getKysely() : em.getTransactionContext());

/** Each gets an entity manager, the model, the key of a stored row and an unused key. */
const reads = {
  find: async (em, { Row }) => pairs(await em.find(Row, {})),
  count: (em, { Row }) => em.count(Row),
  refresh: async (em, { Row }, key) => (await em.findOne(Row, key, { refresh: true }))?.value,
  lock: async (em, { Row }, key) =>
    (await em.findOne(Row, key, { lockMode: LockMode.PESSIMISTIC_WRITE }))?.value,
  'select with a builder': async (em, { Row }) => pairs(await em.qb(Row).execute()),
  'lock with a builder': async (em, { Row }) =>
    pairs(await em.qb(Row).setLockMode(LockMode.PESSIMISTIC_WRITE).execute()),
  'select in SQL': async (em) => pairs(await em.execute('select * from twin_row')),
  'select with the SQL library': async (em, { Row }) =>
    pairs(
      await (ormMajor > 6
        ? kyselyOf(em).selectFrom('twin_row').selectAll().execute()
        : em.qb(Row).select('*').getKnexQuery()),
    ),
  'in a transaction?': (em) => em.isInTransaction(),
};

const inserts = {
  insert: (em, { Row }, _key, id) => em.insert(Row, { id, value: 0 }),
  'insert with a builder': async (em, { Row }, _key, id) =>
    void (await em.qb(Row).insert({ id, value: 0 }).execute()),
  'insert in SQL': async (em, _model, _key, id) =>
    void (await em.execute(`insert into twin_row values (${id}, 0)`)),
  async 'insert with the SQL library'(em, _model, _key, id) {
    const row = { id, value: 0 };
    await (ormMajor > 6
      ? kyselyOf(em).insertInto('twin_row').values(row).execute()
      : em.getTransactionContext()('twin_row').insert(row));
  },
};

const writes = {
  ...inserts,
  create: (em, { Row }, _key, id) => void em.create(Row, { id, value: 0 }),
  async change(em, { Row }, key) {
    const row = await em.findOne(Row, key);
    if (row) row.value += 1;
  },
  async remove(em, { Row }, key) {
    const row = await em.findOne(Row, key);
    if (row) em.remove(row);
  },
  flush: (em) => em.flush(),
  update: (em, { Row }, key, value) => em.nativeUpdate(Row, key, { value }),
  upsert: async (em, { Row }, key, value) => (await em.upsert(Row, { id: key, value })).value,
  'insert a duplicate': (em, { Row }, key) => em.insert(Row, { id: key, value: 0 }),
};

/** These touch only another table, so they may run beside an insert, or outside the transaction. */
const others = {
  'count the logs': (em, { Log }) => em.count(Log),
  'write a log': (em, { Log }, _key, id) => em.insert(Log, { id, value: 0 }),
};

const leaves = { ...reads, ...writes, ...others };

function bodies({ hasSecondConnection }) {
  const leaf = (names) =>
    fc.record({
      does: fc.constantFrom(...names),
      key: fc.integer({ min: 1, max: 2 }),
      isGlobal: fc.boolean(),
    });
  const fail = fc.record({ does: fc.constant('throw') });
  const hasPropagation = ormAtLeast('6.5');
  const around = (names, steps) =>
    fc.record({
      does: fc.constantFrom(...names),
      steps: fc.array(steps, { maxLength: 3 }),
      catches: fc.boolean(),
      isGlobal: fc.boolean(),
    });
  const joining = hasPropagation ? ['required', 'supports', 'mandatory', 'never'] : [];
  const leaving =
    hasPropagation && hasSecondConnection
      ? [around(['requires_new', 'not_supported'], fc.oneof(leaf(Object.keys(others)), fail))]
      : [];
  const { step } = fc.letrec((tie) => ({
    step: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 7, arbitrary: leaf(Object.keys(writes)) },
      { weight: 5, arbitrary: leaf(Object.keys(reads)) },
      { weight: 3, arbitrary: around(['nested'], tie('step')) },
      { weight: 4, arbitrary: around(['request context', 'scope', "scope's em", 'fork'], tie('step')) },
      { weight: 2, arbitrary: around(['nested', ...joining], tie('step')) },
      { weight: 2, arbitrary: around(['at once'], leaf([...Object.keys(inserts), 'count the logs'])) },
      { weight: 1, arbitrary: fail },
      { weight: 1, arbitrary: fc.record({ does: fc.constant('time out') }) },
      ...leaving,
    ),
  }));
  return fc.array(step, { minLength: 1, maxLength: 6 });
}

const timeUp = new Error('time is up');

/** `timeOut` either throws, or returns and lets the body go on in spite of every error. */
async function perform(body, root, { orm, model, container }, seen, timeOut) {
  let nextId = 10;
  let isLate = false;
  const note = (value) => isLate || seen.push(value);

  async function steps(list, em) {
    for (const step of list) {
      await one(step, em).catch((error) => {
        if (error === timeUp || !(isLate || step.catches)) throw error;
        note(`caught ${error.constructor.name}`);
      });
    }
  }

  async function one(step, given) {
    const { does } = step;
    const em = step.isGlobal ? orm.em : given;
    const inner = (em) => steps(step.steps, em);
    if (does in leaves) return note([does, await leaves[does](em, model, step.key, nextId++)]);
    if (does === 'throw') throw new RangeError('thrown');
    if (does === 'time out') {
      if (isLate) return;
      isLate = true;
      return timeOut();
    }
    if (does === 'at once') {
      const calls = step.steps.map(async ({ does, key }) => leaves[does](em, model, key, nextId++));
      return note((await Promise.allSettled(calls)).map(({ status, value }) => [status, value]));
    }
    if (does === 'request context') return RequestContext.create(orm.em, () => inner(orm.em));
    if (does === 'fork') return inner(em.fork({ keepTransactionContext: true }));
    if (does.startsWith('scope')) {
      const scope = container.createScope();
      return runInScope(orm, scope, () => inner(does === 'scope' ? orm.em : scope.resolve('em')));
    }
    return em.transactional(inner, does === 'nested' ? {} : { propagation: does });
  }

  await steps(body, root);
}

async function open(database, mode, layout) {
  const define = () => {
    const properties = () => ({ id: { ...id, autoincrement: false }, value: { type: 'number' } });
    const schema = (name) =>
      new EntitySchema({ name, tableName: `twin_${name.toLowerCase()}`, properties: properties() });
    return { Row: schema('Row'), Log: schema('Log'), Source: schema('Source') };
  };
  const options = layout === 'a pool of one' ? { pool: { min: 0, max: 1 } } : {};
  if (layout === 'a replica that lags')
    Object.assign(options, await laggingReplica(database, Object.values(define())));
  const [model, events, container] = [define(), new DomainEvents(), createContainer()];
  const outbox = mode === 'in memory' ? undefined : defineOutbox();
  const { orm } = await openOrm(
    withEntityFactory({
      ...options,
      entities: [...Object.values(model), ...(outbox ? [outbox] : [])],
      extensions: [publishing(events, { outbox, attempts: 1, concurrency: 1 })],
      entityFactory: new AwilixEntityFactory(container),
    }),
    database,
  );
  container.register({ em: asEntityManager(orm) });
  return { orm, model, events, container, outbox };
}

export async function assertTwins(database, mode, layout, runs = database.url ? 20 : 60) {
  const world = await open(database, mode, layout);
  const { orm, model, events, outbox } = world;
  const execute = (sql) => orm.em.fork().execute(sql);
  // The test decides when time is up, so that it need not wait for a timer.
  const started = vi.spyOn(HandlerRun.prototype, 'start');
  onTestFinished(() => started.mockRestore());
  // Its unused transaction is the one that the handler under test gets in a relay.
  events.on('idle', 'twin', () => {});

  async function observe(run) {
    for (const table of ['twin_row', 'twin_log', 'twin_source']) await execute(`delete from ${table}`);
    await execute('insert into twin_row values (1, 1), (2, 2)');
    const seen = [];
    const error = await run(seen);
    const stored = [];
    for (const table of ['twin_row', 'twin_log', 'twin_source'])
      stored.push(pairs(await execute(`select * from ${table}`)));
    return { seen, error, stored };
  }

  /** Another request, whose transaction is open while `late` runs, most likely on the same connection. */
  const bystander = (late) =>
    orm.em.fork({ disableContextResolution: true }).transactional(async (em) => {
      await em.insert(model.Source, { id: 1, value: 1 });
      await late();
    });

  const asTwin = (body) => async (seen) => {
    const timeOut = () => Promise.reject(timeUp);
    try {
      await orm.em.fork().transactional((em) => perform(body, em, world, seen, timeOut));
    } catch (error) {
      if (error === timeUp) await bystander(() => {});
      return error;
    }
  };

  const asHandler = (body) => async (seen) => {
    const [timedOut, resumed, ended] = [gate(), gate(), gate()];
    let error;
    const timeOut = async () => {
      error = timeUp;
      await started.mock.contexts.at(-1).abort(timeUp);
      timedOut.open();
      await resumed.opened;
    };
    const remove = events.on('twin', 'twin', (_event, { em }) =>
      perform(body, em, world, seen, timeOut).finally(ended.open),
    );
    const passing = Promise.race([timedOut.opened, ended.opened]).then(
      () => error === timeUp && bystander(() => [resumed.open(), ended.opened][1]),
    );
    const em = orm.em.fork();
    for (const type of ['idle', 'twin']) events.raise(em.getReference(model.Source, 1), type);
    await em.flush().catch(({ cause }) => {
      error ??= cause;
    });
    if (outbox) {
      const onError = (reported) => {
        error ??= reported;
      };
      const report = await events.deliver({ onError });
      expect(report).toEqual({ delivered: error ? 1 : 2, failed: 0, parked: error ? 1 : 0 });
      await execute('delete from outbox');
    }
    await passing;
    remove();
    return error;
  };

  const { error: outside } = await observe(() =>
    orm.em
      .fork()
      .count(model.Row)
      .catch(() => 0),
  );
  expect(outside).toBe(layout === 'a replica that lags' ? 0 : 2);

  const hasSecondConnection = database.url && layout !== 'a pool of one';
  await fc.assert(
    fc.asyncProperty(bodies({ hasSecondConnection }), async (body) => {
      const [twin, handler] = [await observe(asTwin(body)), await observe(asHandler(body))];
      // PostgreSQL has rolled both back after an error that the body caught, and only the handler says so.
      if (database.family === 'postgresql' && !twin.error && handler.error?.code === 'HANDLER_ROLLED_BACK') {
        expect(twin.stored[0]).toEqual(['1=1', '2=2']);
        handler.error = undefined;
      }
      const summary = ({ error, ...rest }) => ({ ...rest, error: error?.constructor.name });
      expect(summary(handler), handler.error?.stack).toEqual(summary(twin));
    }),
    { seed: Number(process.env.SEED ?? 20261224), numRuns: Number(process.env.RUNS ?? runs) },
  );
}
