import { randomBytes } from 'node:crypto';
import type { DomainEvents } from '@mikro-inject/events';
import { isValidIBAN } from 'ibantools';
import type { Currency, Money } from './money.ts';
import { NotAllowed } from './refusal.ts';
import type { User } from './user.ts';

export interface BankGateway {
  transfer(payout: BankTransfer): Promise<void>;
}

export interface VoucherGateway {
  issue(payout: Voucher): Promise<void>;
}

export interface PayoutEvents {
  'payout-ordered': { id: string };
}

export interface PayoutServices {
  events: DomainEvents<PayoutEvents>;
  bankGateway: BankGateway;
  voucherGateway: VoucherGateway;
}

interface Order {
  claim: Money & { id: string; owner: User; description: string };
}

/** Holds its own copy of all that it sends, so that sending it again gives the same file. */
export abstract class Payout {
  /** The claim's own id, which lets the database refuse a second payout. */
  id!: string;
  method!: string;
  payee!: string;
  description!: string;
  amount!: bigint;
  currency!: Currency;
  sentAt: Date | null = null;

  constructor(events: PayoutServices['events'], order?: Order) {
    if (!order) return;
    const { id, owner, description, amount, currency } = order.claim;
    Object.assign(this, { id, payee: owner.name, description, amount, currency });
    // Stored in the same transaction as the payout, and handled after it: see services/payout-delivery.ts.
    events.raise(this, 'payout-ordered', { id });
  }

  abstract send(): Promise<void>;
  abstract describe(): string;
}

export class BankTransfer extends Payout {
  iban!: string;
  readonly #gateway: BankGateway;

  constructor({ events, bankGateway }: PayoutServices, order?: Order) {
    super(events, order);
    this.#gateway = bankGateway;
    if (!order) return;
    const { iban, name } = order.claim.owner;
    // Release 0.1 stored IBANs of any length.
    if (!iban || !isValidIBAN(iban))
      throw new NotAllowed(`${name} must first correct the IBAN in their account.`);
    this.iban = iban;
  }

  send(): Promise<void> {
    return this.#gateway.transfer(this);
  }

  describe(): string {
    return `Bank transfer to the account ending in ${this.iban.slice(-4)}`;
  }
}

export class Voucher extends Payout {
  email!: string;
  code!: string;
  readonly #gateway: VoucherGateway;

  constructor({ events, voucherGateway }: PayoutServices, order?: Order) {
    super(events, order);
    this.#gateway = voucherGateway;
    if (!order) return;
    this.email = order.claim.owner.email;
    this.code = randomBytes(8)
      .toString('hex')
      .toUpperCase()
      .replace(/.{4}\B/g, '$&-');
  }

  send(): Promise<void> {
    return this.#gateway.issue(this);
  }

  describe(): string {
    return `Voucher ${this.code}`;
  }
}
