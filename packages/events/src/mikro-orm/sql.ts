import { BigIntType, type Configuration, type EntityProperty, type Platform } from '@mikro-orm/core';

/** Plain statements on an ORM's write connection, past its filters, schemas and hooks. */
export interface Sql {
  readonly dialect: 'sqlite' | 'postgresql' | 'mysql';
  identifier(name: string): string;
  /** Parameters take the place of each `?`. */
  rows<Row>(statement: string, parameters?: unknown[], transaction?: object): Promise<Row[]>;
  /** Returns the number of rows that it changed. */
  run(statement: string, parameters?: unknown[], transaction?: object): Promise<number>;
  transactional<T>(work: (transaction: object) => Promise<T>): Promise<T>;
}

/** Undefined for a database of another kind. */
export function sqlOf(config: Configuration): Sql | undefined {
  const dialect = dialectOf(config);
  if (!dialect) return undefined;
  const driver: any = config.getDriver();
  return {
    dialect,
    identifier: (name) => config.getPlatform().quoteIdentifier(name),
    rows: (statement, parameters = [], transaction) =>
      driver.execute(statement, parameters, 'all', transaction),
    run: async (statement, parameters = [], transaction) =>
      (await driver.execute(statement, parameters, 'run', transaction)).affectedRows,
    transactional: (work) => driver.getConnection('write').transactional(work),
  };
}

export function dialectOf(config: Configuration): Sql['dialect'] | undefined {
  const platform: any = config.getPlatform();
  if (!platform.usesPivotTable()) return undefined;
  if (platform.getDefaultSchemaName() === 'public') return 'postgresql';
  if (platform.quoteIdentifier('a') !== '`a`') return undefined;
  return platform.getDefaultCharset() === 'utf8mb4' ? 'mysql' : 'sqlite';
}

/** SQLite numbers only an `integer` key, and MikroORM would take that for a changed `bigint` in every migration. */
export function bigSerialType(): BigIntType {
  return new (class extends BigIntType {
    override getColumnType(prop: EntityProperty, platform: Platform): string {
      return dialectOf(platform.getConfig()) === 'sqlite' ? 'integer' : super.getColumnType(prop, platform);
    }
  })();
}
