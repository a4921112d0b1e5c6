import type { Typed } from '../model/input.ts';
import { type Content, type Html, html } from './html.ts';

export interface Form {
  readonly csrf: string;
  readonly typed: Typed;
  readonly problems: Readonly<Record<string, string>>;
  /** About the form as a whole. */
  readonly notice?: string;
}

export function hidden(name: string, value: string | number | undefined): Html {
  return html`<input type="hidden" name="${name}" value="${value}">`;
}

/** A label, a control and its message. `control` receives the attributes that tie the three together. */
export function field(
  form: Form,
  name: string,
  label: string,
  control: (ties: Html) => Html,
  hint?: Content,
): Html {
  const problem = form.problems[name];
  const note = problem ?? hint;
  const ties = html`id="${name}" name="${name}" ${note && html`aria-describedby="${name}-note"`}
    ${problem && html`aria-invalid="true"`}`;
  return html`<div class="field">
    <label for="${name}">${label}</label>
    ${control(ties)}
    ${note && html`<p id="${name}-note" ${problem ? html`class="problem" role="alert"` : html`class="hint"`}>${note}</p>`}
  </div>`;
}

export function input(form: Form, name: string, label: string, attributes: Html, hint?: Content): Html {
  const value = name === 'password' ? '' : form.typed[name];
  return field(form, name, label, (ties) => html`<input ${ties} value="${value}" ${attributes}>`, hint);
}

export function select(form: Form, name: string, label: string, options: [string, string][]): Html {
  const option = ([value, text]: [string, string]) =>
    html`<option value="${value}" ${value === form.typed[name] && 'selected'}>${text}</option>`;
  return field(form, name, label, (ties) => html`<select ${ties}>${options.map(option)}</select>`);
}
