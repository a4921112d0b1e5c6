import type { Handlers } from '../handling/handlers.ts';
import type { Sql } from '../mikro-orm/sql.ts';
import { extension, type Integer, rankIn, unaddressed, version } from './row.ts';

/** A piece of SQL, with the values of its placeholders. */
export interface Fragment {
  readonly text: string;
  readonly parameters: unknown[];
}

/** The outbox table of one ORM, and the statements that differ between databases. */
export class Table {
  readonly sql: Sql;
  /** Quoted, with its schema. */
  readonly name: string;
  /** Left to itself, MariaDB may scan a small table, and wait for every row that a writer has not committed. */
  readonly byKey: string;
  /** Follows an alias, to the same end. */
  readonly byLane: string;
  readonly #place: [tableName: string, schema: string | undefined];

  constructor(sql: Sql, tableName: string, schema: string | undefined) {
    this.sql = sql;
    this.#place = [tableName, schema];
    this.name = (schema ? [schema, tableName] : [tableName]).map(sql.identifier).join('.');
    this.byKey = sql.dialect === 'mysql' ? `${this.name} force index (primary)` : this.name;
    this.byLane = sql.dialect === 'mysql' ? `force index (${sql.identifier(`${tableName}_lane`)})` : '';
  }

  through(sql: Sql): Table {
    return new Table(sql, ...this.#place);
  }

  /** Sets `assignments` on those of the rows that still meet `condition`. */
  async update(
    rows: readonly number[],
    assignments: string,
    condition: string,
    parameters: unknown[] = [],
    transaction?: object,
  ): Promise<number> {
    if (rows.length === 0) return 0;
    const statement = `update ${this.byKey} set ${assignments} where seq in (${rows}) and ${condition}`;
    return this.sql.run(statement, parameters, transaction);
  }

  async delete(
    rows: readonly number[],
    condition: string,
    parameters: unknown[],
    transaction?: object,
  ): Promise<number> {
    if (rows.length === 0) return 0;
    const target = this.sql.dialect === 'mysql' ? this.name : '';
    const statement = `delete ${target} from ${this.byKey} where seq in (${rows}) and ${condition}`;
    return this.sql.run(statement, parameters, transaction);
  }

  /** The `seq` of the rows that meet a condition on the alias `o`. */
  async find(condition: string, parameters: unknown[] = [], transaction?: object): Promise<number[]> {
    const statement = `select o.seq from ${this.name} o where ${condition}`;
    const rows = await this.sql.rows<{ seq: Integer }>(statement, parameters, transaction);
    return rows.map(({ seq }) => Number(seq));
  }

  /**
   * Makes rows due again that need not wait any longer for one of `blockers`, or for any row. An earlier row blocks
   * until it is gone, and a later one while a relay has it. Whoever lets go of a row and whoever makes another wait
   * for it both call this afterwards, so one of the two sees what the other did.
   */
  async release(blockers?: readonly number[], transaction?: object): Promise<number> {
    if (blockers?.length === 0) return 0;
    // Without the range, or with `not exists`, PostgreSQL scans a table that has filled up since it was analysed.
    const among = blockers
      ? `between ${Math.min(...blockers)} and ${Math.max(...blockers)} and o.waits_for in (${blockers})`
      : `between 0 and ${Number.MAX_SAFE_INTEGER}`;
    const blocks = `case when ${rankIn('b.')} <= ${rankIn('o.')} then 1 when b.waits_for < 0 then ${this.isLeased('b')} end`;
    const isFree = `coalesce((select ${blocks} from ${this.name} b where b.seq = o.waits_for), 0) = 0`;
    const rows = await this.find(`o.waits_for ${among} and ${isFree}`, [], transaction);
    for (let start = 0; start < rows.length; start += 1000) {
      const part = rows.slice(start, start + 1000);
      await this.update(part, `due_at = ${Date.now()}, waits_for = null`, 'waits_for > 0', [], transaction);
    }
    return rows.length;
  }

  /** 1 for a row whose lease, or an extension of it, is still running, and otherwise 0. */
  isLeased(alias: string, now: number = Date.now()): string {
    const extended =
      `select max(x.raised_at) from ${this.name} x ${this.byLane} ` +
      `where x.lane = '${extension.lane}' and x.origin = ${alias}.seq and x.lease = ${alias}.lease`;
    return `case when ${alias}.lease is null then 0 when ${alias}.due_at > ${now} then 1 when (${extended}) > ${now} then 1 else 0 end`;
  }

  /** A column's text, compared letter for letter whatever the table's collation. */
  exactly(column: string): string {
    return this.sql.dialect === 'mysql' ? `cast(${column} as binary)` : column;
  }

  /**
   * 1 for a row that `handlers`, or those named in `only`, can deal with, and otherwise 0.
   * As a plain condition, it would make PostgreSQL expect next to no rows from a table that has just filled up,
   * and sort all of them for every batch.
   */
  isHandledBy(handlers: Handlers, only?: readonly string[]): Fragment {
    const cases = ['1 = 0'];
    const parameters: unknown[] = [];
    for (const [type, byName] of handlers.byType) {
      const names = [unaddressed, ...byName.keys()].filter((name) => only?.includes(name) ?? true);
      if (names.length === 0) continue;
      cases.push(`(${this.exactly('type')} = ? and ${this.exactly('handler')} in (${placeholders(names)}))`);
      parameters.push(type, ...names);
    }
    return {
      text: `case when version = ${version} and (${cases.join(' or ')}) then 1 else 0 end`,
      parameters,
    };
  }
}

export function placeholders(values: readonly unknown[]): string {
  return values.map(() => '?').join(', ');
}
