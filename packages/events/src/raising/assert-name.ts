import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';

/** Types and handlers' names are stored, so they must fit every database's column. */
export function assertName(name: unknown, what: string, code: string): asserts name is string {
  if (typeof name === 'string' && /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(name)) return;
  const given = typeof name === 'string' ? JSON.stringify(name.slice(0, 40)) : describeValue(name);
  throw new MikroInjectError(
    code,
    `${what} must be a text of 1 to 200 characters, none of them a control character, but is ${given}.`,
  );
}
