import { readLine, type Typed } from './input.ts';
import { type Currency, isCurrency, readAmount } from './money.ts';
import { Refusal } from './refusal.ts';

/** The part of a claim that its owner fills in. */
export interface ClaimDetails {
  description: string;
  /** YYYY-MM-DD. */
  spentOn: string;
  amount: bigint;
  currency: Currency;
}

/** For `readAll`. */
export function detailReaders(typed: Typed, now: Date) {
  return {
    description: () => readLine(typed.description, 'what the expense was for', 200),
    spentOn: () => readDay(typed.spentOn, now),
    amount: () => readAmount(typed.amount, isCurrency(typed.currency) ? typed.currency : undefined),
    currency: () => readCurrency(typed.currency),
  };
}

function readCurrency(code?: string): Currency {
  if (isCurrency(code)) return code;
  throw new Refusal('Choose a currency from the list.');
}

function readDay(typed: string | undefined, now: Date): string {
  const day = typed?.trim() ?? '';
  const start = new Date(day);
  // The round trip catches 30 February, which Date moves to March.
  if (!/^2\d{3}-\d\d-\d\d$/.test(day) || !start.toJSON()?.startsWith(day)) {
    throw new Refusal('Enter the date on the receipt, like 2026-03-31.');
  }
  // The easternmost time zone is 14 hours ahead of UTC.
  if (start.getTime() > now.getTime() + 14 * 3_600_000) throw new Refusal('That date is in the future.');
  return day;
}
