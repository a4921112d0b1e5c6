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

export function readLine(text: string | undefined, what: string, maxLength: number): string {
  const line = oneLine(text);
  if (!line) throw new Refusal(`Enter ${what}.`);
  if (line.length > maxLength) throw new Refusal(`Use at most ${maxLength} characters.`);
  return line;
}
