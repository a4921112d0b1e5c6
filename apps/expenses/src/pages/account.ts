import type { User } from '../model/user.ts';
import { type Form, hidden, input, select } from './fields.ts';
import { html } from './html.ts';
import type { Page } from './layout.ts';
import { withNext } from './next-page.ts';

const email = html`inputmode="email" autocomplete="username" autocapitalize="none" spellcheck="false" required`;

export function signInPage(form: Form): Page {
  const body = html`<h1>Sign in</h1>
    <form class="card" method="post" action="/sign-in">
      ${hidden('_csrf', form.csrf)}${hidden('next', form.typed.next)}
      ${input(form, 'email', 'Email', email)}
      ${input(form, 'password', 'Password', html`type="password" autocomplete="current-password" required`)}
      <button class="button primary">Sign in</button>
    </form>
    <p class="hint">New here? <a href="${withNext('/sign-up', form.typed.next)}">Create an account</a>.</p>`;
  return { title: 'Sign in', body, isNarrow: true };
}

export function signUpPage(form: Form): Page {
  const password = html`type="password" autocomplete="new-password" minlength="8" required`;
  const body = html`<h1>Create an account</h1>
    <form class="card" method="post" action="/sign-up">
      ${hidden('_csrf', form.csrf)}${hidden('next', form.typed.next)}
      ${input(form, 'name', 'Name', html`autocomplete="name" maxlength="100" required`)}
      ${input(form, 'email', 'Email', email)}
      ${input(form, 'password', 'Password', password, 'At least 8 characters.')}
      <button class="button primary">Create account</button>
    </form>
    <p class="hint">The first account approves claims. Already have one? <a href="${withNext('/sign-in', form.typed.next)}">Sign in</a>.</p>`;
  return { title: 'Create an account', body, isNarrow: true };
}

export function accountPage(form: Form, user: User, isSaved: boolean): Page {
  const isIbanUnused = user.iban !== null && user.payoutMethod === 'voucher';
  const saved = isIbanUnused
    ? html`<p class="notice" role="status">Saved. You are paid by voucher: to use the IBAN, choose Bank transfer.</p>`
    : html`<p class="notice good" role="status">Saved.</p>`;
  const body = html`${isSaved && saved}
    <div>
      <h1>${user.name}</h1>
      <p class="hint">${user.email}${user.isApprover() && ' · You approve claims'}</p>
    </div>
    <form class="card" method="post" action="/account">
      ${hidden('_csrf', form.csrf)}
      ${select(form, 'payoutMethod', 'Pay me by', [
        ['voucher', 'Voucher'],
        ['bank-transfer', 'Bank transfer'],
      ])}
      ${input(form, 'iban', 'IBAN', html`autocapitalize="characters" spellcheck="false"`, 'Used only for a bank transfer.')}
      <button class="button primary">Save</button>
    </form>`;
  return { title: 'Account', body, isNarrow: true };
}
