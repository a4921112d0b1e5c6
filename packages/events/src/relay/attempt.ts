import { inspect } from 'node:util';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { emitWarning } from '@mikro-inject/entity-factory/internals';
import type { EventHandler } from '../handling/event-handler.ts';
import { HandlerRun, type Host } from '../handling/handler-run.ts';
import type { Handlers } from '../handling/handlers.ts';
import type { LazySteps } from '../mikro-orm/lazy-transaction.ts';
import { eventToShow } from '../outbox/inspection.ts';
import type { FailedEvent } from '../outbox/reports.ts';
import { recordOf } from '../outbox/row.ts';
import { applyStoredContext } from '../outbox/stored-context.ts';
import type { Table } from '../outbox/table.ts';
import type { Claim, Claims } from './claims.ts';
import { defaultSettings, invalidOption, type RelaySettings } from './relay-options.ts';

const longTransaction = 1000;

/** What the attempts of one relay share. */
export interface Station {
  readonly host: Host;
  readonly table: Table;
  readonly handlers: Handlers;
  readonly claims: Claims;
  readonly settings: RelaySettings;
  report(error: unknown, failed?: FailedEvent): void;
}

/** `lost` means that another relay has taken the row over. */
export type Outcome =
  { readonly kind: 'delivered' | 'parked' | 'lost' } | { readonly kind: 'failed'; readonly dueAt: number };

/**
 * Runs the handler of one row, and records a failure. A handler that writes removes the row in its own transaction,
 * after `beforeBegin`. Otherwise that is left to the caller, who can do it for many at once.
 */
export async function attempt(
  station: Station,
  claim: Claim,
  beforeBegin?: () => Promise<void>,
): Promise<Outcome> {
  const { host, handlers, claims, settings } = station;
  const { row } = claim;
  const number = Number(row.attempts) + 1;
  if (row.error !== null) {
    if (number > settings.attempts) return fail(station, claim, number - 1, row.error);
    // Counted beforehand, so that a handler which kills its process is parked in the end as well.
    await claims.countAttempt(claim, number);
  }

  const { context } = row;
  const run = new HandlerRun(host, {
    record: recordOf(row),
    name: row.handler,
    handler: handlers.of(row.type).get(row.handler) as EventHandler,
    attempt: number,
    prepare: context === null ? undefined : (em) => applyStoredContext(em, context),
    transaction: marking(station, claim, beforeBegin),
  });
  try {
    await withTimeout(run, row.handler, settings.timeout);
  } catch (error) {
    if (!run.isDone) return fail(station, claim, number, error);
    station.report(error);
  }
  return { kind: 'delivered' };
}

function marking({ claims, table }: Station, claim: Claim, beforeBegin?: () => Promise<void>): LazySteps {
  const mark = async (transaction: object) => {
    if ((await claims.remove([claim], transaction)) > 0) return;
    throw new MikroInjectError(
      'HANDLER_ENDED',
      'Another relay has taken this event over, so nothing is committed here.',
    );
  };
  // Last, so that the row stays free for a renewal or a takeover while the handler runs.
  if (table.sql.dialect !== 'sqlite') return { beforeBegin, beforeCommit: mark };
  // First, since SQLite cannot wait for its lock in a transaction that has read.
  let began = 0;
  return {
    beforeBegin,
    async afterBegin(transaction) {
      await mark(transaction);
      began = Date.now();
    },
    async beforeCommit() {
      const held = Date.now() - began;
      if (held < longTransaction) return;
      const message =
        `The handler '${claim.row.handler}' kept SQLite locked for ${held} ms. Its transaction begins with its first ` +
        'write or flush, so call slow services before that, or leave the flush to the relay.';
      emitWarning(new MikroInjectError('SLOW_HANDLER_TRANSACTION', message));
    },
  };
}

function withTimeout(run: HandlerRun, name: string, timeout: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const error = new MikroInjectError(
        'HANDLER_TIMEOUT',
        `The handler '${name}' took longer than ${timeout} ms. Make it quicker, or raise the timeout option.`,
      );
      run.abort(error);
      reject(error);
    }, timeout);
    run
      .start()
      .finally(() => clearTimeout(timer))
      .then(resolve, reject);
  });
}

async function fail(station: Station, claim: Claim, attempts: number, error: unknown): Promise<Outcome> {
  const dueAt = attempts < station.settings.attempts ? Date.now() + backoffOf(station, attempts) : undefined;
  if (!(await station.claims.fail(claim, attempts, textOf(error), dueAt))) return { kind: 'lost' };
  const { row } = claim;
  const parkedAt = dueAt === undefined ? new Date() : undefined;
  station.report(error, { event: eventToShow(recordOf(row)), handler: row.handler, attempts, parkedAt });
  return dueAt === undefined ? { kind: 'parked' } : { kind: 'failed', dueAt };
}

function backoffOf({ settings, report }: Station, failures: number): number {
  try {
    const wait = settings.backoff(failures);
    if (typeof wait === 'number' && wait >= 0 && wait < 1e15) return Math.round(wait);
    throw invalidOption('backoff', `must return milliseconds, but returned ${String(wait)}`);
  } catch (error) {
    report(error);
    return Math.round(defaultSettings.backoff(failures));
  }
}

/** An error's other properties are left out: those of an HTTP client's hold its credentials. */
function textOf(error: unknown): string {
  const { stack, message } = Object(error);
  const whole = typeof stack === 'string' && stack.includes(message) ? stack : message;
  const text = typeof error === 'string' ? error : typeof whole === 'string' ? whole : inspect(error);
  return text.slice(0, 4000).replace(/[\0\p{Cs}]/gu, '\uFFFD');
}
