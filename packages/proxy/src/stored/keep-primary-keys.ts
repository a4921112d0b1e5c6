import { MikroInjectError } from '@mikro-inject/entity-factory';
import { Reference } from '@mikro-orm/core';
import { metadataOf } from '../mapping.ts';
import { keyPartsOf } from '../mikro-orm/entity-state.ts';
import { fingerprint } from '../values/encode-value.ts';
import { isEntityOrRef } from '../values/plain-data.ts';
import { isSameValue } from '../values/same-value.ts';
import type { Place } from '../values/walk.ts';

/** Throws if giving the place the value `to` would change the key of an entity that has one. */
export function keepPrimaryKeys(place: Place, to: unknown): void {
  const rekeyed = changesOwnKey(place, to) ? place.owner : relatedWithKeyFrom(place, to);
  if (!rekeyed) return;
  throw new MikroInjectError(
    'PRIMARY_KEY_CHANGE',
    `A stored change to ${place.owner.constructor.name}.${place.name} would rewrite the primary key of a ` +
      `${rekeyed.constructor.name}. Leave that property out of the changes, or create a new entity with the other key.`,
  );
}

function changesOwnKey(place: Place, to: unknown): boolean {
  const { owner, name, prop } = place;
  const meta = metadataOf(owner);
  // `_id` may be the field behind a mapped accessor.
  const isKey = prop
    ? prop.primary || prop.serializedPrimaryKey
    : meta?.primaryKeys.some((key) => name === `_${key}`);
  if (!isKey || !keyPartsOf(owner)) return false;
  return !isSameValue(fingerprint(Reflect.get(owner, name), place), fingerprint(to, place));
}

/** An entity whose key includes its owner gets another key when it is given to another owner. */
function relatedWithKeyFrom({ owner, prop }: Place, to: unknown): object | undefined {
  if (!prop?.mappedBy || !prop.targetMeta?.properties[prop.mappedBy]?.primary) return undefined;
  return [to]
    .flat()
    .filter((item): item is object => isEntityOrRef(item))
    .map((item) => Reference.unwrapReference(item))
    .find(
      (item) => keyPartsOf(item) && Reference.unwrapReference(Reflect.get(item, prop.mappedBy)) !== owner,
    );
}
