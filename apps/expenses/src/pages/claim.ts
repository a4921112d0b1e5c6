import { friendlyFormatIBAN } from 'ibantools';
import type { Claim } from '../model/claim.ts';
import type { ClaimAction, ClaimEvent } from '../model/claim-event.ts';
import { formatMoney } from '../model/money.ts';
import type { Receipt } from '../model/receipt.ts';
import { amountOf, badgeOf, formatDay, type HomeAmounts, linkTo, timeOf } from './claim-parts.ts';
import { type Form, hidden } from './fields.ts';
import { type Content, type Html, html } from './html.ts';
import type { Page } from './layout.ts';
import { seenFields } from './seen.ts';

const actions: Record<ClaimAction, string> = {
  submitted: 'submitted the claim',
  edited: 'edited the claim',
  approved: 'approved the claim',
  rejected: 'rejected the claim',
  'edit-proposed': 'proposed an edit',
  'edit-approved': 'approved the edit',
  'edit-discarded': 'discarded the edit',
  paid: 'paid the claim',
};

export function claimPage(form: Form, claim: Claim, home: HomeAmounts): Page {
  const may = claim.may();
  const { payout, pendingEdit } = claim;
  const receipt = claim.receipt();
  const account = claim.owner.bankAccount();
  const payTo =
    account === null ? `Voucher to ${claim.owner.email}` : `Account ${friendlyFormatIBAN(account)}`;
  const seenPayTo = form.typed.payTo ?? payTo;
  const button = (action: string, label: string, style = '', question = '') =>
    html`<form method="post" action="/claims/${claim.id}/${action}" data-confirm="${question}">
      ${hidden('_csrf', form.csrf)}${seenFields(claim)}${action === 'pay' && hidden('payTo', payTo)}
      <button class="button ${style}">${label}</button>
    </form>`;

  const method = account === null ? 'voucher' : 'bank transfer';
  const target = account === null ? '' : ` to the account ending in ${account.slice(-4)}`;
  const payQuestion = `Pay ${claim.owner.name} ${formatMoney(claim)} by ${method}${target}? This cannot be undone.`;

  const edit = html`<section class="card pending">
    <h2>This edit is waiting for approval</h2>
    ${changesOf(claim)}
    <div class="buttons">
      ${may.decide && button('approve', 'Approve edit', 'primary')}
      ${may.discardEdit && button('discard-edit', 'Discard edit')}
    </div>
  </section>`;

  const body = html`<div class="heading"><h1>${claim.description}</h1>${badgeOf(claim)}</div>
    ${pendingEdit && edit}
    <div class="columns">
      <section class="card">
        ${amountOf(claim, home)}
        <dl>
          <dt>Claimed by</dt><dd>${claim.owner.name} <small>${claim.owner.email}</small></dd>
          <dt>Date</dt><dd>${formatDay(claim.spentOn)}</dd>
          <dt>Receipt</dt><dd>${linkTo(receipt)}</dd>
          ${claim.status === 'approved' && html`<dt>Pay to</dt><dd>${seenPayTo === payTo ? payTo : changeOf(seenPayTo, payTo)}</dd>`}
          ${payout && html`<dt>Paid by</dt><dd>${payout.describe()}${!payout.sentAt && ' (not sent yet)'}</dd>`}
        </dl>
        <div class="buttons">
          ${may.decide && !pendingEdit && [button('approve', 'Approve', 'primary'), button('reject', 'Reject')]}
          ${may.pay && button('pay', `Pay by ${method}`, 'primary', payQuestion)}
          ${may.edit && html`<a class="button" href="/claims/${claim.id}/edit">Edit</a>`}
          ${may.delete && button('delete', 'Delete', 'danger', 'Delete this claim and its receipt?')}
        </div>
      </section>
      ${receipt && previewOf(receipt)}
      <section class="card"><h2>History</h2><ol class="history">${claim.history.map(lineOf)}</ol></section>
    </div>
    ${home.footnote}`;
  return { title: claim.description, body };
}

function changesOf(claim: Claim): Html {
  const proposed = claim.proposed();
  const rows: [string, Content, Content][] = [
    ['For', claim.description, proposed.description],
    ['Amount', formatMoney(claim), formatMoney(proposed)],
    ['Date', formatDay(claim.spentOn), formatDay(proposed.spentOn)],
    ['Receipt', linkTo(claim.receipt()), linkTo(claim.proposedReceipt() ?? claim.receipt())],
  ];
  const changed = rows.filter(([, from, to]) => String(from) !== String(to));
  return html`<dl>${changed.map(([name, from, to]) => html`<dt>${name}</dt><dd>${changeOf(from, to)}</dd>`)}</dl>`;
}

function changeOf(from: Content, to: Content): Html {
  return html`<del>${from}</del> → <ins>${to}</ins>`;
}

function previewOf({ id, mediaType }: Receipt): Html {
  const isDrawn = /^image\/(?!heic|tiff)/.test(mediaType);
  const preview = isDrawn ? html`<img src="/receipts/${id}" alt="The receipt">` : 'Open the receipt';
  return html`<a class="card preview" href="/receipts/${id}">${preview}</a>`;
}

function lineOf({ createdBy, action, createdAt }: ClaimEvent): Html {
  return html`<li><b>${createdBy.name}</b> ${actions[action]} <small>${timeOf(createdAt)}</small></li>`;
}
