import { randomUUID } from 'node:crypto';
import { oneLine, readAll, readLine, type Typed } from './input.ts';
import { InvalidInput, Refusal } from './refusal.ts';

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

  choosePayout({ payoutMethod, iban }: Typed): void {
    if (payoutMethod === 'bank-transfer') this.iban = readAll({ iban: () => readIban(iban) }).iban;
    else if (payoutMethod !== 'voucher') throw new InvalidInput({ payoutMethod: 'Choose how to be paid.' });
    this.payoutMethod = payoutMethod;
  }
}

export function normalEmail(typed?: string): string {
  return oneLine(typed).toLowerCase().normalize();
}

function readEmail(typed?: string): string {
  const email = normalEmail(typed);
  if (email.length <= 254 && /^[^\s@]+@[^\s@]+$/.test(email)) return email;
  throw new Refusal('Enter an email address, like ada@example.com.');
}

function readPassword(password = ''): string {
  if (password.length >= 8) return password;
  throw new Refusal('Use at least 8 characters.');
}

function readIban(typed = ''): string {
  const iban = typed.replace(/[\s-]/g, '').toUpperCase();
  if (/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(iban)) {
    const digits = [...iban.slice(4), ...iban.slice(0, 4)].map((sign) => Number.parseInt(sign, 36));
    if (BigInt(digits.join('')) % 97n === 1n) return iban;
  }
  throw new Refusal('That is not a valid IBAN. Check it for a typing mistake.');
}
