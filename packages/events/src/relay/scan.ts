/** A place in the order in which rows come due. */
export interface Position {
  readonly dueAt: number;
  readonly seq: number;
}

const front: Position = { dueAt: Number.MIN_SAFE_INTEGER, seq: 0 };

/** How long after its flush another process's commit is still found by a poll that does not start at the front. */
const commitDelay = 1000;

/** Stepping over 200,000 rows is then done every 20 seconds. */
const restPerRow = 0.1;
const longestRest = 30_000;

/**
 * How far a relay has got through the due rows, for each handler name. Going on from there spares it the rows that
 * are not for it, those of a name that is busy, and deleted ones.
 */
export class Scan {
  readonly #names = new Map<string, Position & { readonly isAtEnd: boolean }>();
  /** Takes effect at the next `start`, so that a query which is under way cannot undo it. */
  #since: number | undefined;
  #lastPoll = 0;
  #restUntil = 0;

  mayBeDue(name: string): boolean {
    return this.#since !== undefined || !this.#names.get(name)?.isAtEnd;
  }

  /** Rows may have come due with a `due_at` of `since` or later. */
  rewind(since: number = front.dueAt): void {
    this.#since = Math.min(since, this.#since ?? since);
  }

  /** For what other processes have done. A row has the time of its flush, so a late commit can put it anywhere. */
  poll(now: number): void {
    this.rewind(now < this.#restUntil ? this.#lastPoll - commitDelay : undefined);
    this.#lastPoll = now;
  }

  /** Undefined for the front. */
  start(names: readonly string[]): Position | undefined {
    if (this.#since !== undefined) {
      const since = { dueAt: this.#since, seq: 0 };
      for (const [name, position] of this.#names)
        this.#names.set(name, { ...(isBefore(since, position) ? since : position), isAtEnd: false });
      this.#since = undefined;
    }
    const start = names
      .map((name) => this.#names.get(name) ?? front)
      .reduce((a, b) => (isBefore(a, b) ? a : b));
    return isBefore(front, start) ? start : undefined;
  }

  /** All the due rows of these names before `reached` are taken. */
  advance(names: readonly string[], reached: Position, isAtEnd: boolean): void {
    for (const name of names) {
      const position = this.#names.get(name) ?? front;
      if (isAtEnd || isBefore(position, reached)) this.#names.set(name, { ...reached, isAtEnd });
    }
  }

  /** A query from the front has had to step over so many rows. */
  steppedOver(rows: number): void {
    this.#restUntil = Date.now() + Math.min(rows * restPerRow, longestRest);
  }
}

export function isBefore(a: Position, b: Position): boolean {
  return a.dueAt < b.dueAt || (a.dueAt === b.dueAt && a.seq < b.seq);
}
