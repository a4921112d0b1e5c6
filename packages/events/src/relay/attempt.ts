import { MikroInjectError } from '@mikro-inject/entity-factory';
import { emitWarning } from '@mikro-inject/entity-factory/internals';
import type { EventHandler } from '../handling/event-handler.ts';
import { HandlerRun, type Host, type TransactionSteps } from '../handling/handler-run.ts';
import type { Handlers } from '../handling/handlers.ts';
import { eventToShow } from '../outbox/inspection.ts';
import type { FailedEvent } from '../outbox/reports.ts';
import { recordOf } from '../outbox/row.ts';
import type { Table } from '../outbox/table.ts';
import type { Claim, Claims } from './claims.ts';
import { deadline } from './deadline.ts';
import { errorText } from './error-text.ts';
import { defaultSettings, invalidOption, type RelaySettings } from './relay-options.ts';

const longTransaction = 1000;

/** What the attempts of one relay share. */
export interface Station {
  readonly host: Host;
  readonly table: Table;
  readonly handlers: Handlers;
  readonly claims: Claims;
  readonly settings: RelaySettings;
  /** How long the relay waits for the database. */
  readonly patience: number;
  report(error: unknown, failed?: FailedEvent): void;
}

/** `lost` means that the row is another relay's now, or went in a commit whose answer never came. */
export type Outcome =
  { readonly kind: 'delivered' | 'parked' | 'lost' } | { readonly kind: 'failed'; readonly dueAt: number };

export interface AttemptHooks {
  readonly beforeBegin: (() => Promise<void>) | undefined;
  /** The attempt is over, but keeps its connection until `released`. */
  linger(released: Promise<void>): void;
}

/**
 * Runs the handler of one row, and records a failure. A handler that has a transaction removes the row in it.
 * Otherwise that is left to the caller, who can do it for many at once.
 */
export async function attempt(
  station: Station,
  claim: Claim,
  handler: EventHandler,
  { beforeBegin, linger }: AttemptHooks,
): Promise<Outcome> {
  const { host, claims, settings } = station;
  const { row } = claim;
  const number = Number(row.attempts) + 1;
  if (row.error !== null) {
    if (number > settings.attempts) return fail(station, claim, number - 1, row.error);
    // Counted beforehand, so that a handler which kills its process is parked in the end as well.
    await claims.countAttempt(claim, number);
  }

  const run = new HandlerRun(host, {
    record: recordOf(row),
    name: row.handler,
    handler,
    attempt: number,
    context: row.context,
    transaction: marking(station, claim, beforeBegin),
  });
  try {
    if (await endsWithin(settings.timeout, run.start())) return { kind: 'delivered' };
    throw await timeOut(station, run, row.handler, linger);
  } catch (error) {
    if (!run.isDone) return fail(station, claim, number, error);
    station.report(error);
    return { kind: 'delivered' };
  }
}

function marking(
  { claims, table }: Station,
  claim: Claim,
  beforeBegin?: () => Promise<void>,
): TransactionSteps {
  const mark = async (transaction: object) => {
    if (await claims.removeIn(transaction, claim)) return;
    throw new MikroInjectError(
      'HANDLER_ENDED',
      'Another relay has taken this event over, so nothing is committed here.',
    );
  };
  // Last, so that the row stays free for a renewal or a takeover while the handler runs.
  if (table.sql.dialect !== 'sqlite') {
    return {
      async beforeBegin() {
        await beforeBegin?.();
        await claims.seal(claim);
      },
      beforeCommit: mark,
    };
  }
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

/** Ends the run, waits for its connection, and returns the error. */
async function timeOut(
  { settings, patience, report }: Station,
  run: HandlerRun,
  name: string,
  linger: AttemptHooks['linger'],
): Promise<MikroInjectError> {
  const error = new MikroInjectError(
    'HANDLER_TIMEOUT',
    `The handler '${name}' took longer than ${settings.timeout} ms. Make it quicker, or raise the timeout option.`,
  );
  const released = run.abort(error);
  if (await endsWithin(patience, released)) return error;
  linger(released);
  const message =
    `The handler '${name}' ran out of time, and ${patience} ms later its connection is still not free. The relay ` +
    'runs one handler fewer until it is. Look for a broken network, or a statement that waits for a lock.';
  report(new MikroInjectError('DATABASE_UNRESPONSIVE', message));
  return error;
}

function endsWithin(wait: number, work: Promise<void>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    work.finally(deadline(wait, () => resolve(false))).then(() => resolve(true), reject);
  });
}

async function fail(station: Station, claim: Claim, attempts: number, error: unknown): Promise<Outcome> {
  const dueAt = attempts < station.settings.attempts ? Date.now() + backoffOf(station, attempts) : undefined;
  if (!(await station.claims.fail(claim, attempts, errorText(error), dueAt))) {
    station.report(error);
    return { kind: 'lost' };
  }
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
