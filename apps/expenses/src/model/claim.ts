import type { EntityFactory } from '@mikro-inject/entity-factory';
import { newEntity } from '@mikro-inject/orm';
import { applyChanges, type StoredChanges, syncFromEntity } from '@mikro-inject/proxy';
import { Collection } from '@mikro-orm/core';
import { type ClaimDetails, detailReaders } from './claim-details.ts';
import { ClaimEvent } from './claim-event.ts';
import { readAll, type Typed } from './input.ts';
import type { Currency, Money } from './money.ts';
import { BankTransfer, type Payout, Voucher } from './payout.ts';
import { Receipt, type Upload } from './receipt.ts';
import { NotAllowed } from './refusal.ts';
import type { User } from './user.ts';

/** What a claim needs. The container must fit this, not the other way round. */
export interface ClaimServices {
  clock: { now(): Date };
  currentUser: User | null;
  draftOf(claim: Claim): Claim & { propose(details: ClaimDetails): StoredChanges };
  entities: EntityFactory;
}

interface Submission {
  id: string;
  typed: Typed;
  upload: Upload | undefined;
}

type Permissions = Record<'edit' | 'delete' | 'decide' | 'discardEdit' | 'pay', boolean>;

export class Claim implements ClaimDetails {
  id!: string;
  version!: number;
  owner!: User;
  description!: string;
  spentOn!: string;
  amount!: bigint;
  currency!: Currency;
  status: 'submitted' | 'approved' | 'rejected' | 'paid' = 'submitted';
  pendingEdit: StoredChanges | null = null;
  payout: Payout | null = null;
  readonly receipts = new Collection<Receipt>(this);
  readonly history = new Collection<ClaimEvent>(this);
  createdAt!: Date;
  createdBy!: User;
  updatedAt!: Date;
  updatedBy!: User;
  /** Replaced when a claim in a foreign currency is loaded: see services/home-amounts.ts. */
  homeAmount = async (): Promise<Money | undefined> => undefined;
  readonly #services: ClaimServices;

  constructor({ clock, currentUser, draftOf, entities }: ClaimServices, submission?: Submission) {
    this.#services = { clock, currentUser, draftOf, entities };
    // A stored claim, or a draft of one.
    if (!submission) return;
    if (!currentUser) throw new NotAllowed('Sign in to submit a claim.');
    const { receipt, ...details } = readAll({
      ...detailReaders(submission.typed, clock.now()),
      receipt: () => new Receipt(submission.upload),
    });
    Object.assign(this, details, { id: submission.id, owner: currentUser });
    this.receipts.add(receipt);
    this.history.add(new ClaimEvent('submitted'));
  }

  /** The condition for every query that finds claims for a user. */
  static visibleTo(user: User): { owner?: User } {
    return user.isApprover() ? {} : { owner: user };
  }

  /** What the current user may do now. The methods enforce it, and the pages offer nothing else. */
  may(): Permissions {
    const user = this.#services.currentUser;
    const isApprover = user?.isApprover() === true;
    const isOpen = (isApprover || user?.id === this.owner.id) && this.status !== 'paid';
    return {
      edit: isOpen,
      delete: isOpen,
      decide: isApprover && (this.status === 'submitted' || !!this.pendingEdit),
      discardEdit: isOpen && !!this.pendingEdit,
      pay: isApprover && this.status === 'approved' && !this.pendingEdit,
    };
  }

  receipt(): Receipt | undefined {
    return this.receipts.find((receipt) => !receipt.isProposed);
  }

  proposedReceipt(): Receipt | undefined {
    return this.receipts.find((receipt) => receipt.isProposed);
  }

  /** The details as they will be if the pending edit is approved. */
  proposed(): ClaimDetails {
    const draft = this.#services.draftOf(this);
    syncFromEntity(draft);
    if (this.pendingEdit) applyChanges(draft, this.pendingEdit);
    const { description, spentOn, amount, currency } = draft;
    return { description, spentOn, amount, currency };
  }

  /** Without an upload the receipt stays. An approved claim changes only when the edit is approved too. */
  edit(typed: Typed, upload: Upload | undefined): void {
    this.assertMay('edit');
    const { receipt, ...details } = readAll({
      ...detailReaders(typed, this.#services.clock.now()),
      receipt: () => upload && new Receipt(upload),
    });
    if (this.status === 'approved') {
      this.#propose(details, receipt);
      return;
    }
    Object.assign(this, details);
    if (receipt) this.receipts.set([receipt]);
    this.status = 'submitted';
    this.history.add(new ClaimEvent('edited'));
  }

  approve(): void {
    this.assertMay('decide');
    this.history.add(new ClaimEvent(this.pendingEdit ? 'edit-approved' : 'approved'));
    if (this.pendingEdit) applyChanges(this, this.pendingEdit);
    const proposedReceipt = this.proposedReceipt();
    if (proposedReceipt) {
      this.receipts.remove((receipt) => receipt !== proposedReceipt);
      proposedReceipt.isProposed = false;
    }
    this.pendingEdit = null;
    this.status = 'approved';
  }

  /** Like `approve`, it concerns the pending edit if there is one. */
  reject(): void {
    this.assertMay('decide');
    if (this.pendingEdit) {
      this.discardEdit();
      return;
    }
    this.status = 'rejected';
    this.history.add(new ClaimEvent('rejected'));
  }

  discardEdit(): void {
    this.assertMay('discardEdit');
    this.#dropEdit();
    this.history.add(new ClaimEvent('edit-discarded'));
  }

  /** Only records the payout. It is sent once that record is committed. */
  pay(): void {
    this.assertMay('pay');
    const method = this.owner.payoutMethod === 'bank-transfer' ? BankTransfer : Voucher;
    this.payout = newEntity(this.#services.entities, method, { claim: this });
    this.status = 'paid';
    this.history.add(new ClaimEvent('paid'));
  }

  assertMay(action: keyof Permissions): void {
    if (this.may()[action]) return;
    throw new NotAllowed(
      this.status === 'paid'
        ? 'This claim is paid, so it is final.'
        : 'You cannot do that with this claim now.',
    );
  }

  #propose(details: ClaimDetails, receipt: Receipt | undefined): void {
    const edit = this.#services.draftOf(this).propose(details);
    if (receipt) {
      this.#dropEdit();
      receipt.isProposed = true;
      this.receipts.add(receipt);
    }
    if (Object.keys(edit.changes).length > 0 || this.proposedReceipt()) {
      this.pendingEdit = edit;
      this.history.add(new ClaimEvent('edit-proposed'));
    } else if (this.pendingEdit) this.discardEdit();
  }

  #dropEdit(): void {
    this.pendingEdit = null;
    this.receipts.remove((receipt) => receipt.isProposed);
  }
}
