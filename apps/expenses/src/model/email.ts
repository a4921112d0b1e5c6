import validator from 'validator';
import { oneLine, visible } from './input.ts';
import { Refusal } from './refusal.ts';

/** The address alone, also out of `Ada <ada@example.com>` or a `mailto:` link, but not out of a list. */
export function normalEmail(typed: string | undefined): string {
  return visible(typed)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(?![^@]*@.*[,;])[^<]*<([^<>]+)>$/, '$1')
    .replace(/^mailto:/, '')
    .trim();
}

export function readEmail(typed: string | undefined): string {
  const email = normalEmail(typed);
  if (validator.isEmail(email)) return email;
  const [stray] = /[\s,;]/.exec(email) ?? [];
  const cause = stray ? `An address cannot have ${stray === ' ' ? 'a space' : `“${stray}”`} in it. ` : '';
  throw new Refusal(`${cause}Enter an email address, like ada@example.com.`);
}

/** Release 0.1 stored an address nearly as it was typed, and those accounts can still sign in. */
export function storedFormsOf(typed: string | undefined): string[] {
  return [normalEmail(typed), oneLine(typed).toLowerCase().normalize()];
}
