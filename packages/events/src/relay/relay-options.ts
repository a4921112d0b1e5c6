import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue, emitWarning } from '@mikro-inject/entity-factory/internals';
import type { FailedEvent } from '../outbox/reports.ts';
import { longestWait } from './deadline.ts';
import { errorSummary } from './error-text.ts';

/** All times are in milliseconds. */
export interface RelayOptions {
  /** How often a handler is tried before its event is parked. The default is 10; `Infinity` never parks. */
  readonly attempts?: number;
  /** The wait after so many failures. The default starts near a second, and triples up to an hour. */
  readonly backoff?: (failures: number) => number;
  /** How long a handler may run before the attempt counts as failed. The default is 60,000. */
  readonly timeout?: number;
  /** How long after a relay's last sign of life others take over its events. The default is 30,000. */
  readonly lease?: number;
  /** How often an idle relay looks for what other processes have committed. The default is 1,000. */
  readonly pollInterval?: number;
  /** How many handlers run at once. The default is 4. The last place is kept for a handler that is not running. */
  readonly concurrency?: number;
  /** How many rows a relay takes at once. The default is 50. */
  readonly batchSize?: number;
  /**
   * Hears of each failed attempt, and without `failed` of every other error. The default emits a process warning,
   * except for an attempt that will be repeated.
   */
  readonly onError?: (error: unknown, failed?: FailedEvent) => unknown;
}

export interface Relay {
  /** Waits for the handlers that are running, and leaves the rest to other relays. */
  stop(): Promise<void>;
}

/** How many runs of handlers ended in each way. */
export interface DeliveryReport {
  readonly delivered: number;
  /** These will be tried again. */
  readonly failed: number;
  readonly parked: number;
}

export type RelaySettings = Required<RelayOptions>;

export const defaultSettings: RelaySettings = {
  attempts: 10,
  // The spread keeps events that failed together from coming back together.
  backoff: (failures) => Math.min(1000 * 3 ** (failures - 1), 3_600_000) * (0.75 + Math.random() / 4),
  timeout: 60_000,
  lease: 30_000,
  pollInterval: 1000,
  concurrency: 4,
  batchSize: 50,
  onError: warn,
};

/** Even under a short lease, a busy machine can keep an answer waiting for this long. */
const leastPatience = 3000;

/** How long a relay waits for the database. Where handlers can hold every connection, it also waits for them. */
export function patienceOf({ lease, timeout, concurrency }: RelaySettings, connections: number): number {
  return Math.max(lease, leastPatience) + (connections <= concurrency ? timeout : 0);
}

export function withOptions(settings: RelaySettings, options: object): RelaySettings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(settings, name)) throw invalidOption(name, 'is unknown. Check its spelling');
    if (name === 'attempts' && value === Number.POSITIVE_INFINITY) continue;
    if (name !== 'backoff' && name !== 'onError')
      assertCount(name, value, 1, name === 'batchSize' ? 1000 : longestWait);
    else if (typeof value !== 'function')
      throw invalidOption(name, `must be a function, but is ${describeValue(value)}`);
  }
  return { ...settings, ...Object.fromEntries(given) };
}

export function assertCount(name: string, value: unknown, least: number, most: number = longestWait): void {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return;
  const given = typeof value === 'number' ? value : describeValue(value);
  throw invalidOption(name, `must be a whole number from ${least} to ${most}, but is ${given}`);
}

export function invalidOption(name: string, problem: string): MikroInjectError {
  return new MikroInjectError('INVALID_PUBLISHING', `The option '${name}' ${problem}.`);
}

export function warn(error: unknown, failed?: FailedEvent): void {
  if (failed && !failed.parkedAt) return;
  const message = failed
    ? `The event ${failed.event.id} ('${failed.event.type}') is parked, since '${failed.handler}' failed ` +
      `${failed.attempts} times: ${errorSummary(error)}. See events.parked(), and retry or discard it.`
    : `The relay of events met an error, and carries on: ${errorSummary(error)}`;
  emitWarning(new MikroInjectError(failed ? 'EVENT_PARKED' : 'RELAY_FAILED', message, { cause: error }));
}
