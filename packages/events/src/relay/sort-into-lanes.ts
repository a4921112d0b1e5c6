import type { Claim } from './claims.ts';
import type { Lane } from './lane-queue.ts';

export interface Sorted {
  /** Each can run at once. */
  readonly lanes: Lane[];
  /** The other claims, each with the row outside the batch that it has to wait for. */
  readonly waiting: Map<Claim, number>;
}

/** `blockers` has the rows that each claim cannot run beside or before. */
export function sortIntoLanes(blockers: ReadonlyMap<Claim, readonly number[]>): Sorted {
  const lanes = new Map<string, Lane>();
  const waiting = new Map<Claim, number>();
  /** For each claim so far, the row that it waits for, or 0. */
  const waitsFor = new Map<number, number>();
  for (const [claim, rows] of [...blockers].sort(([a], [b]) => a.rank - b.rank)) {
    const blocker = Math.max(0, ...rows.map((seq) => waitsFor.get(seq) ?? seq));
    waitsFor.set(claim.seq, blocker);
    const { lane: key, handler: name } = claim.row;
    const lane = lanes.get(key);
    if (blocker) waiting.set(claim, blocker);
    else if (lane) lane.claims.push(claim);
    else lanes.set(key, { key, name, claims: [claim] });
  }
  return { lanes: [...lanes.values()], waiting };
}
