import { Refusal } from './refusal.ts';

/** Stored amounts count in these decimals, so add currencies but never change a number. */
const decimals = {
  AUD: 2,
  CAD: 2,
  CHF: 2,
  DKK: 2,
  EUR: 2,
  GBP: 2,
  INR: 2,
  JPY: 0,
  NOK: 2,
  PLN: 2,
  SEK: 2,
  USD: 2,
};

export type Currency = keyof typeof decimals;
export const currencies = Object.keys(decimals) as Currency[];

export interface Money {
  /** In the smallest unit, such as cents. */
  readonly amount: bigint;
  readonly currency: Currency;
}

/** `foreign` whole units of one currency are worth `home` whole units of another. */
export interface Rate {
  readonly foreign: bigint;
  readonly home: bigint;
}

export function isCurrency(code = ''): code is Currency {
  return Object.hasOwn(decimals, code);
}

/** Digits alone, or in groups with one kind of mark: threes, or India's twos before the last three. */
const wholeNumber = /^(\d+|[1-9]\d{0,2}([ .,'’])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})$/;

/** Takes a point or a comma as the decimal mark, and refuses to guess where it could be either. */
export function readAmount(typed: string | undefined, currency: Currency): bigint {
  const text = (typed ?? '').normalize('NFKC').trim();
  const places = decimals[currency];
  if (places > 0 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const [thousands, units] = [text.replace(/[.,]/, ''), text.slice(0, -1)];
    throw new Refusal(
      `“${text}” could mean two things. Write ${thousands}, or with two decimals, like ${units}.`,
    );
  }
  const [, whole = text, mark, fraction = ''] = /^(.*)([.,])(\d{0,2})$/.exec(text) ?? [];
  const isNumber = whole ? wholeNumber.test(whole) && !(mark && whole.includes(mark)) : fraction !== '';
  if (!isNumber) throw new Refusal('Enter a number with at most two decimals, like 12.50 or 1 234,50.');
  if (/[1-9]/.test(fraction.slice(places))) throw new Refusal(`Enter ${currency} without decimals.`);

  const amount = BigInt(whole.replace(/\D/g, '') + fraction.padEnd(places, '0').slice(0, places));
  if (amount === 0n) throw new Refusal('Enter an amount above zero.');
  if (amount >= 1_000_000_000n * unit(currency)) throw new Refusal('Enter an amount below 1 000 000 000.');
  return amount;
}

/** `1234.50`, for forms and files. */
export function toDecimal({ amount, currency }: Money): string {
  const places = decimals[currency];
  const digits = String(amount).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** `1,234.50 EUR`, for people. */
export function formatMoney(money: Money): string {
  return `${toDecimal(money).replace(/\B(?=(\d{3})+\b)/g, ',')} ${money.currency}`;
}

/** Rounds half up. */
export function convert(money: Money, currency: Currency, rate: Rate): Money {
  const dividend = money.amount * rate.home * unit(currency);
  const divisor = rate.foreign * unit(money.currency);
  return { amount: (2n * dividend + divisor) / (2n * divisor), currency };
}

function unit(currency: Currency): bigint {
  return 10n ** BigInt(decimals[currency]);
}
