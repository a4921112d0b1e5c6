import { MikroORM } from '@mikro-orm/core';
import type { Options, MikroORM as SqlOrm } from '@mikro-orm/sqlite';
import { onTestFinished } from 'vitest';
import { connectionTo } from './connection-to.ts';
import { type Database, sqlite } from './databases.ts';
import { createCollections, dropMongoDatabase } from './mongodb.ts';

export interface TestOrm {
  readonly orm: SqlOrm;
  /** Every statement since the schema was created, with its parameters. Empty it with `sql.splice(0)`. */
  readonly sql: string[];
  /** Closes the ORM and drops its database. */
  close(): Promise<void>;
}

/** Starts MikroORM on a new database with the entities' schema. The caller closes it. */
export async function startOrm(options: Partial<Options>, database: Database = sqlite): Promise<TestOrm> {
  const sql: string[] = [];
  const orm = (await MikroORM.init({
    debug: ['query', 'query-params'],
    colors: false,
    logger: (message) => sql.push(message.replace(/^\[query\] /, '').replace(/ \[took \d+ ms.*$/s, '')),
    ...(await connectionTo(database)),
    ...options,
  } as Options)) as SqlOrm;
  const isMongo = database.family === 'mongodb';
  if (isMongo) await createCollections(orm);
  else {
    await orm.schema.ensureDatabase();
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  }
  sql.length = 0;
  return {
    orm,
    sql,
    async close() {
      if (isMongo) await dropMongoDatabase(orm);
      else if (database.url) await orm.schema.dropDatabase(orm.config.get('dbName'));
      await orm.close(true);
    },
  };
}

/** `startOrm` for use inside a test, closed when that test ends. */
export async function openOrm(options: Partial<Options>, database: Database = sqlite): Promise<TestOrm> {
  const started = await startOrm(options, database);
  onTestFinished(started.close);
  return started;
}
