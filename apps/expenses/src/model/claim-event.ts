import { EntitySchema } from '@mikro-orm/core';
import { Claim } from './claim.ts';
import { User } from './user.ts';

export type ClaimAction =
  | 'submitted'
  | 'edited'
  | 'approved'
  | 'rejected'
  | 'edit-proposed'
  | 'edit-approved'
  | 'edit-discarded'
  | 'paid';

/** One line of a claim's history. The audit extension fills in who and when. */
export class ClaimEvent {
  id!: number;
  claim!: Claim;
  action: ClaimAction;
  createdAt!: Date;
  createdBy!: User;

  constructor(action: ClaimAction) {
    this.action = action;
  }
}

export const claimEventSchema = new EntitySchema({
  class: ClaimEvent,
  tableName: 'claim_events',
  properties: {
    id: { type: 'integer', primary: true },
    claim: { kind: 'm:1', entity: () => Claim, index: true },
    action: { type: 'text' },
    createdAt: { type: 'datetime' },
    createdBy: { kind: 'm:1', entity: () => User, index: true },
  },
});
