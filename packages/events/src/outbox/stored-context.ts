import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import {
  type AddedFilter,
  addFilter,
  applySession,
  filtersOf,
  sessionOf,
} from '../mikro-orm/request-settings.ts';
import { decode } from '../payload/decode.ts';
import { encode, maxBytes, Unstorable } from '../payload/encode.ts';
import { assertNoObjectId } from '../payload/object-ids.ts';

/** The `context` column, decoded. */
export interface StoredContext {
  readonly filters?: Record<string, object>;
  readonly added?: Record<string, AddedFilter>;
  readonly session?: object;
  readonly carried?: unknown;
}

/** The text of the `context` column: what limits the queries of `em` to its tenant, and `carried`, which is encoded. */
export function storedContextOf(
  em: EntityManager,
  wanted: readonly string[] | undefined,
  carried: string | undefined,
): string | null {
  const isWanted = ([name]: [string, unknown]) => wanted?.includes(name) ?? true;
  const all = filtersOf(em);
  const filters = all.parameters.filter(isWanted);
  const added = all.added.filter(isWanted);
  for (const [name, { cond }] of added) {
    if (typeof cond !== 'function') continue;
    throw refusal(
      `the filter '${name}' was added to this entity manager alone with a function, so a relay would run without ` +
        "it. Give it a plain condition, define it in the ORM's options and set only its parameters per request",
    );
  }
  const session = sessionOf(em);
  if (filters.length + added.length === 0 && !session && carried === undefined) return null;
  try {
    const text = encode({
      ...(filters.length > 0 && { filters: Object.fromEntries(filters) }),
      ...(added.length > 0 && { added: Object.fromEntries(added) }),
      ...(session && { session }),
      ...(carried !== undefined && { carried: decode(carried) }),
    });
    assertNoObjectId(text, "a filter's parameters or what is carried");
    if (Buffer.byteLength(text) <= maxBytes) return text;
  } catch (error) {
    if (!(error instanceof Unstorable)) throw error;
    throw refusal(
      `${error.path.slice(1)} is ${error.message}, which cannot be stored. Give the filter plain values`,
    );
  }
  throw refusal(
    `the filters' parameters and what is carried take more than ${maxBytes} bytes. Make them smaller`,
  );
}

export function decodeContext(text: string | null | undefined): StoredContext {
  return text ? (decode(text) as StoredContext) : {};
}

/** The `context` of an event that stays in memory, whose handler inherits the filters themselves. */
export function contextCarrying(carried: string | undefined): string | null {
  return carried === undefined ? null : `{"carried":${carried}}`;
}

export function hasSettings({ filters, added, session }: StoredContext): boolean {
  return !!(filters || added || session);
}

export function applyStoredContext(em: EntityManager, context: StoredContext): void {
  const { filters = {}, added = {}, session } = context;
  for (const [name, filter] of Object.entries(added)) {
    if (addFilter(em, name, filter)) continue;
    throw new MikroInjectError(
      'INVALID_STORED_EVENT',
      `The event was raised under the filter '${name}' for ${filter.entity?.join(', ')}, and this ORM lacks such ` +
        "an entity. Rename it in the row's context column, and retry.",
    );
  }
  for (const [name, parameters] of Object.entries(filters)) em.setFilterParams(name, parameters);
  if (!session || applySession(em, session)) return;
  throw new MikroInjectError(
    'INVALID_STORED_EVENT',
    'The event was raised under row-level security, for which this MikroORM has no sessions. Upgrade it, and retry.',
  );
}

function refusal(problem: string): MikroInjectError {
  return new MikroInjectError(
    'UNSTORABLE_FILTER',
    `Cannot store events with their filters: ${problem}, or, if handlers do not need it, list only the ` +
      'others in the `filters` option of publishing().',
  );
}
