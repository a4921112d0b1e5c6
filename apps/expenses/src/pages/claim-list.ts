import type { Claim } from '../model/claim.ts';
import type { User } from '../model/user.ts';
import { amountOf, badgeOf, formatDay, type HomeAmounts, timeOf } from './claim-parts.ts';
import { html } from './html.ts';
import type { Page } from './layout.ts';

interface ClaimList {
  user: User;
  claims: Claim[];
  home: HomeAmounts;
  page: number;
  hasOlder: boolean;
}

export function claimListPage({ user, claims, home, page, hasOlder }: ClaimList): Page {
  const title = user.isApprover() ? 'All claims' : 'Your claims';
  const row = (claim: Claim) => html`<li><a href="/claims/${claim.id}">
    <div class="what">
      <b>${claim.description}</b>
      <small>${user.isApprover() && html`${claim.owner.name} · `}${formatDay(claim.spentOn)}</small>
    </div>
    <small class="changed">Changed by ${claim.updatedBy.name}<br>${timeOf(claim.updatedAt)}</small>
    ${badgeOf(claim)}
    ${amountOf(claim, home)}
  </a></li>`;
  const empty = html`<div class="card empty">
    <h2>No claims here yet</h2>
    <p>Paid for something at work? Submit a claim with a photo or PDF of the receipt.</p>
  </div>`;

  const body = html`<div class="heading">
      <h1>${title}</h1>
      <a class="button primary" href="/claims/new">New claim</a>
    </div>
    ${claims.length > 0 ? html`<ul class="card claims">${claims.map(row)}</ul>` : empty}
    ${home.footnote}
    <div class="buttons">
      ${page > 1 && html`<a class="button" href="/claims?page=${page - 1}">Newer</a>`}
      ${hasOlder && html`<a class="button" href="/claims?page=${page + 1}">Older</a>`}
    </div>`;
  return { title, body };
}
