import type { ObjectId } from '@mikro-inject/orm/internals';

/** For a process that reads an ObjectId from the outbox before it has met one. `new ObjectId(id)` takes it. */
class StoredObjectId implements ObjectId {
  readonly id: Buffer;

  constructor(hex: string) {
    this.id = Buffer.from(hex, 'hex');
  }

  toHexString(): string {
    return this.id.toString('hex');
  }

  toString(): string {
    return this.toHexString();
  }

  toJSON(): string {
    return this.toHexString();
  }

  equals(other: unknown): boolean {
    return String(other).toLowerCase() === this.toHexString();
  }
}

// The package does not depend on MongoDB's driver, so it learns the class from the values that it is given.
let known: object | undefined;

export const isStoredObjectId = (value: object): value is StoredObjectId => value instanceof StoredObjectId;

export function hexOf(id: ObjectId): string {
  if (!isStoredObjectId(id)) known = id;
  return id.toHexString();
}

export function objectIdOf(hex: string): ObjectId {
  return Reflect.construct(known?.constructor ?? StoredObjectId, [hex]);
}
