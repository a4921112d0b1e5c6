import type { Claim } from '../model/claim.ts';
import { currencies, formatMoney } from '../model/money.ts';
import { maxReceiptBytes, tooLargeMessage } from '../model/receipt.ts';
import { receiptFormats } from '../model/receipt-formats.ts';
import { badgeOf, formatDay, linkTo, timeOf } from './claim-parts.ts';
import { type Form, field, hidden, input, select } from './fields.ts';
import { type Html, html } from './html.ts';
import type { Page } from './layout.ts';
import { sawClaim, seenFields, startedWithFields } from './seen.ts';

/** For a new claim, or for an edit of `claim`. */
export function claimFormPage(form: Form, claim?: Claim): Page {
  const title = claim ? 'Edit claim' : 'New claim';
  const back = claim ? `/claims/${claim.id}` : '/claims';
  const { heldFile, heldName } = form.typed;
  const kept = heldFile ? heldName : (claim?.proposedReceipt() ?? claim?.receipt())?.name;
  const hint = `A photo or PDF, up to 10 MB. ${kept ? `Leave this empty to keep ${kept}.` : ''}`;
  const file = (ties: Html) => html`<input ${ties} type="file" ${!claim && !heldFile && 'required'}
    accept="${receiptFormats.map(({ type }) => type).join()}"
    data-max-bytes="${maxReceiptBytes}" data-too-large="${tooLargeMessage}">`;

  const body = html`<h1>${title}</h1>
    ${claim?.status === 'approved' && html`<p class="notice">This claim is approved, so an edit waits for approval too.</p>`}
    ${claim && !sawClaim(form.typed, claim) && savedVersionOf(claim)}
    <form class="card" method="post" action="${back}${claim && '/edit'}" enctype="multipart/form-data">
      ${hidden('_csrf', form.csrf)}
      ${claim ? [seenFields(claim), startedWithFields(claim)] : hidden('formId', form.typed.formId)}
      ${heldFile && [hidden('heldFile', heldFile), hidden('heldName', heldName)]}
      ${input(form, 'description', 'What was it for?', html`maxlength="200" required`)}
      <div class="pair">
        ${input(form, 'amount', 'Amount', html`inputmode="decimal" autocomplete="off" required`)}
        ${select(
          form,
          'currency',
          'Currency',
          currencies.map((code) => [code, code]),
        )}
      </div>
      ${input(form, 'spentOn', 'Date', html`type="date" required`)}
      ${field(form, 'receipt', 'Receipt', file, hint)}
      <div class="buttons">
        <button class="button primary">${claim ? 'Save changes' : 'Submit claim'}</button>
        <a class="button" href="${back}">Cancel</a>
      </div>
    </form>`;
  return { title, body, isNarrow: true };
}

/** For a form that was filled in from an older version. */
function savedVersionOf(claim: Claim): Html {
  const saved = claim.proposed();
  return html`<section class="card pending">
    <div class="heading"><h2>As it is saved now</h2>${badgeOf(claim)}</div>
    <dl>
      <dt>For</dt><dd>${saved.description}</dd>
      <dt>Amount</dt><dd>${formatMoney(saved)}</dd>
      <dt>Date</dt><dd>${formatDay(saved.spentOn)}</dd>
      <dt>Receipt</dt><dd>${linkTo(claim.proposedReceipt() ?? claim.receipt())}</dd>
      <dt>Saved by</dt><dd>${claim.updatedBy.name} <small>${timeOf(claim.updatedAt)}</small></dd>
    </dl>
    <p class="hint">The form below has your changes on top of these values.</p>
  </section>`;
}
