import { Refusal } from './refusal.ts';

/** Stored amounts count in these decimals, so add currencies but never change a number. */
export const decimals = {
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

export function isCurrency(code = ''): code is Currency {
  return Object.hasOwn(decimals, code);
}

const dollar = ['$', 'dollar', 'dollars'];
const crown = ['kr', 'kroner', 'kronor'];

/** What people write beside an amount, apart from the currency's code. */
const signs: Record<Currency, string[]> = {
  AUD: [...dollar, 'a$', 'au$', '$a', '$au'],
  CAD: [...dollar, 'c$', 'ca$', 'can$', '$ca'],
  CHF: ['fr', 'sfr', 'francs', 'franken'],
  DKK: [...crown, 'dkr'],
  EUR: ['€', 'euro', 'euros'],
  GBP: ['£', '£gb', 'pound', 'pounds'],
  INR: ['₹', '₨', 'rs', 'rupees'],
  JPY: ['¥', 'jp¥', '円', 'yen'],
  NOK: [...crown, 'nkr'],
  PLN: ['zł', 'zl'],
  SEK: [...crown, 'skr'],
  USD: [...dollar, 'us$', '$us'],
};
const worldCodes = Intl.supportedValuesOf('currency');

/** Refuses the sign of any other currency. */
export function isSignOf(chosen: Currency | undefined, word: string): boolean {
  const code = word.toUpperCase().replace(/\p{Sc}/gu, '');
  const meant = currencies.filter((each) => each === code || signs[each].includes(word.toLowerCase()));
  if (meant.length === 0 && !worldCodes.includes(code) && !/\p{Sc}/u.test(word)) return false;
  if (!chosen || meant.includes(chosen)) return true;
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(meant);
  throw new Refusal(
    `The amount says “${word}”, but the chosen currency is ${chosen}. ` +
      `Enter a number in ${chosen}${choices && `, or choose ${choices}`}.`,
  );
}
