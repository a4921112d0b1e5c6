import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { ObjectId } from '@mikro-inject/orm/internals';

// The package does not depend on MongoDB's driver, so it learns the class from the values that it is given.
let known: object | undefined;

export function hexOf(id: ObjectId): string {
  known = id;
  return id.toHexString();
}

export function objectIdOf(hex: string): ObjectId {
  if (!known) throw new TypeError("it is not a valid 'objectId'");
  return Reflect.construct(known.constructor, [hex]);
}

/** Quotes in strings are escaped, and an object with a `$type` of its own is wrapped in an 'object'. */
const encodedObjectId = /(?<!"\$type":"object","value":)\{"\$type":"objectId"/;

/** For the outbox, whose relay may be a process that has never met the class. `encoded` is what `encode` returned. */
export function assertNoObjectId(encoded: string, what: string): void {
  if (!encodedObjectId.test(encoded)) return;
  throw new MikroInjectError(
    'UNSTORABLE_PAYLOAD',
    `Cannot store ${what} in the outbox: it holds an ObjectId, which a relay could not make again. Pass its toHexString().`,
  );
}
