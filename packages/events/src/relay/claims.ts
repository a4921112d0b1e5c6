import { randomUUID } from 'node:crypto';
import type { Handlers } from '../handling/handlers.ts';
import { digest, eventColumns, extension, type Integer, type Row, rankIn, rankOf } from '../outbox/row.ts';
import type { Fragment, Table } from '../outbox/table.ts';
import type { Position } from './scan.ts';

const interrupted = 'The process that had taken this event stopped before it reported back.';

/** For one statement. If the server crashes and forgets a lease, the row is merely due again. */
const withoutWaitingForDisk = "(select set_config('synchronous_commit', 'off', true))";

/** For MySQL 8 and MariaDB 10.6. Older servers read a comment, and wait. */
const skipLocked = '/*!80001 skip locked */ /*M!100600 skip locked */';

const takenColumns =
  'seq, event_id, type, payload, raised_at, entity_table, entity_key, entity_schema, context, handler, lane, ' +
  'origin, attempts, error';

/** A row that this relay has taken. */
export interface Claim {
  readonly seq: number;
  /** On PostgreSQL, with where it was stored when it was taken. */
  readonly row: Row & { readonly address?: string };
  /** Its place in its lane. */
  readonly rank: number;
  /** When other relays may take it over, or 0 if one has. */
  until: number;
  /** Whether its handler has a transaction, which at repeatable read cannot delete a row that changed meanwhile. */
  isSealed: boolean;
  /** The renewals of its lease so far. It never rejects. */
  renewed?: Promise<unknown>;
}

export interface Wanted {
  /** The names of the handlers. */
  readonly names: readonly string[];
  readonly after: Position | undefined;
  readonly count: number;
  readonly now: number;
  /** The rows that this relay is still working on, although their lease has run out. */
  readonly except: readonly number[];
}

export interface Batch {
  readonly claims: Claim[];
  /** The last row that was considered, if as many were due as were wanted. */
  readonly last: Position | undefined;
}

interface Taken {
  readonly rows: Row[];
  readonly last: Position | undefined;
}

/**
 * One relay's hold on rows. A row is taken by moving its `due_at` to the end of a lease, so it comes due again by
 * itself if the relay dies. Its `waits_for` is then minus its rank, by which an index finds the rows that are taken.
 */
export class Claims {
  readonly #table: Table;
  readonly #handlers: Handlers;
  readonly #lease: number;
  readonly #token = randomUUID().replaceAll('-', '');
  readonly #isMine = `lease = '${this.#token}'`;
  /** Stays on a row that failed here, where no renewal can reach it. */
  readonly #failedHere = `'${this.#token}!'`;
  readonly #notTriedYet: string;
  /** The claims whose lease has an extension in the table. */
  readonly #extended = new Set<Claim>();

  /** With `isOnce`, it takes no row that has failed since it was made, whether here or in another relay. */
  constructor(table: Table, handlers: Handlers, lease: number, isOnce: boolean) {
    const isTried = `lease = ${this.#failedHere} or (lease is not null and due_at > ${Date.now()})`;
    this.#notTriedYet = isOnce ? `and case when ${isTried} then 0 else 1 end <> 0` : '';
    this.#table = table;
    this.#handlers = handlers;
    this.#lease = lease;
  }

  async take({ names, after, count, now, except }: Wanted): Promise<Batch> {
    const { sql, name } = this.#table;
    const until = now + this.#lease;
    const { text: isHandled, parameters } = this.#table.isHandledBy(this.#handlers, names);
    const isFree = `case when ${isHandled} = 0 then 1 else ${this.#table.isLeased('o', now)} end < 1`;
    // PostgreSQL may expect fewer due rows than the limit, and sort them all. One that it cannot see, it plans for.
    const limit = sql.dialect === 'postgresql' ? `(select ${count})` : count;
    const text =
      `select seq, due_at as was_due from ${name} o where due_at <= ${now} ${this.#past(after)} ${this.#notTriedYet} ` +
      `${except.length > 0 ? `and seq not in (${except})` : ''} and ${isFree} order by due_at, seq limit ${limit}`;
    // A lease that is still on a due row has run out.
    const assignments = (oldLease: string) =>
      `error = coalesce(error, case when ${oldLease} is not null then '${interrupted}' end), ` +
      `${this.#isMine}, due_at = ${until}, waits_for = -${rankIn('')}`;
    const { rows, last } =
      sql.dialect === 'postgresql'
        ? await this.#takeAtOnce({ text, parameters }, assignments('lease'), count)
        : await this.#takeInSteps({ text, parameters }, assignments, count, now);
    return {
      claims: rows.map((row) => ({ seq: Number(row.seq), row, rank: rankOf(row), until, isSealed: false })),
      last,
    };
  }

  /** How many rows came due before `dueAt` and are still there. */
  async countBefore(dueAt: number): Promise<number> {
    const statement = `select count(*) as total from ${this.#table.name} where due_at < ${dueAt}`;
    return Number((await this.#table.sql.rows<{ total: Integer }>(statement))[0]?.total);
  }

  /** Extends the leases, and leaves `until` at 0 on each that is lost. */
  renew(claims: readonly Claim[]): Promise<void> {
    const renewal = this.#renew(claims);
    for (const claim of claims) claim.renewed = Promise.allSettled([claim.renewed, renewal]).then(() => {});
    return renewal;
  }

  /** From now on, a renewal leaves the row itself alone. */
  async seal(claim: Claim): Promise<void> {
    claim.isSealed = true;
    await claim.renewed;
  }

  /** Deletes the extensions of the claims that are no longer `held`. */
  async dropExtensions(held: ReadonlyMap<number, Claim>): Promise<void> {
    const over = [...this.#extended].filter((claim) => held.get(claim.seq) !== claim);
    if (over.length === 0) return;
    for (const claim of over) this.#extended.delete(claim);
    await Promise.all(over.map(({ renewed }) => renewed));
    await this.#deleteExtensions(`origin in (${seqsOf(over)}) and ${this.#isMine}`);
  }

  /** For those that a relay left behind when it died. */
  dropExpiredExtensions(): Promise<void> {
    return this.#deleteExtensions(`raised_at < ${Date.now()}`);
  }

  async remove(claims: readonly Claim[]): Promise<void> {
    await this.#table.delete(await this.#rowsOf(claims), this.#isMine, []);
  }

  /** Removes a row in its handler's transaction. Returns whether it was still this relay's. */
  async removeIn(transaction: object, { seq, row }: Claim): Promise<boolean> {
    const { sql, name } = this.#table;
    const remove = async (condition: string) =>
      (await this.#table.delete([seq], condition, [], transaction)) > 0;
    if (sql.dialect !== 'postgresql') return remove(this.#isMine);
    if (await remove(`${this.#isMine} and current_setting('transaction_isolation') <> 'serializable'`))
      return true;
    // A serializable transaction conflicts with whoever writes to a table or an index page that it has searched.
    await sql.run('set local enable_seqscan = off', [], transaction);
    const byAddress = `delete from ${name} where ctid = ? and seq + 0 = ${seq} and ${this.#isMine}`;
    return (await sql.run(byAddress, [row.address], transaction)) > 0 || remove(this.#isMine);
  }

  /** Takes rows out of the queue while their blockers are in the way, so that no relay has to step over them. */
  async hold(waiting: ReadonlyMap<Claim, number>): Promise<void> {
    const cases = [...waiting].map(([{ seq }, blocker]) => `when ${seq} then ${blocker}`).join(' ');
    await this.#update([...waiting.keys()], `due_at = null, lease = null, waits_for = case seq ${cases} end`);
  }

  async giveBack(claims: readonly Claim[]): Promise<void> {
    await this.#update(claims, `due_at = ${Date.now()}, lease = null, waits_for = null`);
  }

  async countAttempt(claim: Claim, attempts: number): Promise<void> {
    await this.#update([claim], `attempts = ${attempts}`);
  }

  /** Without `dueAt`, parks the row. Returns whether it was still this relay's. */
  async fail(claim: Claim, attempts: number, error: string, dueAt: number | undefined): Promise<boolean> {
    const state = dueAt === undefined ? `due_at = null, parked_at = ${Date.now()}` : `due_at = ${dueAt}`;
    const assignments = `${state}, attempts = ${attempts}, error = ?, lease = ${this.#failedHere}, waits_for = null`;
    return (await this.#update([claim], assignments, [error])) > 0;
  }

  /** Replaces each row that names no handler by one for each of this process's, which keeps its place in the order. */
  async address(claims: readonly Claim[]): Promise<void> {
    const { sql, name: table } = this.#table;
    // Handlers can be removed at any time, and a row must not be replaced by nothing.
    const names = new Map(claims.map(({ row }) => [row.type, [...this.#handlers.of(row.type).keys()]]));
    const isHandled = ({ row }: Claim) => names.get(row.type)?.length !== 0;
    await this.giveBack(claims.filter((claim) => !isHandled(claim)));
    const handled = claims.filter(isHandled);
    if (handled.length === 0) return;
    await sql.transactional(async (transaction) => {
      // The write comes first, since SQLite cannot wait for its lock in a transaction that has read.
      await this.#table.update(seqsOf(handled), 'due_at = null', this.#isMine, [], transaction);
      for (const [type, handlers] of names) {
        const rows = seqsOf(handled.filter(({ row }) => row.type === type));
        for (const handler of handlers) {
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
      await this.#table.delete(seqsOf(handled), this.#isMine, [], transaction);
    });
  }

  async #takeAtOnce(due: Fragment, assignments: string, count: number): Promise<Taken> {
    const { sql, name } = this.#table;
    const rows = await sql.rows<Row & { last: string }>(
      `with due as (${due.text} for update skip locked) ` +
        `update ${name} set ${assignments} where seq = any(array(select seq from due)) ` +
        `returning ${takenColumns}, ctid::text as address, ${withoutWaitingForDisk}, ` +
        "(select was_due || ' ' || seq from due order by was_due desc, seq desc limit 1) as last",
      due.parameters,
    );
    const [dueAt, seq] = rows[count - 1]?.last.split(' ') ?? [];
    return { rows, last: seq === undefined ? undefined : { dueAt: Number(dueAt), seq: Number(seq) } };
  }

  async #takeInSteps(
    candidates: Fragment,
    assignments: (oldLease: string) => string,
    count: number,
    now: number,
  ): Promise<Taken> {
    const { sql, name, byKey } = this.#table;
    const due = await sql.rows<{ seq: Integer; was_due: Integer }>(candidates.text, candidates.parameters);
    if (due.length === 0) return { rows: [], last: undefined };
    const last = due[count - 1];
    const seqs = due.map(({ seq }) => Number(seq));
    if (sql.dialect === 'sqlite') await this.#table.update(seqs, assignments('lease'), `due_at <= ${now}`);
    else {
      // A relay that has frozen just before its commit keeps a row locked. The limit keeps the two steps apart.
      const free =
        `select seq as free, lease as old_lease from ${byKey} where seq in (${seqs}) and due_at <= ${now} ` +
        `limit ${seqs.length} for update ${skipLocked}`;
      await sql.run(
        `update (${free}) f straight_join ${byKey} on seq = free set ${assignments('old_lease')}`,
      );
    }
    return {
      last: last && { dueAt: Number(last.was_due), seq: Number(last.seq) },
      rows: await sql.rows<Row>(
        `select ${takenColumns} from ${name} where seq in (${seqs}) and ${this.#isMine}`,
      ),
    };
  }

  async #renew(claims: readonly Claim[]): Promise<void> {
    const until = Date.now() + this.#lease;
    const [open, sealed] = [
      claims.filter(({ isSealed }) => !isSealed),
      claims.filter(({ isSealed }) => isSealed),
    ];
    for (const claim of sealed) this.#extended.add(claim);
    await this.#update(open, `due_at = ${until}`);
    if (sealed.length > 0) {
      const { version, lane } = extension;
      const rows = sealed.map(
        ({ seq }) =>
          `(${version}, '', '', '', ${until}, '', '', null, null, '', '${lane}', ${seq}, '${this.#token}')`,
      );
      await this.#table.sql.run(
        `insert into ${this.#table.name} (${eventColumns}, handler, lane, origin, lease) values ${rows}`,
      );
    }
    const kept = new Set(await this.#findMine(claims));
    for (const claim of claims) claim.until = kept.has(claim.seq) ? until : 0;
  }

  async #deleteExtensions(condition: string): Promise<void> {
    const rows = await this.#table.find(`lane = '${extension.lane}' and ${condition}`);
    await this.#table.delete(rows, `version = ${extension.version}`, []);
  }

  async #update(claims: readonly Claim[], assignments: string, parameters?: unknown[]): Promise<number> {
    return this.#table.update(await this.#rowsOf(claims), assignments, this.#isMine, parameters);
  }

  /** MariaDB would wait for a row that another relay has taken over and locked, only to find that it is not ours. */
  async #rowsOf(claims: readonly Claim[]): Promise<number[]> {
    const now = Date.now();
    const mayBeLost = this.#table.sql.dialect === 'mysql' && claims.some(({ until }) => until <= now);
    return mayBeLost ? this.#findMine(claims) : seqsOf(claims);
  }

  #findMine(claims: readonly Claim[]): Promise<number[]> {
    return this.#table.find(`seq in (${seqsOf(claims)}) and ${this.#isMine}`);
  }

  #past(position: Position | undefined): string {
    if (!position) return '';
    const { dueAt, seq } = position;
    if (this.#table.sql.dialect !== 'mysql') return `and (due_at, seq) > (${dueAt}, ${seq})`;
    return `and (due_at > ${dueAt} or (due_at = ${dueAt} and seq > ${seq}))`;
  }
}

export function seqsOf(claims: readonly Claim[]): number[] {
  return claims.map(({ seq }) => seq);
}
