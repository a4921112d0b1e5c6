import { hasClassSyntax } from './source-of.ts';

/** Says what kind of thing a value is without printing it, since it may be a secret. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'function') {
    const kind = hasClassSyntax(value) ? 'class' : 'function';
    return value.name ? `the ${kind} ${value.name}` : `an anonymous ${kind}`;
  }
  if (typeof value !== 'object') return `a ${typeof value}`;
  const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return className && className !== 'Object' ? `an instance of ${className}` : 'a plain object';
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  if (isError(thrown)) return thrown.message;
  return typeof thrown === 'string' ? thrown : describeValue(thrown);
}

/** Under Jest, what Node itself throws comes from another realm. */
function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}
