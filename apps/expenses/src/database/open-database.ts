import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { EntityFactory } from '@mikro-inject/entity-factory';
import { defineOutbox } from '@mikro-inject/events';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroORM, type Options } from '@mikro-orm/core';
import { Migrator } from '@mikro-orm/migrations';
import { type AbstractSqlDriver, PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';
import type { Config } from '../config.ts';
import { attemptSchema } from './attempt-store.ts';
import type { Database } from './database.ts';
import { CreateTables } from './migrations/001-create-tables.ts';
import { AddOutbox } from './migrations/002-add-outbox.ts';
import { UnescapeReceiptNames } from './migrations/003-unescape-receipt-names.ts';
import { modelSchemas } from './model-schemas.ts';
import { sessionSchema } from './session-store.ts';
import { settingSchema } from './settings.ts';
import { sharedSqlite } from './share-sqlite.ts';

export const outbox = defineOutbox();

const migrationsList = [
  { name: '001-create-tables', class: CreateTables },
  { name: '002-add-outbox', class: AddOutbox },
  { name: '003-unescape-receipt-names', class: UnescapeReceiptNames },
];

export async function openDatabase(
  { dataDir, databaseUrl }: Config,
  entityFactory: EntityFactory,
  extensions: Options['extensions'],
): Promise<Database> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const orm = await MikroORM.init<AbstractSqlDriver>(
    withEntityFactory({
      ...(databaseUrl
        ? { driver: PostgreSqlDriver, clientUrl: databaseUrl }
        : { driver: SqliteDriver, dbName: join(dataDir, 'expenses.sqlite'), ...sharedSqlite }),
      entities: [...modelSchemas, attemptSchema, sessionSchema, settingSchema, outbox],
      entityFactory,
      extensions: [Migrator, ...extensions],
      migrations: { migrationsList, snapshot: false, silent: true },
    }),
  );
  try {
    await (databaseUrl ? migratePostgres(orm) : migrateSqlite(orm));
    return orm;
  } catch (error) {
    await orm.close();
    throw error;
  }
}

// Instances that start together take turns to migrate. Both kinds of lock end with the process that holds them.

async function migratePostgres(orm: Database): Promise<void> {
  await orm.schema.ensureDatabase();
  await orm.em.fork().transactional(async (em) => {
    await em.execute("select pg_advisory_xact_lock(hashtext('expenses migrations'))");
    await orm.migrator.up();
  });
}

async function migrateSqlite(orm: Database): Promise<void> {
  // In a file of its own, since a lock on the database would shut out the migrator too.
  const dbName = `${orm.config.get('dbName')}.lock`;
  const lock = new MikroORM({
    driver: SqliteDriver,
    dbName,
    discovery: { warnWhenNoEntities: false },
    ...sharedSqlite,
  });
  try {
    await lock.em.execute('begin exclusive');
    await orm.migrator.up();
  } finally {
    await lock.close();
  }
}
