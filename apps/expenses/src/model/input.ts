import { InvalidInput, Refusal } from './refusal.ts';

/** A form's fields, as the user typed them. */
export type Typed = Readonly<Record<string, string | undefined>>;

/** Runs every reader even if one refuses, so that the user hears of all mistakes at once. */
export function readAll<T extends object>(readers: { [Field in keyof T]: () => T[Field] }): T {
  const values: Partial<T> = {};
  const problems: Record<string, string> = {};
  for (const field in readers) {
    try {
      values[field] = readers[field]();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems[field] = error.message;
    }
  }
  if (Object.keys(problems).length > 0) throw new InvalidInput(problems);
  return values as T;
}

/** PostgreSQL cannot store a NUL, and a direction override would let text pose as other text. */
export function oneLine(text = ''): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
}

/** Without the marks that come along unseen when text is copied. Not for names, in which joiners have a meaning. */
export function visible(text = ''): string {
  return oneLine(text.replace(/\p{Default_Ignorable_Code_Point}/gu, ''));
}

/** For numbers: full-width characters and the digits of any script become ASCII. Unlike NFKC, it leaves ² alone. */
export function plainText(text = ''): string {
  return visible(text)
    .replace(/[\uFF01-\uFFE6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)));
}

/** Unicode keeps each script's digits together, from zero to nine. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

export function readLine(text: string | undefined, what: string, maxLength: number): string {
  const line = oneLine(text);
  if (!visible(line)) throw new Refusal(`Enter ${what}.`);
  if (line.length > maxLength) throw new Refusal(`Use at most ${maxLength} characters.`);
  return line;
}
