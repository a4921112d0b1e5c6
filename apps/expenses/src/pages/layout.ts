import type { User } from '../model/user.ts';
import { type Form, hidden } from './fields.ts';
import { type Html, html } from './html.ts';

export interface Page {
  readonly title: string;
  readonly body: Html;
  readonly isNarrow?: boolean;
}

export function layout({ title, body, isNarrow }: Page, visit?: { user: User | null; form: Form }): Html {
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Expenses</title>
  <link rel="icon" href="/icon.svg">
  <link rel="stylesheet" href="/style.css">
  <script type="module" src="/forms.js"></script>
</head>
<body>
  <header>
    <a class="brand" href="/"><img src="/icon.svg" alt="" width="26" height="26"><span>Expenses</span></a>
    ${visit?.user && navigation(visit.form)}
  </header>
  <main class="${isNarrow && 'narrow'}">
    ${visit?.form.notice && html`<p class="notice" role="alert">${visit.form.notice}</p>`}
    ${body}
  </main>
</body>
</html>`;
}

function navigation(form: Form): Html {
  return html`<nav>
    <a href="/claims">Claims</a>
    <a href="/account">Account</a>
    <form method="post" action="/sign-out">${hidden('_csrf', form.csrf)}<button>Sign out</button></form>
  </nav>`;
}

export function messagePage(title: string, message: string): Page {
  const body = html`<div class="card empty">
    <h1>${title}</h1>
    <p>${message}</p>
    <a class="button" href="/claims">Go to the claims</a>
  </div>`;
  return { title, body, isNarrow: true };
}
