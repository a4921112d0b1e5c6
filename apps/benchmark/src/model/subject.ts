import { randomBytes } from 'node:crypto';
import { MikroORM, RequestContext } from '@mikro-orm/core';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { type Model, owners, rowOf, type Table } from './model.ts';
import type { Requests, Side } from './sides.ts';

export interface Fixture {
  readonly table?: Table;
  readonly rows?: number;
  readonly classCount?: number;
  readonly postgresUrl?: string;
}

/** A side, started on a database of its own. */
export interface Subject extends Requests {
  readonly side: Side;
  readonly classes: Model['classes'];
  readonly orm: MikroORM;
  /** The statements that `work` sent. Logging is off at all other times. */
  recordSql<T>(work: () => Promise<T>): Promise<{ result: T; sql: string[] }>;
  close(): Promise<void>;
}

export async function startSubject(
  side: Side,
  { table, rows = 0, classCount = 0, postgresUrl }: Fixture,
): Promise<Subject> {
  const { model, options, requests } = side.setUp(classCount);
  const { classes, entities } = model;
  const sql: string[] = [];
  const orm: MikroORM = await MikroORM.init({
    ...options,
    ...connection(postgresUrl),
    entities,
    colors: false,
    logger: (line) => sql.push(line.replace(/ \[took .*/s, '')),
  });
  await orm.schema.ensureDatabase();
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  const em = orm.em.fork();
  await em.insertMany(
    table === 'WideTwoWay' ? classes.Team : classes.Owner,
    Array.from({ length: owners }, (_, index) => ({ id: index + 1, name: `Owner ${index}` })),
  );
  for (let start = 0; table && start < rows; start += 1000) {
    const length = Math.min(1000, rows - start);
    await em.insertMany(
      classes[table],
      Array.from({ length }, (_, index) => rowOf(table, start + index)),
    );
  }

  return {
    side,
    classes,
    orm,
    newRequest: () => orm.em.fork(),
    inRequest: (work) => RequestContext.create(orm.em, work),
    ...requests?.(orm),
    async recordSql(work) {
      // Not the logger's setDebugMode, which the next fork would undo.
      orm.config.set('debug', ['query', 'query-params']);
      const result = await work();
      orm.config.set('debug', false);
      return { result, sql: sql.splice(0) };
    },
    async close() {
      if (postgresUrl) await orm.schema.dropDatabase(orm.config.get('dbName'));
      await orm.close();
    },
  };
}

export function connection(postgresUrl?: string): object {
  if (!postgresUrl) return { driver: SqliteDriver, dbName: ':memory:' };
  const url = new URL(postgresUrl);
  url.pathname = `mikro_inject_bench_${randomBytes(6).toString('hex')}`;
  return { driver: PostgreSqlDriver, clientUrl: url.href };
}
