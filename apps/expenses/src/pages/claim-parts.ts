import type { Config } from '../config.ts';
import type { Claim } from '../model/claim.ts';
import { formatMoney } from '../model/money.ts';
import type { Receipt } from '../model/receipt.ts';
import { type Content, type Html, html } from './html.ts';

export interface HomeAmounts {
  /** For the claims in a foreign currency. */
  readonly texts: Map<Claim, string>;
  readonly footnote: Html | false;
}

export async function homeAmountsOf(
  claims: Claim[],
  { homeCurrency, ratesUrl }: Config,
): Promise<HomeAmounts> {
  const texts = new Map<Claim, string>();
  for (const claim of claims.filter(({ currency }) => currency !== homeCurrency)) {
    const amount = await claim.homeAmount();
    texts.set(claim, amount ? `≈ ${formatMoney(amount)}` : 'No rate right now');
  }
  const source = ratesUrl ? 'the latest exchange rates' : 'sample data, not real exchange rates';
  const footnote = html`<p class="hint">Amounts after ≈ use ${source}. A claim is paid in its own currency.</p>`;
  return { texts, footnote: texts.size > 0 && footnote };
}

export function amountOf(claim: Claim, home: HomeAmounts): Html {
  return html`<div class="amount"><b>${formatMoney(claim)}</b><small>${home.texts.get(claim)}</small></div>`;
}

const statuses = { submitted: 'Waiting', approved: 'Approved', rejected: 'Rejected', paid: 'Paid' };

export function badgeOf({ status, pendingEdit, payout }: Claim): Html {
  if (pendingEdit) return html`<span class="badge submitted">Edit waiting</span>`;
  if (payout && !payout.sentAt) return html`<span class="badge submitted">Not sent yet</span>`;
  return html`<span class="badge ${status}">${statuses[status]}</span>`;
}

const days = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

export function formatDay(day: string): string {
  return days.format(new Date(day));
}

/** In UTC, until forms.js puts it in the reader's time zone. */
export function timeOf(time: Date): Html {
  const iso = time.toISOString();
  return html`<time datetime="${iso}">${days.format(time)}, ${iso.slice(11, 16)} UTC</time>`;
}

export function linkTo(receipt: Receipt | undefined): Content {
  return receipt && html`<a href="/receipts/${receipt.id}">${receipt.name}</a>`;
}
