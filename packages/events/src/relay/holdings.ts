import type { Station } from './attempt.ts';
import { type Claim, seqsOf } from './claims.ts';

/** The rows that one relay has taken and not yet let go of. It keeps their leases, and frees what waits for them. */
export class Holdings {
  readonly #station: Station;
  readonly #cameDue: (since: number) => void;
  readonly #held = new Map<number, Claim>();
  /** Those of the held whose handler has finished. */
  #delivered: Claim[] = [];
  /** No longer held, and yet to be given back. */
  #abandoned: Claim[] = [];
  #removing: Promise<void> = Promise.resolve();

  constructor(station: Station, cameDue: (since: number) => void) {
    this.#station = station;
    this.#cameDue = cameDue;
  }

  get unfinished(): number {
    return this.#held.size - this.#delivered.length;
  }

  /** After a pause of the whole process, the rows that it is still working on are due again. */
  overdue(now: number): number[] {
    return seqsOf([...this.#held.values()].filter(({ until }) => until <= now));
  }

  /** Returns those that are new. */
  add(claims: readonly Claim[]): Claim[] {
    const fresh = claims.filter(({ seq }) => !this.#held.has(seq));
    for (const claim of fresh) this.#held.set(claim.seq, claim);
    return fresh;
  }

  needsRenewal({ until }: Claim): boolean {
    return until > 0 && until - Date.now() < (this.#station.settings.lease * 2) / 3;
  }

  /** On a timer of its own, so that no other query can hold it up. The returned function ends it. */
  keepRenewing(): () => Promise<void> {
    const { claims, settings, report } = this.#station;
    let renewing: Promise<void> | undefined;
    const timer = setInterval(() => {
      const held = [...this.#held.values()];
      if (renewing || !held.some((claim) => this.needsRenewal(claim))) return;
      renewing = claims
        .renew(held)
        .catch(report)
        .finally(() => {
          renewing = undefined;
        });
    }, settings.lease / 6);
    return async () => {
      clearInterval(timer);
      await renewing;
    };
  }

  deliver(claim: Claim): void {
    this.#delivered.push(claim);
  }

  /** The rows come due when their leases run out. */
  forget(claims: readonly Claim[]): void {
    for (const { seq } of claims) this.#held.delete(seq);
  }

  /** The next `settle` gives the rows back. */
  abandon(claims: readonly Claim[]): void {
    this.forget(claims);
    for (const claim of claims) this.#abandoned.push(claim);
  }

  async hold(waiting: ReadonlyMap<Claim, number>): Promise<void> {
    const claims = [...waiting.keys()];
    this.forget(claims);
    await this.#station.claims.hold(waiting);
    await this.#release([...new Set(waiting.values()), ...seqsOf(claims)]);
  }

  /** For a row that has failed, or is another relay's now, and the rest of its lane. */
  async holdBehind(first: Claim, rest: readonly Claim[]): Promise<void> {
    this.forget([first]);
    if (rest.length === 0) await this.#release([first.seq]);
    else await this.hold(new Map(rest.map((claim) => [claim, first.seq])));
  }

  async address(claims: readonly Claim[]): Promise<void> {
    if (claims.length === 0) return;
    const since = Date.now();
    this.forget(claims);
    await this.#station.claims.address(claims);
    this.#cameDue(since);
    await this.#release(seqsOf(claims));
  }

  /** Removes the delivered rows that would otherwise seem to block these. */
  async clearLanesOf(claims: readonly Claim[]): Promise<void> {
    const lanes = new Set(this.#delivered.map(({ row }) => row.lane));
    if (claims.some(({ row }) => lanes.has(row.lane))) await this.removeDelivered();
  }

  /** One at a time, so that a caller knows that all earlier rows are gone. After an error they stay on the list. */
  removeDelivered(): Promise<void> {
    const remove = async () => {
      const delivered = [...this.#delivered];
      await this.#station.claims.remove(delivered);
      await this.#release(seqsOf(delivered));
      this.#delivered = this.#delivered.slice(delivered.length);
      this.forget(delivered);
    };
    this.#removing = this.#removing.then(remove, remove);
    return this.#removing;
  }

  /** Writes down all that has ended. */
  async settle(): Promise<void> {
    const { claims } = this.#station;
    await this.removeDelivered();
    // One that has been taken again since has a claim of its own.
    const abandoned = this.#abandoned.filter(({ seq, until }) => until > Date.now() && !this.#held.has(seq));
    const [count, since] = [this.#abandoned.length, Date.now()];
    await claims.giveBack(abandoned);
    this.#abandoned = this.#abandoned.slice(count);
    if (abandoned.length > 0) this.#cameDue(since);
    await this.#release(seqsOf(abandoned));
    await claims.dropExtensions(this.#held);
  }

  /** For rows whose blocker was removed by hand, and for what a process that died has left undone. */
  async sweep(): Promise<void> {
    await this.#release();
    await this.#station.claims.dropExpiredExtensions();
  }

  async #release(blockers?: readonly number[]): Promise<void> {
    const since = Date.now();
    if (await this.#station.table.release(blockers)) this.#cameDue(since);
  }
}
