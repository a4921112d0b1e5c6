import { randomUUID } from 'node:crypto';
import type { Handlers } from '../handling/handlers.ts';
import { digest, digestLength, eventColumns, type Integer, type Row } from '../outbox/row.ts';
import { type Fragment, placeholders, type Table } from '../outbox/table.ts';

const interrupted = 'The process that had taken this event stopped before it reported back.';

/** For one statement. If the server crashes and forgets a lease, the row is merely due again. */
const withoutWaitingForDisk = "(select set_config('synchronous_commit', 'off', true))";

/** A row that this relay has taken. */
export interface Claim {
  readonly seq: number;
  readonly row: Row;
  /** Its place in its lane. */
  readonly rank: number;
  /** The rows directly before it, which must be gone before it runs. */
  readonly after: readonly number[];
  /** When other relays may take it over. */
  until: number;
}

interface Found extends Row {
  readonly was_due: Integer;
  readonly after_written: Integer | null;
  readonly after_addressed: Integer | null;
  readonly after_unaddressed: Integer | null;
}

/**
 * One relay's hold on rows. A row is taken by moving its `due_at` to the end of a lease, so it comes due again by
 * itself if the relay dies. Only `address` opens a transaction: a process that freezes leaves no lock behind.
 */
export class Claims {
  readonly #table: Table;
  readonly #handlers: Handlers;
  readonly #token = randomUUID().replaceAll('-', '');
  readonly #isMine = `lease = '${this.#token}'`;
  /** Stays on a row that failed here, where no renewal can reach it. */
  readonly #failedHere = `'${this.#token}!'`;
  /** Where the last batch ended. Starting there skips the rows that are not for this relay, and deleted ones. */
  #cursor: { dueAt: number; seq: number } | undefined;

  readonly #notTriedYet: string;

  /** With `isOnce`, it takes no row that has failed since it was made, whether here or in another relay. */
  constructor(table: Table, handlers: Handlers, isOnce: boolean) {
    const isTried = `lease = ${this.#failedHere} or (lease is not null and due_at > ${Date.now()})`;
    this.#notTriedYet = isOnce ? `and case when ${isTried} then 0 else 1 end <> 0` : '';
    this.#table = table;
    this.#handlers = handlers;
  }

  /** Makes the next `take` start from the front. Returns whether it would not have. */
  rewind(): boolean {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    return cursor !== undefined;
  }

  /** Undefined if nothing is due. An empty list means that another relay was quicker. */
  async take(count: number, lease: number): Promise<Claim[] | undefined> {
    const now = Date.now();
    const until = now + lease;
    const { text: isHandled, parameters } = this.#table.isHandledBy(this.#handlers);
    // PostgreSQL may expect fewer due rows than the limit, and sort them all. One that it cannot see, it plans for.
    const limit = this.#table.sql.dialect === 'postgresql' ? `(select ${count})` : count;
    const text =
      `select seq, due_at from ${this.#table.name} where due_at <= ${now} ${this.#pastCursor()} ${this.#notTriedYet} ` +
      `and ${isHandled} <> 0 order by due_at, seq limit ${limit}`;
    // A lease that is still on a due row has run out. MariaDB assigns in order, so this must come first.
    const assignments =
      `error = coalesce(error, case when lease is not null then '${interrupted}' end), ` +
      `${this.#isMine}, due_at = ${until}`;
    const found =
      this.#table.sql.dialect === 'postgresql'
        ? await this.#takeAtOnce({ text, parameters }, assignments)
        : await this.#takeInSteps({ text, parameters }, assignments, now);
    return found?.map((row) => ({
      seq: Number(row.seq),
      row,
      rank: rankOf(row),
      after: [row.after_written, row.after_addressed, row.after_unaddressed]
        .filter((seq) => seq !== null)
        .map(Number),
      until,
    }));
  }

  /** Extends the leases, and leaves `until` at 0 on each that is lost. */
  async renew(claims: readonly Claim[], lease: number): Promise<void> {
    const until = Date.now() + lease;
    const rows = seqsOf(claims);
    await this.#table.update(rows, `due_at = ${until}`, this.#isMine);
    const kept = new Set(await this.#table.find(`seq in (${rows}) and ${this.#isMine}`));
    for (const claim of claims) claim.until = kept.has(claim.seq) ? until : 0;
  }

  /** Returns how many of the rows were still this relay's. */
  remove(claims: readonly Claim[], transaction?: object): Promise<number> {
    return this.#table.delete(seqsOf(claims), this.#isMine, [], transaction);
  }

  /** Takes rows out of the queue until `blocker` is gone, so that no relay has to step over them. */
  async hold(waiting: ReadonlyMap<Claim, number>): Promise<void> {
    const cases = [...waiting].map(([{ seq }, blocker]) => `when ${seq} then ${blocker}`).join(' ');
    const assignments = `due_at = null, lease = null, waits_for = case seq ${cases} end`;
    await this.#table.update(seqsOf([...waiting.keys()]), assignments, this.#isMine);
  }

  async giveBack(claims: readonly Claim[]): Promise<void> {
    await this.#table.update(seqsOf(claims), `due_at = ${Date.now()}, lease = null`, this.#isMine);
  }

  async countAttempt({ seq }: Claim, attempts: number): Promise<void> {
    await this.#table.update([seq], `attempts = ${attempts}`, this.#isMine);
  }

  /** Without `dueAt`, parks the row. Returns whether it was still this relay's. */
  async fail({ seq }: Claim, attempts: number, error: string, dueAt: number | undefined): Promise<boolean> {
    const state = dueAt === undefined ? `due_at = null, parked_at = ${Date.now()}` : `due_at = ${dueAt}`;
    const assignments = `${state}, attempts = ${attempts}, error = ?, lease = ${this.#failedHere}`;
    return (await this.#table.update([seq], assignments, this.#isMine, [error])) > 0;
  }

  /** Replaces each row that names no handler by one for each of this process's, which keeps its place in the order. */
  address(claims: readonly Claim[]): Promise<void> {
    const { sql, name: table } = this.#table;
    return sql.transactional(async (transaction) => {
      // The write comes first, since SQLite cannot wait for its lock in a transaction that has read.
      await this.#table.update(seqsOf(claims), 'due_at = null', this.#isMine, [], transaction);
      for (const type of new Set(claims.map(({ row }) => row.type))) {
        const rows = seqsOf(claims.filter(({ row }) => row.type === type));
        for (const handler of this.#handlers.of(type).keys()) {
          const lane = sql.dialect === 'mysql' ? 'concat(lane, ?)' : 'lane || ?';
          await sql.run(
            `insert into ${table} (${eventColumns}, handler, lane, origin, due_at) ` +
              `select ${eventColumns}, ?, ${lane}, seq, ${Date.now()} from ${this.#table.byKey} ` +
              `where seq in (${rows}) and ${this.#isMine} order by seq`,
            [handler, digest(handler)],
            transaction,
          );
        }
      }
      await this.remove(claims, transaction);
    });
  }

  async #takeAtOnce(due: Fragment, assignments: string): Promise<Found[] | undefined> {
    const { sql, name } = this.#table;
    const before = this.#rowsBefore();
    const found = await sql.rows<Found>(
      `with due as (${due.text} for update skip locked), ` +
        `taken as (update ${name} set ${assignments} where seq = any(array(select seq from due)) returning *) ` +
        `select o.*, due.due_at as was_due, ${before.text}, ${withoutWaitingForDisk} from taken o join due using (seq) order by was_due, seq`,
      [...due.parameters, ...before.parameters],
    );
    const last = found.at(-1);
    if (!last) return undefined;
    this.#cursor = { dueAt: Number(last.was_due), seq: Number(last.seq) };
    return found;
  }

  async #takeInSteps(due: Fragment, assignments: string, now: number): Promise<Found[] | undefined> {
    const { sql, name } = this.#table;
    const candidates = await sql.rows<{ seq: Integer; due_at: Integer }>(due.text, due.parameters);
    const last = candidates.at(-1);
    if (!last) return undefined;
    this.#cursor = { dueAt: Number(last.due_at), seq: Number(last.seq) };
    const rows = candidates.map(({ seq }) => Number(seq));
    await this.#table.update(rows, assignments, `due_at <= ${now}`);
    const taken = `from ${name} o where seq in (${rows}) and ${this.#isMine}`;
    if (sql.dialect === 'sqlite') {
      const before = this.#rowsBefore();
      return sql.rows<Found>(`select o.*, ${before.text} ${taken}`, before.parameters);
    }
    const found = await sql.rows<Row>(`select * ${taken}`);
    if (found.length === 0) return [];
    // MariaDB searches a range of an index only for constants, not for the columns of an outer query.
    const parts = found.map((row) => this.#rowsBefore(row));
    const before = await sql.rows<Found>(
      parts.map(({ text }, index) => `select ${index} as place, ${text}`).join(' union all ') +
        ' order by place',
      parts.flatMap(({ parameters }) => parameters),
    );
    return found.map((row, index) => ({ ...(before[index] as Found), ...row }));
  }

  #pastCursor(): string {
    if (!this.#cursor) return '';
    const { dueAt, seq } = this.#cursor;
    if (this.#table.sql.dialect !== 'mysql') return `and (due_at, seq) > (${dueAt}, ${seq})`;
    return `and (due_at > ${dueAt} or (due_at = ${dueAt} and seq > ${seq}))`;
  }

  /**
   * Three columns for `row`, or else for the alias `o`: the nearest earlier row of its lane that a flush wrote, the
   * nearest that `address` wrote, and the nearest of its entity that this process has yet to address.
   */
  #rowsBefore(row?: Row): Fragment {
    const { name, sql } = this.#table;
    const rank = row ? rankOf(row) : 'case o.origin when 0 then o.seq else o.origin end';
    const lane = row ? '?' : 'o.lane';
    // Comparing and sorting by both columns leaves PostgreSQL no index but the lane's, however skewed the table is.
    const isEarlier =
      sql.dialect === 'postgresql' ? `(p.origin, p.seq) < (0, ${rank})` : `p.origin = 0 and p.seq < ${rank}`;
    const nearest = (condition: string) =>
      `(select p.seq from ${name} p ${this.#table.byLane} where ${condition} order by p.origin desc, p.seq desc limit 1)`;
    const types = [...this.#handlers.byType.keys()];
    const isKnown = `${this.#table.exactly('p.type')} in (${placeholders(types)})`;
    const text =
      `${nearest(`p.lane = ${lane} and ${isEarlier}`)} as after_written, ` +
      `${nearest(`p.lane = ${lane} and p.origin > 0 and p.origin < ${rank}`)} as after_addressed, ` +
      `${nearest(`p.lane = substr(${lane}, 1, ${digestLength}) and ${isEarlier} and ${isKnown}`)} as after_unaddressed`;
    return { text, parameters: row ? [row.lane, row.lane, row.lane, ...types] : types };
  }
}

function rankOf({ origin, seq }: Row): number {
  return Number(origin) || Number(seq);
}

export function seqsOf(claims: readonly Claim[]): number[] {
  return claims.map(({ seq }) => seq);
}
