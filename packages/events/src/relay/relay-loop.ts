import { setImmediate } from 'node:timers/promises';
import type { FailedEvent } from '../outbox/reports.ts';
import { unaddressed } from '../outbox/row.ts';
import { attempt, type Station } from './attempt.ts';
import { type Claim, Claims, seqsOf } from './claims.ts';
import { type DeliveryReport, warn } from './relay-options.ts';
import { sortIntoLanes } from './sort-into-lanes.ts';

/** While handlers run, how often the rows of those that have finished are removed. */
const busyInterval = 100;

/** Each takes a connection from the application's pool. */
const maxBatchesAtOnce = 4;

/** Takes batches of rows and runs their handlers, either until nothing is due or until it is stopped. */
export class RelayLoop {
  readonly #station: Station;
  readonly #isOnce: boolean;
  readonly #counts = { delivered: 0, failed: 0, parked: 0 };
  /** All that this relay has taken and not yet settled. */
  readonly #held = new Map<number, Claim>();
  /** The lanes that no worker has started on. */
  readonly #lanes: Claim[][] = [];
  #workers = 0;
  /** Whether handlers take so little time that fetching the next batch early keeps no other relay from its share. */
  #isQuick = false;
  #hasBacklog = false;
  #delivered: Claim[] = [];
  #removing: Promise<void> = Promise.resolve();
  #mayBeDue = true;
  #nextPoll = 0;
  #nextSweep = 0;
  /** The retries that come sooner than a poll would find them. */
  #retries: number[] = [];
  #isStopping = false;
  #errors: unknown[] = [];
  #interrupt: (() => void) | undefined;
  #wasInterrupted = false;

  constructor(setup: Omit<Station, 'claims' | 'report'>, isOnce: boolean) {
    const claims = new Claims(setup.table, setup.handlers, isOnce);
    this.#station = { ...setup, claims, report: (error, failed) => this.#report(error, failed) };
    this.#isOnce = isOnce;
  }

  wake(): void {
    this.#mayBeDue = true;
    this.#poke();
  }

  stop(): void {
    this.#isStopping = true;
    this.#poke();
  }

  async run(): Promise<DeliveryReport> {
    for (;;) {
      const wasIdle = this.#workers === 0;
      this.#wasInterrupted = false;
      try {
        await this.#keepBooks();
        if (this.#wantsBatch()) {
          const results = await Promise.allSettled([this.#takeBatch(), this.#removeDelivered()]);
          for (const result of results) if (result.status === 'rejected') throw result.reason;
          if (this.#workers === 0) await setImmediate();
          continue;
        }
        await this.#removeDelivered();
        if (this.#wantsBatch()) continue;
      } catch (error) {
        this.#databaseFailed(error);
      }
      if (wasIdle && this.#workers === 0 && (this.#isStopping || this.#isOnce)) break;
      await this.#sleep();
    }
    if (this.#errors.length > 0) throw this.#errors[0];
    return this.#counts;
  }

  async #keepBooks(): Promise<void> {
    const { claims, table, settings } = this.#station;
    if (this.#isStopping) await this.#settle(this.#lanes.splice(0).flat(), (rest) => claims.giveBack(rest));
    const now = Date.now();
    const held = [...this.#held.values()];
    if (held.some((claim) => this.#needsRenewal(claim))) await claims.renew(held, settings.lease);
    if (now >= this.#nextSweep && !this.#isStopping) {
      // For rows whose blocker was removed by hand, or by a process that died before it could release them.
      if (await table.release()) this.#mayBeDue = true;
      this.#nextSweep = now + settings.lease;
    }
    if (now >= this.#nextPoll || this.#retries.some((dueAt) => dueAt <= now)) {
      this.#retries = this.#retries.filter((dueAt) => dueAt > now);
      this.#nextPoll = now + settings.pollInterval;
      this.#mayBeDue = true;
      claims.rewind();
    }
  }

  #wantsBatch(): boolean {
    const { batchSize, concurrency } = this.#station.settings;
    const hasRoom =
      (this.#lanes.length === 0 && this.#workers < concurrency) ||
      (this.#isQuick && this.#held.size - this.#delivered.length <= batchSize * this.#batchesAtOnce());
    return hasRoom && this.#mayBeDue && !this.#isStopping && this.#station.handlers.byType.size > 0;
  }

  /** With quick handlers the database sets the pace, and PostgreSQL can hand out several batches side by side. */
  #batchesAtOnce(): number {
    const { table, settings } = this.#station;
    const isWorthIt = this.#isQuick && this.#hasBacklog && table.sql.dialect === 'postgresql';
    return isWorthIt ? Math.min(settings.concurrency, maxBatchesAtOnce) : 1;
  }

  async #takeBatch(): Promise<void> {
    const { claims, table, settings } = this.#station;
    this.#mayBeDue = false;
    const delivered = seqsOf(this.#delivered);
    const takes = Array.from({ length: this.#batchesAtOnce() }, () =>
      claims.take(settings.batchSize, settings.lease),
    );
    const batches = await Promise.all(takes);
    const taken = batches.flatMap((batch) => batch ?? []);
    this.#hasBacklog = taken.length === takes.length * settings.batchSize;
    if (batches.some(Boolean) || claims.rewind()) this.#mayBeDue = true;
    delivered.push(...seqsOf(this.#delivered));
    // After a pause of the whole process, a relay can meet the rows that it is still working on.
    const fresh = taken.filter(({ seq }) => !this.#held.has(seq));
    const toAddress = fresh.filter(({ row }) => row.handler === unaddressed);
    const { lanes, waiting } = sortIntoLanes(
      fresh.filter(({ row }) => row.handler !== unaddressed),
      delivered,
    );

    for (const claim of lanes.flat()) this.#held.set(claim.seq, claim);
    this.#lanes.push(...lanes);
    const wanted = Math.min(this.#lanes.length, settings.concurrency - this.#workers);
    for (let count = 0; count < wanted; count++) void this.#work();
    if (toAddress.length > 0) await claims.address(toAddress);
    await claims.hold(waiting);
    await table.release([...new Set(waiting.values()), ...seqsOf(toAddress)]);
  }

  async #work(): Promise<void> {
    this.#workers++;
    // The request for the next batch goes out first. SQLite's driver is synchronous, so without this a backlog
    // would also keep the event loop to itself.
    await setImmediate();
    const start = Date.now();
    while (!this.#isStopping) {
      const lane = this.#lanes.shift();
      if (!lane) break;
      await this.#runLane(lane).catch((error) => {
        for (const { seq } of lane) this.#held.delete(seq);
        this.#databaseFailed(error);
      });
    }
    this.#isQuick = Date.now() - start < busyInterval;
    this.#workers--;
    this.#poke();
  }

  async #runLane(lane: readonly Claim[]): Promise<void> {
    const { claims, table, settings } = this.#station;
    for (const [index, claim] of lane.entries()) {
      if (this.#needsRenewal(claim)) await claims.renew(lane.slice(index), settings.lease);
      if (this.#isStopping || claim.until === 0)
        return this.#settle(lane.slice(index), (rest) => claims.giveBack(rest));
      // Were this row's removal to commit before theirs, a crash would repeat the earlier events after it.
      const outcome = await attempt(
        this.#station,
        claim,
        claim.after.length > 0 ? () => this.#removeDelivered() : undefined,
      );
      if (outcome.kind !== 'lost') this.#counts[outcome.kind]++;
      if (outcome.kind === 'delivered') {
        this.#delivered.push(claim);
        if (claim.row.error !== null) await this.#removeDelivered();
        continue;
      }
      if (outcome.kind === 'failed' && outcome.dueAt < Date.now() + settings.pollInterval)
        this.#retries.push(outcome.dueAt);
      this.#held.delete(claim.seq);
      return this.#settle(lane.slice(index + 1), async (rest) => {
        await claims.hold(new Map(rest.map((later) => [later, claim.seq])));
        if (await table.release([claim.seq])) this.#mayBeDue = true;
      });
    }
  }

  /** One at a time, so that a caller knows that all earlier rows are gone. After an error they stay on the list. */
  #removeDelivered(): Promise<void> {
    const { claims, table } = this.#station;
    const remove = async () => {
      const delivered = [...this.#delivered];
      await claims.remove(delivered);
      if (await table.release(seqsOf(delivered))) this.wake();
      this.#delivered = this.#delivered.slice(delivered.length);
      for (const { seq } of delivered) this.#held.delete(seq);
    };
    this.#removing = this.#removing.then(remove, remove);
    return this.#removing;
  }

  /** If `write` fails, the leases run out and the rows come due again. */
  async #settle(claims: Claim[], write: (claims: Claim[]) => Promise<void>): Promise<void> {
    for (const { seq } of claims) this.#held.delete(seq);
    if (claims.length > 0) await write(claims);
  }

  #needsRenewal({ until }: Claim): boolean {
    return until > 0 && until - Date.now() < (this.#station.settings.lease * 2) / 3;
  }

  #databaseFailed(error: unknown): void {
    this.#mayBeDue = false;
    this.#retries = [];
    this.#nextPoll = Date.now() + this.#station.settings.pollInterval;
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
    let until = this.#retries.reduce((soonest, dueAt) => Math.min(soonest, dueAt), this.#nextPoll);
    if (this.#workers > 0)
      until = Math.min(until, now + busyInterval, now + this.#station.settings.lease / 6);
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#interrupt = resolve;
      timer = setTimeout(resolve, Math.min(Math.max(until - now, 0), this.#station.settings.pollInterval));
    });
    clearTimeout(timer);
  }
}
