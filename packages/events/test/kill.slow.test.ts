import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DomainEvents, publishing } from '@mikro-inject/events';
import { databases, openOrm, ormMajor, sqlite } from '@mikro-inject/testing';
import { build } from 'esbuild';
import fc from 'fast-check';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { defineBank } from './bank.ts';
import { startProxy, survivesCuts } from './tcp-proxy.ts';

const release = process.env.TEST_MIKRO_ORM;
const tooling = new URL(
  `../../../tooling/${release ? `versions/mikro-orm-${release}` : 'testing'}/package.json`,
  import.meta.url,
);
const drivers = {
  SQLite: ormMajor > 6 ? ['sqlite', 'SqliteDriver'] : ['libsql', 'LibSqlDriver'],
  PostgreSQL: ['postgresql', 'PostgreSqlDriver'],
  MariaDB: ['mariadb', 'MariaDbDriver'],
  MySQL: ['mysql', 'MySqlDriver'],
};
const folder = mkdtempSync(join(tmpdir(), 'mikro-inject-kill-'));

/** Node 20 cannot run the source. MikroORM 7 is bundled as well, since loading it would take most of the time. */
async function bundle(database, outfile) {
  const [driver, driverClass] = drivers[database.name];
  function locate({ path, importer }) {
    if (path === 'pg-native') return { external: true };
    const file = createRequire(importer.includes('node_modules') ? importer : tooling).resolve(path);
    const isBundled = ormMajor > 6 && path !== 'better-sqlite3';
    return isBundled ? { path: file } : { path: pathToFileURL(file).href, external: true };
  }
  const contents = `import { ${driverClass} as driver } from '@mikro-orm/${driver}';
    import { work } from './bank-process.ts';
    await work(driver, JSON.parse(process.argv[2]));`;
  await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    conditions: ['@mikro-inject/source'],
    plugins: [
      {
        name: 'release',
        setup: (build) => build.onResolve({ filter: /^(@mikro-orm\/|better-sqlite3$|pg-native$)/ }, locate),
      },
    ],
  });
}

afterAll(() => rmSync(folder, { recursive: true }));

async function openBank(database, relayOptions) {
  const own = mkdtempSync(join(folder, 'bank-'));
  const log = join(own, 'log');
  writeFileSync(log, '');
  const { Account, Entry, outbox, entities } = defineBank();
  const events = new DomainEvents();
  const file = database.url ? {} : { dbName: join(own, 'bank.db') };
  const { orm } = await openOrm(
    { entities, extensions: [publishing(events, { outbox })], debug: false, ...file },
    database,
  );
  const em = orm.em.fork();
  if (!database.url) await em.execute('pragma journal_mode = wal');
  await em.insertMany(
    Account,
    [1, 2, 3, 4, 5].map((id) => ({ id, count: 0 })),
  );

  const script = join(own, 'process.mjs');
  await bundle(database, script);
  const started = [];
  onTestFinished(() => Promise.all(started.map(({ kill }) => kill())));

  async function start(role) {
    const proxy = database.url && survivesCuts ? await startProxy(orm.config.get('clientUrl')) : undefined;
    const connection = database.url ? { clientUrl: proxy?.url ?? orm.config.get('clientUrl') } : file;
    const settings = { connection, log, relayOptions, role };
    const env = { ...process.env, NODE_COMPILE_CACHE: join(folder, 'cache') };
    const child = fork(script, [JSON.stringify(settings)], { execArgv: [], env });
    const exited = once(child, 'exit');
    const kill = async () => {
      child.kill('SIGKILL');
      const [, signal] = await exited;
      await proxy?.close();
      return signal;
    };
    const freeze = async (time) => {
      child.kill('SIGSTOP');
      await setTimeout(time);
      child.kill('SIGCONT');
    };
    started.push({ kill });
    await Promise.race([once(child, 'message'), exited]);
    return { exited, kill, freeze, proxy };
  }
  const until = (check) =>
    vi.waitFor(async () => check(await events.backlog()), { timeout: 90_000, interval: 100 });
  const logged = () =>
    readFileSync(log, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return { em, events, Account, Entry, start, until, logged };
}

const quick = { lease: 400, pollInterval: 20, batchSize: 10, attempts: 1000 };

/** Where a connection is cut. Without a pattern, all of the process's connections are cut at once. */
const cuts = [undefined, /commit;?\0?$/i, /delete .*outbox/, /was_due|insert into \S*outbox/];

test.each(databases)(
  'on $name, killing, freezing and cutting off writers and relays loses no event and invents none',
  { timeout: 600_000 },
  async (database) => {
    const kills = Number(process.env.KILLS ?? (release || database.family === 'mysql' ? 8 : 50));
    const { em, Account, Entry, start, until, logged } = await openBank(database, quick);
    const roles = database.url ? ['writer', 'relay', 'relay'] : ['writer', 'relay'];
    const blow = fc.record({
      victim: fc.nat(roles.length - 1),
      after: fc.nat(120),
      cut: fc.nat(cuts.length - 1),
    });
    const plan = fc.sample(blow, {
      seed: Number(process.env.SEED ?? 20261221),
      numRuns: kills * 4,
      unbiased: true,
    });
    const running = await Promise.all(roles.map(start));
    const frozen = [];
    for (const [index, { victim, after, cut }] of plan.entries()) {
      await setTimeout(after);
      const { kill, freeze, proxy } = running[victim];
      if (index % 4 === 0) {
        expect(await kill()).toBe('SIGKILL');
        running[victim] = await start(victim === 0 && index % 8 ? 'writer without handlers' : roles[victim]);
      } else if (index % 4 === 1) frozen.push(freeze(quick.lease + 2 * after));
      else if (!cuts[cut]) proxy?.cutAll();
      else proxy?.at(cuts[cut], index % 4 === 2 ? 'cut' : 'cut the answer');
    }
    await Promise.all(frozen);
    await vi.waitFor(async () => expect(await em.count(Entry)).toBeGreaterThan(kills), {
      timeout: 90_000,
      interval: 100,
    });
    expect(await running[0].kill()).toBe('SIGKILL');
    // The relays that have been through all this finish the work, and none has died by itself.
    await until((backlog) => expect(backlog).toMatchObject({ waiting: 0, parked: 0 }));
    for (const { kill } of running.slice(1)) expect(await kill()).toBe('SIGKILL');

    const accounts = await em.find(Account, {});
    const [entries, lines] = [await em.find(Entry, {}, { orderBy: { id: 1 } }), logged()];
    for (const { id, count } of accounts) {
      const committed = Array.from({ length: count }, (_, index) => index + 1);
      // What a handler writes to the database happens exactly once, and the rest at least once.
      expect(entries.filter(({ account }) => account === id).map(({ count }) => count)).toEqual(committed);
      expect([...new Set(lines.filter(([key]) => key === id).map(([, count]) => count))]).toEqual(committed);
    }
  },
);

test('an event that kills its relay every time is parked, and the others are delivered', {
  timeout: 120_000,
}, async () => {
  const { em, events, Account, start, logged } = await openBank(sqlite, {
    ...quick,
    attempts: 2,
    concurrency: 1,
  });
  const [first, second] = await em.find(Account, {});
  events.on('counted', 'outside', () => {});
  events.raise(second, 'counted', 1);
  events.raise(first, 'counted', 'poison');
  events.raise(em.getReference(Account, 3), 'counted', 2);
  await em.flush();
  // The first crash is not counted, since any event of the batch may have caused it.
  for (const _crash of [1, 2, 3]) expect((await (await start('relay')).exited)[1]).toBe('SIGKILL');
  await start('relay');
  await vi.waitFor(async () => expect(await events.backlog()).toMatchObject({ waiting: 0 }), {
    timeout: 60_000,
  });
  expect(await events.parked()).toMatchObject([
    { event: { payload: 'poison' }, attempts: 2, error: expect.stringMatching(/stopped/) },
  ]);
  expect(new Set(logged().map(([, payload]) => payload))).toEqual(new Set([1, 2]));
});
