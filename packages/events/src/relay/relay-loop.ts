import { setImmediate } from 'node:timers/promises';
import type { FailedEvent } from '../outbox/reports.ts';
import { unaddressed } from '../outbox/row.ts';
import { attempt, type Station } from './attempt.ts';
import { blockersOf } from './blockers.ts';
import { type Claim, Claims } from './claims.ts';
import { Holdings } from './holdings.ts';
import { type Lane, LaneQueue } from './lane-queue.ts';
import { persistentSql } from './persistent-sql.ts';
import { type DeliveryReport, patienceOf, warn } from './relay-options.ts';
import { isBefore, Scan } from './scan.ts';
import { sortIntoLanes } from './sort-into-lanes.ts';

/** While handlers run, how often the rows of those that have finished are removed. */
const busyInterval = 100;

/** After an error of the database, the longest wait before the next try. */
const errorInterval = 1000;

/** A query that takes this long may have stepped over many rows. */
const slowQuery = 5;

/** Each takes a connection from the application's pool. */
const maxBatchesAtOnce = 4;

/** Takes batches of rows and runs their handlers, either until nothing is due or until it is stopped. */
export class RelayLoop {
  readonly #station: Station;
  readonly #isOnce: boolean;
  readonly #counts = { delivered: 0, failed: 0, parked: 0 };
  readonly #scan = new Scan();
  readonly #holdings: Holdings;
  readonly #queue: LaneQueue;
  #workers = 0;
  /** The handlers that take so little time that fetching their next batch early keeps no other relay from its share. */
  readonly #quick = new Set<string>();
  #hasBacklog = false;
  /** Whether it has taken rows since it last had nothing to do. */
  #hasWorked = false;
  /** After an error, until the next poll or commit. */
  #isPaused = false;
  #nextPoll = 0;
  #nextSweep = 0;
  /** The retries that come sooner than a poll would find them. */
  #retries: number[] = [];
  #isStopping = false;
  readonly #errors: unknown[] = [];
  #interrupt: (() => void) | undefined;
  #wasInterrupted = false;

  constructor(setup: Omit<Station, 'claims' | 'patience' | 'report'>, isOnce: boolean) {
    const { handlers, settings } = setup;
    const patience = patienceOf(settings, setup.table.sql.connections);
    const table = setup.table.through(persistentSql(setup.table.sql, patience));
    const claims = new Claims(table, handlers, settings.lease, isOnce);
    this.#station = {
      ...setup,
      table,
      claims,
      patience,
      report: (error, failed) => this.#report(error, failed),
    };
    this.#holdings = new Holdings(this.#station, (since) => this.wake(since));
    this.#queue = new LaneQueue(settings.concurrency);
    this.#isOnce = isOnce;
  }

  /** Rows may have come due, with a `due_at` of `since` or later. */
  wake(since?: number): void {
    this.#scan.rewind(since);
    this.#isPaused = false;
    this.#poke();
  }

  stop(): void {
    this.#isStopping = true;
    this.#poke();
  }

  async run(): Promise<DeliveryReport> {
    const stopRenewing = this.#holdings.keepRenewing();
    for (;;) {
      const wasIdle = this.#workers === 0;
      this.#wasInterrupted = false;
      try {
        await this.#keepBooks();
        const names = this.#wantedNames();
        if (names.length > 0) {
          const results = await Promise.allSettled([this.#takeBatch(names), this.#holdings.settle()]);
          for (const result of results) if (result.status === 'rejected') throw result.reason;
          if (this.#workers === 0) await setImmediate();
          continue;
        }
        await this.#holdings.settle();
        if (this.#wantedNames().length > 0) continue;
      } catch (error) {
        this.#databaseFailed(error);
      }
      if (!wasIdle || this.#workers > 0 || !(this.#isStopping || this.#isOnce)) await this.#sleep();
      else if (this.#isStopping) break;
      else if (!this.#hasWorked) this.stop();
      else {
        // For what other processes have committed meanwhile.
        this.#hasWorked = false;
        this.#scan.rewind();
      }
    }
    await stopRenewing();
    if (this.#errors.length > 0) throw this.#errors[0];
    return this.#counts;
  }

  async #keepBooks(): Promise<void> {
    const { settings } = this.#station;
    if (this.#isStopping) return this.#holdings.abandon(this.#queue.clear().flatMap(({ claims }) => claims));
    this.#startLanes();
    const now = Date.now();
    for (const dueAt of this.#retries) if (dueAt <= now) this.#scan.rewind(dueAt);
    this.#retries = this.#retries.filter((dueAt) => dueAt > now);
    if (now >= this.#nextPoll) {
      this.#nextPoll = now + settings.pollInterval;
      this.#isPaused = false;
      this.#scan.poll(now);
    }
    if (now >= this.#nextSweep) {
      this.#nextSweep = now + settings.lease;
      // If it keeps failing, the rest of the work must still get its turn.
      await this.#holdings.sweep().catch((error) => this.#failed(error));
    }
  }

  /** The handler names that may have due rows, and room for them. */
  #wantedNames(): string[] {
    const { handlers, settings } = this.#station;
    const names = new Set([...handlers.byType.values()].flatMap((byName) => [...byName.keys()]));
    this.#queue.names = names.size;
    if (this.#isStopping || this.#isPaused || names.size === 0) return [];
    const hasRoom = this.#holdings.unfinished <= settings.batchSize * this.#batchesAtOnce([...names]);
    return [unaddressed, ...names].filter(
      (name) => this.#scan.mayBeDue(name) && ((hasRoom && this.#quick.has(name)) || this.#queue.wants(name)),
    );
  }

  /** With quick handlers the database sets the pace, and PostgreSQL can hand out several batches side by side. */
  #batchesAtOnce(names: readonly string[]): number {
    const { table, settings } = this.#station;
    const isWorthIt =
      this.#hasBacklog && table.sql.dialect === 'postgresql' && names.some((name) => this.#quick.has(name));
    return isWorthIt ? Math.min(settings.concurrency, maxBatchesAtOnce, table.sql.connections) : 1;
  }

  async #takeBatch(names: readonly string[]): Promise<void> {
    const { claims, settings } = this.#station;
    const now = Date.now();
    const after = this.#scan.start(names);
    const wanted = { names, after, now, count: settings.batchSize, except: this.#holdings.overdue(now) };
    const results = await Promise.allSettled(
      Array.from({ length: this.#batchesAtOnce(names) }, () => claims.take(wanted)),
    );
    const wasSlow = Date.now() - now >= slowQuery;
    const batches = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    await this.#admit(this.#holdings.add(batches.flatMap((batch) => batch.claims)));
    for (const result of results) if (result.status === 'rejected') throw result.reason;

    const ends = batches.flatMap(({ last }) => last ?? []);
    this.#hasBacklog = ends.length === batches.length;
    const reached = this.#hasBacklog
      ? ends.reduce((a, b) => (isBefore(a, b) ? b : a))
      : { dueAt: now, seq: 0 };
    this.#scan.advance(names, reached, !this.#hasBacklog);
    if (!after && wasSlow && !this.#isOnce) this.#scan.steppedOver(await claims.countBefore(reached.dueAt));
  }

  /** Queues the rows that can run, and puts the others aside. */
  async #admit(taken: readonly Claim[]): Promise<void> {
    if (taken.length === 0) return;
    const { table, handlers } = this.#station;
    const addressed = taken.filter(({ row }) => row.handler !== unaddressed);
    this.#hasWorked = true;
    let rest = taken;
    try {
      await this.#holdings.clearLanesOf(addressed);
      const { lanes, waiting } = sortIntoLanes(
        await blockersOf(table, addressed, [...handlers.byType.keys()]),
      );
      for (const lane of lanes) this.#queue.add(lane);
      this.#startLanes();
      const toAddress = taken.filter(({ row }) => row.handler === unaddressed);
      rest = [...toAddress, ...waiting.keys()];
      await this.#holdings.hold(waiting);
      await this.#holdings.address(toAddress);
    } catch (error) {
      this.#holdings.abandon(rest);
      throw error;
    }
  }

  #startLanes(): void {
    for (let lane = this.#nextLane(); lane; lane = this.#nextLane()) void this.#work(lane);
  }

  #nextLane(): Lane | undefined {
    return this.#isStopping ? undefined : this.#queue.start();
  }

  async #work(first: Lane): Promise<void> {
    this.#workers++;
    // The request for the next batch goes out first. SQLite's driver is synchronous, so without this a backlog
    // would also keep the event loop to itself.
    await setImmediate();
    const start = Date.now();
    const names = new Set<string>();
    for (let lane: Lane | undefined = first; lane; lane = this.#nextLane()) {
      names.add(lane.name);
      const lingering: Promise<void>[] = [];
      await this.#runLane(lane, lingering).catch((error) => this.#databaseFailed(error));
      if (lingering.length === 0) this.#queue.finish(lane);
      else void this.#finishAfter(lane, lingering);
    }
    for (const name of names) {
      if (Date.now() - start < busyInterval) this.#quick.add(name);
      else this.#quick.delete(name);
    }
    this.#workers--;
    this.#poke();
  }

  /** A slot stands for a connection, so it stays taken until that is back. `stop()` does not wait for this. */
  async #finishAfter(lane: Lane, lingering: readonly Promise<void>[]): Promise<void> {
    await Promise.all(lingering);
    this.#queue.finish(lane);
    this.#poke();
  }

  async #runLane({ claims }: Lane, lingering: Promise<void>[]): Promise<void> {
    const { handlers, settings } = this.#station;
    const holdings = this.#holdings;
    let next = 0;
    try {
      for (const claim of claims) {
        if (holdings.needsRenewal(claim)) await this.#station.claims.renew(claims.slice(next));
        const handler = handlers.of(claim.row.type).get(claim.row.handler);
        if (this.#isStopping || claim.until === 0 || !handler) return;
        const outcome = await attempt(this.#station, claim, handler, {
          // Were this row's removal to commit before theirs, a crash would repeat the earlier events after it.
          beforeBegin: next++ > 0 ? () => holdings.removeDelivered() : undefined,
          linger: (released) => lingering.push(released),
        }).catch((error) => {
          // Its lease runs out, and so the attempt counts as a crash does.
          holdings.forget([claim]);
          throw error;
        });
        if (outcome.kind !== 'lost') this.#counts[outcome.kind]++;
        if (outcome.kind === 'delivered') {
          holdings.deliver(claim);
          if (claim.row.error !== null) await holdings.removeDelivered();
          if (lingering.length > 0) return;
          continue;
        }
        if (outcome.kind === 'failed' && outcome.dueAt < Date.now() + settings.pollInterval) {
          this.#retries.push(outcome.dueAt);
          this.#poke();
        }
        await holdings.holdBehind(claim, claims.slice(next));
        next = claims.length;
        return;
      }
    } finally {
      holdings.abandon(claims.slice(next));
    }
  }

  #databaseFailed(error: unknown): void {
    this.#isPaused = true;
    this.#nextPoll = Date.now() + Math.min(this.#station.settings.pollInterval, errorInterval);
    this.#nextSweep = Math.min(this.#nextSweep, this.#nextPoll);
    this.#failed(error);
  }

  #failed(error: unknown): void {
    if (!this.#isOnce) this.#report(error);
    else {
      this.#errors.push(error);
      this.stop();
    }
  }

  #report(error: unknown, failed?: FailedEvent): void {
    (async () => this.#station.settings.onError(error, failed))().catch(warn);
  }

  #poke(): void {
    this.#wasInterrupted = true;
    this.#interrupt?.();
  }

  async #sleep(): Promise<void> {
    if (this.#wasInterrupted) return;
    const now = Date.now();
    const next = this.#retries.reduce((a, b) => Math.min(a, b), Math.min(this.#nextPoll, this.#nextSweep));
    const { pollInterval } = this.#station.settings;
    const longest = this.#workers > 0 ? Math.min(busyInterval, pollInterval) : pollInterval;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#interrupt = resolve;
      timer = setTimeout(
        resolve,
        this.#isStopping ? busyInterval : Math.min(Math.max(next - now, 0), longest),
      );
    });
    clearTimeout(timer);
  }
}
