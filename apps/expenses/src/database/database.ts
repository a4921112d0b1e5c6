import type { MikroORM } from '@mikro-orm/core';
import type { AbstractSqlDriver } from '@mikro-orm/postgresql';

/** SQLite or PostgreSQL. */
export type Database = MikroORM<AbstractSqlDriver>;
