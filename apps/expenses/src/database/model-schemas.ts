import { BigIntType, EntitySchema } from '@mikro-orm/core';
import { Claim } from '../model/claim.ts';
import { ClaimEvent } from '../model/claim-event.ts';
import { BankTransfer, Payout, Voucher } from '../model/payout.ts';
import { Receipt } from '../model/receipt.ts';
import { User } from '../model/user.ts';

// Apart from the classes, so that the two sides of a relation need not import each other.

const userSchema = new EntitySchema({
  class: User,
  tableName: 'users',
  properties: {
    id: { type: 'uuid', primary: true },
    email: { type: 'text', unique: true },
    name: { type: 'text' },
    passwordHash: { type: 'text', hidden: true },
    role: { type: 'text' },
    payoutMethod: { type: 'text' },
    iban: { type: 'text', nullable: true },
  },
});

const claimSchema = new EntitySchema({
  class: Claim,
  tableName: 'claims',
  properties: {
    id: { type: 'uuid', primary: true },
    version: { type: 'integer', version: true },
    owner: { kind: 'm:1', entity: () => User, index: true },
    description: { type: 'text' },
    spentOn: { type: 'date' },
    amount: { type: new BigIntType('bigint') },
    currency: { type: 'text' },
    status: { type: 'text' },
    pendingEdit: { type: 'json', nullable: true },
    payout: { kind: '1:1', entity: () => Payout, nullable: true, deleteRule: 'restrict' },
    receipts: { kind: '1:m', entity: () => Receipt, mappedBy: 'claim', orphanRemoval: true },
    history: {
      kind: '1:m',
      entity: () => ClaimEvent,
      mappedBy: 'claim',
      orphanRemoval: true,
      orderBy: { id: 'asc' },
    },
    createdAt: { type: 'datetime', index: true },
    createdBy: { kind: 'm:1', entity: () => User, index: true },
    updatedAt: { type: 'datetime' },
    updatedBy: { kind: 'm:1', entity: () => User, index: true },
  },
});

const claimEventSchema = new EntitySchema({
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

const receiptSchema = new EntitySchema({
  class: Receipt,
  tableName: 'receipts',
  properties: {
    id: { type: 'uuid', primary: true },
    claim: { kind: 'm:1', entity: () => Claim, index: true },
    name: { type: 'text' },
    mediaType: { type: 'text' },
    isProposed: { type: 'boolean', default: false },
  },
});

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

export const modelSchemas = [
  userSchema,
  claimSchema,
  claimEventSchema,
  receiptSchema,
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
