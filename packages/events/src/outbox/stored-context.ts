import { MikroInjectError } from '@mikro-inject/entity-factory';
import { publishing } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { decode } from '../payload/decode.ts';
import { encode, maxBytes, Unstorable } from '../payload/encode.ts';

interface StoredContext {
  readonly filters?: Record<string, object>;
  readonly session?: object;
}

/** What limits the queries of `em` to its tenant, as the text of the `context` column. */
export function storedContextOf(em: EntityManager, wanted: readonly string[] | undefined): string | null {
  const { parameters, added } = publishing.filtersOf(em);
  if (!wanted && added[0] !== undefined) {
    throw refusal(
      `the filter '${added[0]}' was added to this entity manager alone, so a relay would run without it. ` +
        "Define it in the ORM's options and set only its parameters per request",
    );
  }
  const filters = parameters.filter(([name]) => wanted?.includes(name) ?? true);
  const session = publishing.sessionOf(em);
  if (filters.length === 0 && !session) return null;
  try {
    const text = encode({
      ...(filters.length > 0 && { filters: Object.fromEntries(filters) }),
      ...(session && { session }),
    });
    if (Buffer.byteLength(text) <= maxBytes) return text;
  } catch (error) {
    if (!(error instanceof Unstorable)) throw error;
    throw refusal(
      `${error.path.slice(1)} is ${error.message}, which cannot be stored. Give the filter plain values`,
    );
  }
  throw refusal(`the filters' parameters take more than ${maxBytes} bytes. Make them smaller`);
}

export function applyStoredContext(em: EntityManager, text: string): void {
  const { filters = {}, session } = decode(text) as StoredContext;
  for (const [name, parameters] of Object.entries(filters)) em.setFilterParams(name, parameters);
  if (!session || publishing.applySession(em, session)) return;
  throw new MikroInjectError(
    'INVALID_STORED_EVENT',
    'The event was raised under row-level security, for which this MikroORM has no sessions. Upgrade it, and retry.',
  );
}

function refusal(problem: string): MikroInjectError {
  return new MikroInjectError(
    'UNSTORABLE_FILTER',
    `Cannot store events with their filters: ${problem}, or name the filters that handlers need in the ` +
      '`filters` option of publishing().',
  );
}
