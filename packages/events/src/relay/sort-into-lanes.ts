import type { Claim } from './claims.ts';

export interface Sorted {
  /** Each can run at once, one claim after another. */
  readonly lanes: Claim[][];
  /** The others, each with the row outside the batch that it has to wait for. */
  readonly waiting: Map<Claim, number>;
}

/** `delivered` are rows that this relay has finished with, although they may still be in the table. */
export function sortIntoLanes(claims: readonly Claim[], delivered: readonly number[]): Sorted {
  const lanes = new Map<string, Claim[]>();
  const waiting = new Map<Claim, number>();
  /** For each claim so far, the row that it waits for, or 0. */
  const blockers = new Map(delivered.map((seq) => [seq, 0]));
  for (const claim of claims.toSorted((a, b) => a.rank - b.rank)) {
    const blocker = Math.max(0, ...claim.after.map((seq) => blockers.get(seq) ?? seq));
    blockers.set(claim.seq, blocker);
    const lane = lanes.get(claim.row.lane);
    if (blocker) waiting.set(claim, blocker);
    else if (lane) lane.push(claim);
    else lanes.set(claim.row.lane, [claim]);
  }
  return { lanes: [...lanes.values()], waiting };
}
