import type { User } from './user.ts';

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
  claim!: { id: string };
  action: ClaimAction;
  createdAt!: Date;
  createdBy!: User;

  constructor(action: ClaimAction) {
    this.action = action;
  }
}
