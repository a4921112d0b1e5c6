import type { DomainEvent, EventRecord } from '../domain-event.ts';
import type { Handlers } from '../handling/handlers.ts';
import { decode, decodeEvent } from '../payload/decode.ts';
import type { Backlog, ParkedEvent } from './reports.ts';
import { extension, type Integer, type Row, recordOf } from './row.ts';
import type { Table } from './table.ts';

/** The first half lets the index on `due_at` find them. */
const isParked = 'due_at is null and parked_at is not null';

/** What an operator can see of the outbox and do to it, within the caller's transaction if there is one. */
export class Inspection {
  readonly #table: Table;
  readonly #transaction: object | undefined;

  constructor(table: Table, transaction: object | undefined) {
    this.#table = table;
    this.#transaction = transaction;
  }

  async backlog(handlers: Handlers): Promise<Backlog> {
    const { text: isHandled, parameters } = this.#table.isHandledBy(handlers);
    const ifWaiting = (value: string) => `case when parked_at is null then ${value} end`;
    const [row] = await this.#table.sql.rows<Record<string, Integer | null>>(
      `select count(*) as total, count(parked_at) as parked, sum(${ifWaiting(isHandled)}) as handled, ` +
        `min(${ifWaiting('raised_at')}) as oldest from ${this.#table.name} where version <> ${extension.version}`,
      parameters,
      this.#transaction,
    );
    const parked = Number(row?.parked);
    const waiting = Number(row?.total) - parked;
    const oldest = waiting > 0 ? new Date(Number(row?.oldest)) : undefined;
    const age = oldest ? Math.max(0, Date.now() - oldest.getTime()) : 0;
    return { waiting, parked, unhandled: waiting - Number(row?.handled), oldest, age };
  }

  async parked(limit: number, offset: number): Promise<ParkedEvent[]> {
    const statement = `select * from ${this.#table.name} where ${isParked} order by seq limit ? offset ?`;
    const rows = await this.#table.sql.rows<Row & { parked_at: Integer }>(
      statement,
      [limit, offset],
      this.#transaction,
    );
    return rows.map((row) => ({
      event: eventToShow(recordOf(row)),
      handler: row.handler,
      attempts: Number(row.attempts),
      error: row.error ?? '',
      parkedAt: new Date(Number(row.parked_at)),
    }));
  }

  async retry(id: string, handler: string | undefined): Promise<number> {
    const afresh = `due_at = ${Date.now()}, parked_at = null, attempts = 0, error = null, lease = null`;
    return this.#table.update(await this.#find(id, handler), afresh, isParked, [], this.#transaction);
  }

  async discard(id: string, handler: string | undefined): Promise<number> {
    const rows = await this.#find(id, handler);
    const count = await this.#table.delete(rows, isParked, [], this.#transaction);
    await this.#table.release(rows, this.#transaction);
    return count;
  }

  #find(id: string, handler: string | undefined): Promise<number[]> {
    const condition = `${isParked} and event_id = ?`;
    if (handler === undefined) return this.#table.find(condition, [id], this.#transaction);
    return this.#table.find(
      `${condition} and ${this.#table.exactly('handler')} = ?`,
      [id, handler],
      this.#transaction,
    );
  }
}

/** For a report, which a damaged row must not spoil: a value that cannot be read stays as its text. */
export function eventToShow(record: EventRecord): DomainEvent {
  return decodeEvent(record, (text) => {
    try {
      return decode(text);
    } catch {
      return text;
    }
  });
}
