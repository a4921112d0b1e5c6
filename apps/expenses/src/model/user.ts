import { randomUUID } from 'node:crypto';
import { readEmail } from './email.ts';
import { readIban } from './iban.ts';
import { readAll, readLine, type Typed, visible } from './input.ts';
import { Refusal } from './refusal.ts';

export interface Hasher {
  hash(password: string): Promise<string>;
  verify(password: string, hash: string): Promise<boolean>;
}

export class User {
  id: string = randomUUID();
  email!: string;
  name!: string;
  passwordHash!: string;
  role: 'member' | 'approver' = 'member';
  payoutMethod: 'voucher' | 'bank-transfer' = 'voucher';
  iban: string | null = null;
  readonly #hasher: Hasher;

  constructor({ hasher }: { hasher: Hasher }) {
    this.#hasher = hasher;
  }

  isApprover(): boolean {
    return this.role === 'approver';
  }

  /** Not in the constructor, which could not wait for the hash. */
  async signUp(typed: Typed): Promise<void> {
    const { name, email, password } = readAll({
      name: () => readLine(typed.name, 'your name', 100),
      email: () => readEmail(typed.email),
      password: () => readPassword(typed.password),
    });
    this.name = name;
    this.email = email;
    this.passwordHash = await this.#hasher.hash(password);
  }

  hasPassword(password = ''): Promise<boolean> {
    return this.#hasher.verify(password, this.passwordHash);
  }

  /** An IBAN is kept whichever method is chosen. An empty one is forgotten, and one that is left out stays. */
  choosePayout({ payoutMethod, iban }: Typed): void {
    const hasIban = payoutMethod === 'bank-transfer' || visible(iban) !== '';
    const chosen = readAll({
      payoutMethod: () => readPayoutMethod(payoutMethod),
      iban: () => (hasIban ? readIban(iban) : null),
    });
    this.payoutMethod = chosen.payoutMethod;
    if (iban !== undefined) this.iban = chosen.iban;
  }

  /** The account that a payout would go to now, or `null` for a voucher. */
  bankAccount(): string | null {
    return this.payoutMethod === 'bank-transfer' ? (this.iban ?? '') : null;
  }
}

function readPayoutMethod(method?: string): User['payoutMethod'] {
  if (method === 'voucher' || method === 'bank-transfer') return method;
  throw new Refusal('Choose how to be paid.');
}

function readPassword(password = ''): string {
  if (password.length >= 8) return password;
  throw new Refusal('Use at least 8 characters.');
}
