import { randomBytes } from 'node:crypto';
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

  constructor(order?: Order) {
    if (!order) return;
    const { id, owner, description, amount, currency } = order.claim;
    Object.assign(this, { id, payee: owner.name, description, amount, currency });
  }

  abstract send(): Promise<void>;
  abstract describe(): string;
}

export class BankTransfer extends Payout {
  iban!: string;
  readonly #gateway: BankGateway;

  constructor({ bankGateway }: { bankGateway: BankGateway }, order?: Order) {
    super(order);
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

  constructor({ voucherGateway }: { voucherGateway: VoucherGateway }, order?: Order) {
    super(order);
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
