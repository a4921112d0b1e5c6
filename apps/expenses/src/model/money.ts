import { type Currency, decimals, isSignOf } from './currency.ts';
import { plainText } from './input.ts';
import { Refusal } from './refusal.ts';

export { type Currency, currencies, isCurrency } from './currency.ts';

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

const notANumber = 'Enter a number with at most two decimals, like 12.50 or 1 234,50.';

/** Reads an amount as people type or paste it. Without a currency, any sign and two decimals will do. */
export function readAmount(typed: string | undefined, currency: Currency | undefined): bigint {
  if (typed && typed.length > 500) throw new Refusal(notANumber);
  const text = plainText(typed)
    .replace(/[’‘ʼ´`]/g, "'")
    .replaceAll('،', ',')
    // The French put the sign where the decimal mark would be: 12€50.
    .replace(/^(\d[\d ]*)€ ?(\d\d)$/, '$1,$2€')
    // A space may part the sign from its country: 12 $ US, US $12.
    .replace(/\$ (?=\p{L})|(?<=\b(US|CA?|AU?)) \$/gu, '$')
    // The point of an abbreviation is no decimal mark: Rs.500.
    .replace(/(?<=kr|fr|rs)\.|(?<=\p{L})\.(?!\d)/giu, ' ');
  const number = text.replace(/[\p{L}\p{Sc}]+/gu, (word) => (isSignOf(currency, word) ? ' ' : word));
  const amount = readNumber(number.trim(), currency ?? 'EUR');
  // Else `1 € 234` would pass for one number, and `INR.50` for half a rupee.
  if (/\p{L}\.\d|\d[^\p{L}\p{Sc}]*[\p{L}\p{Sc}].*\d/u.test(text)) throw new Refusal(notANumber);
  return amount;
}

/** Digits alone, or in groups with one kind of mark: threes, or India's twos before the last three. */
const wholeNumber = /^(\d+|[1-9]\d{0,2}([ .,'٬])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})$/;

/** Takes a point or a comma as the decimal mark, and refuses to guess where it could be either. */
function readNumber(typed: string, currency: Currency): bigint {
  const text = typed
    .replace(/^\+ ?/, '')
    // A dash stands for no cents, as in 12,- and 12.--, or closes the amount, as in 12:- and 12/-.
    .replace(/(\d[.,]) ?[\p{Pd}−]{1,2}$/u, (_all, whole) => `${whole}00`)
    .replace(/(\d)[:/]\p{Pd}$/u, '$1');
  if (/^[\p{Pd}−(] *\d|\d *[\p{Pd}−]$/u.test(text)) {
    throw new Refusal('That is a negative amount. Enter a number above zero: what you paid.');
  }
  const places = decimals[currency];
  if (places > 0 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const [thousands, units] = [text.replace(/[.,]/, ''), text.slice(0, -1)];
    throw new Refusal(
      `“${text}” could mean two things. Write ${thousands}, or with two decimals, like ${units}.`,
    );
  }
  const [stray] = /\p{L}+|[^\d .,'٫٬]/u.exec(text) ?? [];
  if (stray) throw new Refusal(`“${stray}” is not part of an amount. ${notANumber}`);

  const [, whole = text, mark, fraction = ''] = /^(.*)([.,٫])(\d{0,2})$/.exec(text) ?? [];
  const isNumber = whole ? wholeNumber.test(whole) && !(mark && whole.includes(mark)) : fraction !== '';
  if (!isNumber) throw new Refusal(notANumber);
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
