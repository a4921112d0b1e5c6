import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import { encode, maxBytes, Unstorable } from '../payload/encode.ts';

/** The stored form of what the `carry` option returns for a flush of `em`. Undefined if there is nothing to carry. */
export function carriedBy(
  carry: ((em: EntityManager) => unknown) | undefined,
  em: EntityManager,
): string | undefined {
  const value = carry?.(em);
  if (value === undefined) return undefined;
  try {
    const text = encode(value);
    if (Buffer.byteLength(text) <= maxBytes) return text;
  } catch (error) {
    if (!(error instanceof Unstorable)) throw error;
    throw refusal(
      `carried${error.path} is ${error.message}. Return plain data at once, and an entity's key in place of the entity`,
    );
  }
  throw refusal(`it takes more than ${maxBytes} bytes. Return less`);
}

function refusal(problem: string): MikroInjectError {
  return new MikroInjectError(
    'UNSTORABLE_PAYLOAD',
    `Cannot keep what the carry option of publishing() returned: ${problem}.`,
  );
}
