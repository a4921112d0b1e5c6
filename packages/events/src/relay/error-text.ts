import { inspect } from 'node:util';

const maxLength = 4000;
const maxErrors = 10;

interface Part {
  readonly label: string;
  readonly error: unknown;
}

/** For the `error` column: the stack of what was thrown, and of each error behind it. */
export function errorText(thrown: unknown): string {
  const texts = partsOf(thrown).map(({ label, error }) => label + textOf(error, true));
  // The shortest go first, so that what they leave over goes to the others.
  let room = maxLength - texts.length + 1;
  const byLength = texts
    .map((text, index) => ({ text, index }))
    .sort((a, b) => a.text.length - b.text.length);
  for (const [done, { text, index }] of byLength.entries()) {
    const kept = text.slice(0, Math.floor(room / (texts.length - done)));
    texts[index] = kept;
    room -= kept.length;
  }
  return texts.join('\n').replace(/[\0\p{Cs}]/gu, '\uFFFD');
}

/** The messages alone, on one line. */
export function errorSummary(thrown: unknown): string {
  return partsOf(thrown)
    .map(({ error }) => textOf(error, false))
    .filter(Boolean)
    .join(': ');
}

/** Level by level, so that a long list of errors does not crowd out a cause. */
function partsOf(thrown: unknown): Part[] {
  const parts: Part[] = [{ label: '', error: thrown }];
  const add = (label: string, error: unknown) => {
    if (parts.length < maxErrors && !parts.some((part) => part.error === error)) parts.push({ label, error });
  };
  for (const { error } of parts) {
    const [cause, errors] = [read(error, 'cause'), read(error, 'errors')];
    if (cause !== undefined) add('Caused by: ', cause);
    if (!Array.isArray(errors)) continue;
    for (const [index, one] of errors.slice(0, maxErrors / 2).entries())
      add(`Error ${index + 1} of ${errors.length}: `, one);
  }
  return parts;
}

/** An error's other properties are left out: those of an HTTP client's hold its credentials. */
function textOf(error: unknown, withStack: boolean): string {
  if (typeof error === 'string') return error;
  const [stack, message] = [read(error, 'stack'), read(error, 'message')];
  if (typeof message !== 'string') return inspect(error, { depth: 0, customInspect: false });
  return withStack && typeof stack === 'string' && stack.includes(message) ? stack : message;
}

function read(error: unknown, name: string): unknown {
  try {
    return Object(error)[name];
  } catch {
    // A getter that throws must not keep the failure from being recorded.
    return undefined;
  }
}
