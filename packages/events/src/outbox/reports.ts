import type { DomainEvent } from '../domain-event.ts';

export interface FailedEvent {
  readonly event: DomainEvent;
  readonly handler: string;
  readonly attempts: number;
  /** When it was given up on. Undefined while it will be tried again. */
  readonly parkedAt: Date | undefined;
}

export interface ParkedEvent extends FailedEvent {
  readonly parkedAt: Date;
  /** What the last attempt threw, with its stack. */
  readonly error: string;
}

/** An event counts once for each handler that has yet to finish with it. */
export interface Backlog {
  /** All that are not parked: due, running, to be retried, or behind an earlier one. */
  readonly waiting: number;
  readonly parked: number;
  /** Those of the waiting for which this process has no handler. */
  readonly unhandled: number;
  /** When the oldest of the waiting was raised. */
  readonly oldest: Date | undefined;
  /** The milliseconds since then, or 0. */
  readonly age: number;
}
