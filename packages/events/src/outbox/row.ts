import { createHash } from 'node:crypto';
import type { EventRecord } from '../domain-event.ts';

/** A relay leaves rows of any other version alone. */
export const version = 1;

/**
 * A row of this version is no event. It extends, until its `raised_at`, the lease on the row that its `origin`
 * names, which cannot be changed while a handler's transaction is going to delete it.
 */
export const extension = { version: 0, lane: 'lease' } as const;

/** In place of a handler's name, when the process that raised the event had no handler for its type. */
export const unaddressed = '';

/** Drivers return a bigint column as any of these. */
export type Integer = number | string | bigint;

/** The columns that say what happened, which never change. */
export const eventColumns =
  'version, event_id, type, payload, raised_at, entity_table, entity_key, entity_schema, context';

export interface Row {
  readonly seq: Integer;
  readonly event_id: string;
  readonly type: string;
  readonly payload: string;
  readonly raised_at: Integer;
  readonly entity_table: string;
  readonly entity_key: string;
  readonly entity_schema: string | null;
  readonly context: string | null;
  readonly handler: string;
  readonly lane: string;
  readonly origin: Integer;
  readonly attempts: number;
  readonly error: string | null;
}

/** A row's place in its lane. */
export function rankOf({ origin, seq }: Row): number {
  return Number(origin) || Number(seq);
}

/** `rankOf` in SQL. `prefix` is an alias with its dot. */
export function rankIn(prefix: string): string {
  return `(case ${prefix}origin when 0 then ${prefix}seq else ${prefix}origin end)`;
}

export function recordOf(row: Row): EventRecord {
  return {
    id: row.event_id,
    type: row.type,
    payload: row.payload,
    raisedAt: Number(row.raised_at),
    table: row.entity_table,
    key: row.entity_key,
    schema: row.entity_schema ?? undefined,
  };
}

export const digestLength = 16;

/**
 * A lane is the digest of an event's source, followed by that of its handler's name if it has one. The rows of one
 * lane are delivered in order. Two that collide would only wait for each other.
 */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, digestLength);
}
