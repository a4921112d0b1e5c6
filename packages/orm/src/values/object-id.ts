/** MongoDB's `ObjectId`, as far as we use it. No package depends on the driver. */
export interface ObjectId {
  toHexString(): string;
}

/** Tells it as the driver does, which holds for every copy and release of the driver. */
export function isObjectId(value: unknown): value is ObjectId {
  return (
    typeof value === 'object' &&
    value !== null &&
    '_bsontype' in value &&
    value._bsontype === 'ObjectId' &&
    'toHexString' in value
  );
}
