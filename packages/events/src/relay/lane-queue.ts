import type { Claim } from './claims.ts';

/** The claims of one entity and handler name, which run one after another. */
export interface Lane {
  readonly key: string;
  readonly name: string;
  readonly claims: Claim[];
}

/**
 * Shares a relay's slots between handler names. The last free slot is kept for a name that has none, so the calls
 * of one handler cannot shut out the others, however long they hang.
 */
export class LaneQueue {
  readonly #slots: number;
  /** The name whose turn is next comes first. No list is empty. */
  readonly #waiting = new Map<string, Lane[]>();
  /** The keys of the lanes that have a slot, by name. No set is empty. */
  readonly #running = new Map<string, Set<string>>();
  #used = 0;
  /** How many names have a handler. */
  names = 0;

  constructor(slots: number) {
    this.#slots = slots;
  }

  add(lane: Lane): void {
    const lanes = this.#waiting.get(lane.name);
    if (lanes) lanes.push(lane);
    else this.#waiting.set(lane.name, [lane]);
  }

  /** Whether a lane of this name would start now, or go before those that are waiting. */
  wants(name: string): boolean {
    if (this.#waiting.has(name)) return false;
    return this.#mayStart(name) || (!this.#running.has(name) && this.#waiting.size > 0);
  }

  /** Gives a slot to a lane of the name that has the fewest. */
  start(): Lane | undefined {
    let best: { lanes: Lane[]; index: number; running: Set<string> } | undefined;
    for (const [name, lanes] of this.#waiting) {
      const running = this.#running.get(name) ?? new Set<string>();
      if (!this.#mayStart(name) || (best && best.running.size <= running.size)) continue;
      const index = lanes.findIndex(({ key }) => !running.has(key));
      if (index >= 0) best = { lanes, index, running };
    }
    const lane = best?.lanes.splice(best.index, 1)[0];
    if (!best || !lane) return undefined;
    this.#waiting.delete(lane.name);
    if (best.lanes.length > 0) this.#waiting.set(lane.name, best.lanes);
    this.#running.set(lane.name, best.running.add(lane.key));
    this.#used++;
    return lane;
  }

  finish({ name, key }: Lane): void {
    const running = this.#running.get(name);
    running?.delete(key);
    if (running?.size === 0) this.#running.delete(name);
    this.#used--;
  }

  /** Removes the lanes that have not started. */
  clear(): Lane[] {
    const lanes = [...this.#waiting.values()].flat();
    this.#waiting.clear();
    return lanes;
  }

  #mayStart(name: string): boolean {
    const free = this.#slots - this.#used;
    return free > 1 || (free === 1 && (!this.#running.has(name) || this.#running.size >= this.names));
  }
}
