import { randomBytes } from 'node:crypto';
import { BigIntType, EntitySchema } from '@mikro-orm/core';
import type { Cradle } from '../container.ts';
import type { Claim } from './claim.ts';
import type { Currency } from './money.ts';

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

  settle({ id, owner, description, amount, currency }: Claim): void {
    Object.assign(this, { id, payee: owner.name, description, amount, currency });
  }

  abstract send(): Promise<void>;
  abstract describe(): string;
}

export class BankTransfer extends Payout {
  iban!: string;
  readonly #gateway: Cradle['bankGateway'];

  constructor({ bankGateway }: Pick<Cradle, 'bankGateway'>) {
    super();
    this.#gateway = bankGateway;
  }

  override settle(claim: Claim): void {
    if (!claim.owner.iban)
      throw new Error(`User ${claim.owner.id} is paid by bank transfer but has no IBAN.`);
    super.settle(claim);
    this.iban = claim.owner.iban;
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
  readonly #gateway: Cradle['voucherGateway'];

  constructor({ voucherGateway }: Pick<Cradle, 'voucherGateway'>) {
    super();
    this.#gateway = voucherGateway;
  }

  override settle(claim: Claim): void {
    super.settle(claim);
    this.email = claim.owner.email;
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

const payoutSchema = new EntitySchema<Payout>({
  class: Payout,
  tableName: 'payouts',
  abstract: true,
  discriminatorColumn: 'method',
  properties: {
    id: { type: 'uuid', primary: true },
    // Without `items`, MikroORM expects SQLite to have a check that lists the subclasses.
    method: { type: 'text', items: [] },
    payee: { type: 'text' },
    description: { type: 'text' },
    amount: { type: new BigIntType('bigint') },
    currency: { type: 'text' },
    sentAt: { type: 'datetime', nullable: true, index: true },
  },
});

export const payoutSchemas = [
  payoutSchema,
  new EntitySchema({
    class: BankTransfer,
    extends: payoutSchema,
    discriminatorValue: 'bank-transfer',
    properties: { iban: { type: 'text' } },
  }),
  new EntitySchema({
    class: Voucher,
    extends: payoutSchema,
    discriminatorValue: 'voucher',
    properties: { email: { type: 'text' }, code: { type: 'text' } },
  }),
];
