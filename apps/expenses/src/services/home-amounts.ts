import { lazy, type Reconstitutor } from '@mikro-inject/reconstitutor';
import type { Config } from '../config.ts';
import { Claim } from '../model/claim.ts';
import { convert } from '../model/money.ts';
import type { Rates } from './rates.ts';

/** The claims of one query share one rate lookup, which is made only if an amount is asked for. */
export function homeAmounts({ config, rates }: { config: Config; rates: Rates }): Reconstitutor<Claim> {
  const home = config.homeCurrency;
  return {
    appliesTo: Claim,
    onLoadMany(claims) {
      const foreign = claims.filter((claim) => claim.currency !== home);
      const found = lazy(() =>
        rates.lookUp(home, [...new Set(foreign.map((claim) => claim.currency))].sort()),
      );
      for (const claim of foreign) {
        claim.homeAmount = async () => {
          const rate = (await found.get()).get(claim.currency);
          return rate && convert(claim, home, rate);
        };
      }
    },
  };
}
