import type { Claim } from '../model/claim.ts';
import { currencies } from '../model/money.ts';
import { maxReceiptBytes, receiptFormats, tooLargeMessage } from '../model/receipt.ts';
import { type Form, field, hidden, input, select } from './fields.ts';
import { type Html, html } from './html.ts';
import type { Page } from './layout.ts';

/** For a new claim, or for an edit of `claim`. */
export function claimFormPage(form: Form, claim?: Claim): Page {
  const title = claim ? 'Edit claim' : 'New claim';
  const back = claim ? `/claims/${claim.id}` : '/claims';
  const kept = claim?.proposedReceipt() ?? claim?.receipt();
  // A browser never fills in a file again, and on an edit nothing else would make the user notice.
  const again =
    Object.keys(form.problems).length > 0 || form.notice ? 'If you chose a file, choose it again. ' : '';
  const hint = `${again}A photo or PDF, up to 10 MB. ${kept ? `Leave this empty to keep ${kept.name}.` : ''}`;
  const file = (ties: Html) => html`<input ${ties} type="file" ${!claim && 'required'}
    accept="${receiptFormats.map(({ type }) => type).join()}"
    data-max-bytes="${maxReceiptBytes}" data-too-large="${tooLargeMessage}">`;

  const body = html`<h1>${title}</h1>
    ${claim?.status === 'approved' && html`<p class="notice">This claim is approved, so an edit waits for approval too.</p>`}
    <form class="card" method="post" action="${back}${claim && '/edit'}" enctype="multipart/form-data">
      ${hidden('_csrf', form.csrf)}
      ${claim ? hidden('version', claim.version) : hidden('formId', form.typed.formId)}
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
