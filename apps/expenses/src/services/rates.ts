import type { FastifyBaseLogger } from 'fastify';
import type { Currency, Rate } from '../model/money.ts';

export interface Rates {
  /** Never fails: a currency whose rate cannot be had is left out. */
  lookUp(home: Currency, foreign: Currency[]): Promise<Map<Currency, Rate>>;
}

/** Sample data, not real rates: what 100 euros buy. */
const sample: Record<Currency, bigint> = {
  AUD: 165n,
  CAD: 150n,
  CHF: 95n,
  DKK: 745n,
  EUR: 100n,
  GBP: 85n,
  INR: 9500n,
  JPY: 16000n,
  NOK: 1150n,
  PLN: 430n,
  SEK: 1100n,
  USD: 110n,
};

export const sampleRates: Rates = {
  async lookUp(home, foreign) {
    return new Map(foreign.map((currency) => [currency, { foreign: sample[currency], home: sample[home] }]));
  },
};

/** Asks `url?base=EUR&symbols=GBP,USD`, and expects `{ "rates": { "GBP": 0.85, "USD": 1.1 } }`. */
export function httpRates(url: string, log: FastifyBaseLogger): Rates {
  return {
    async lookUp(home, foreign) {
      const query = new URL(url);
      query.searchParams.set('base', home);
      query.searchParams.set('symbols', foreign.join(','));
      try {
        const response = await fetch(query, { signal: AbortSignal.timeout(1500) });
        const text = await response.text();
        if (!response.ok) throw new Error(`The rate service answered ${response.status}.`);
        const { base = home, rates } = JSON.parse(text, keepDigits);
        if (base !== home) throw new Error(`The rate service answered for ${base}, not for ${home}.`);
        return new Map(foreign.flatMap((currency) => entryFor(currency, String(rates[currency]))));
      } catch (error) {
        log.warn(error, 'Showing amounts without exchange rates');
        return new Map();
      }
    },
  };
}

/** Gives a JSON number as it was written, so that no rate passes through a float. */
function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  return typeof value === 'number' ? context?.source : value;
}

function entryFor(currency: Currency, decimal: string): [Currency, Rate][] {
  const [, whole = '0', fraction = '', exponent = '0'] =
    /^(\d+)(?:\.(\d+))?(?:e-(\d\d?))?$/i.exec(decimal) ?? [];
  const foreign = BigInt(whole + fraction);
  return foreign > 0n
    ? [[currency, { foreign, home: 10n ** (BigInt(fraction.length) + BigInt(exponent)) }]]
    : [];
}
