import { type StoredChanges, serializeChanges } from '@mikro-inject/proxy';
import { Claim } from './claim.ts';
import type { ClaimDetails } from './claim-details.ts';

/** A proxy in copy mode: what is written to it does not reach the claim, so no flush can save it. */
export class ClaimDraft extends Claim {
  propose(details: ClaimDetails): StoredChanges {
    Object.assign(this, details);
    return serializeChanges(this);
  }
}
