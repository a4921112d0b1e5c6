import { MikroInjectError } from '@mikro-inject/entity-factory';
import { familyOf, opened, type PublicPart, subclassInPlace } from '@mikro-inject/orm/internals';
import {
  BigIntType,
  type Configuration,
  type Connection,
  type EntityProperty,
  type Platform,
} from '@mikro-orm/core';
import { borrowConnection } from './borrow-connection.ts';

export interface Statements {
  /** Parameters take the place of each `?`. */
  rows<Row>(statement: string, parameters?: unknown[], transaction?: object): Promise<Row[]>;
  /** Returns the number of rows that it changed. */
  run(statement: string, parameters?: unknown[], transaction?: object): Promise<number>;
  transactional<T>(work: (transaction: object) => Promise<T>): Promise<T>;
}

/** Plain statements on an ORM's write connection, past its filters, schemas and hooks. */
export interface Sql extends Statements {
  readonly dialect: 'sqlite' | 'postgresql' | 'mysql';
  /** How many statements can be under way at once. */
  readonly connections: number;
  identifier(name: string): string;
  /** The same statements, each of which gives up its connection when `signal` is aborted. */
  until(signal: AbortSignal): Statements;
  /** Called once the pool is closed, as by `orm.reconnect()`, which answers nobody who was waiting for it. */
  readonly onClose: Set<() => void>;
}

interface SqlDriver {
  execute<Result>(
    statement: string,
    parameters: unknown[],
    method: 'all' | 'run',
    transaction?: object,
  ): Promise<Result>;
}

interface OpenConnection extends PublicPart<Connection, 'close'> {
  close(force?: boolean): Promise<void>;
}

/** The same in every driver. */
const defaultPoolSize = 10;

const closeListeners = new WeakMap<object, Set<() => void>>();

const reportClosing = /* @__PURE__ */ subclassInPlace<OpenConnection>(
  (Base) =>
    class extends Base {
      override async close(force?: boolean): Promise<void> {
        await super.close(force);
        for (const listener of closeListeners.get(this) ?? []) listener();
      }
    },
);

/** Undefined for a database of another kind. */
export function sqlOf(config: Configuration): Sql | undefined {
  const dialect = dialectOf(config);
  if (!dialect) return undefined;
  const driver = opened<SqlDriver>(config.getDriver());
  const connection = reportClosing(config.getDriver().getConnection('write'));
  const onClose = closeListeners.get(connection) ?? new Set();
  closeListeners.set(connection, onClose);
  const isEmbedded = hasOneConnection(config);
  const statements: Statements = {
    rows: (statement, parameters = [], transaction) =>
      driver.execute(statement, parameters, 'all', transaction),
    async run(statement, parameters = [], transaction) {
      // Some drivers of SQLite look for this word even inside a value, and then count the rows that come back.
      if (
        dialect === 'sqlite' &&
        parameters.some((value) => typeof value === 'string' && /returning/i.test(value))
      )
        return (await statements.rows(`${statement} returning 1`, parameters, transaction)).length;
      return (await driver.execute<{ affectedRows: number }>(statement, parameters, 'run', transaction))
        .affectedRows;
    },
    transactional: (work) => connection.transactional(work),
  };
  return {
    ...statements,
    dialect,
    get connections() {
      return isEmbedded ? 1 : (config.get('pool')?.max ?? defaultPoolSize);
    },
    identifier: (name) => config.getPlatform().quoteIdentifier(name),
    until: (signal) =>
      isEmbedded ? statements : onBorrowed(statements, (work) => borrowConnection(connection, signal, work)),
    onClose,
  };
}

function onBorrowed(
  { rows, run }: Statements,
  borrow: <T>(work: (borrowed: object) => Promise<T>) => Promise<T>,
): Statements {
  return {
    rows: (statement, parameters) => borrow((borrowed) => rows(statement, parameters, borrowed)),
    run: (statement, parameters) => borrow((borrowed) => run(statement, parameters, borrowed)),
    // Kysely's own transaction would never give back a connection that has dropped.
    transactional: (work) =>
      borrow(async (borrowed) => {
        await run('begin', [], borrowed);
        try {
          const result = await work(borrowed);
          await run('commit', [], borrowed);
          return result;
        } catch (error) {
          // It fails only on a broken connection, which the pool discards.
          await run('rollback', [], borrowed).catch(() => {});
          throw error;
        }
      }),
  };
}

export function needsSql(): MikroInjectError {
  return new MikroInjectError(
    'INVALID_PUBLISHING',
    'An outbox needs SQLite, PostgreSQL, MySQL or MariaDB. On this database, publish in memory.',
  );
}

export function dialectOf(config: Configuration): Sql['dialect'] | undefined {
  const family = familyOf(config.getPlatform());
  return family === 'mongodb' || family === 'other' ? undefined : family;
}

/** SQLite and PGlite, which run inside the process. */
export function hasOneConnection(config: Configuration): boolean {
  if (dialectOf(config) === 'sqlite') return true;
  for (let part: object | null = config.getDriver(); part; part = Object.getPrototypeOf(part))
    if (/^pglite/i.test(part.constructor.name)) return true;
  return false;
}

/** SQLite numbers only an `integer` key, and MikroORM would take that for a changed `bigint` in every migration. */
export function bigSerialType(): BigIntType {
  return new (class extends BigIntType {
    override getColumnType(prop: EntityProperty, platform: Platform): string {
      // MikroORM 6 discovers entities before it registers extensions, and would refuse this key on MongoDB.
      if (familyOf(platform) === 'mongodb') throw needsSql();
      return familyOf(platform) === 'sqlite' ? 'integer' : super.getColumnType(prop, platform);
    }
  })();
}
