import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { ReferenceKind, ScalarReference, Utils } from '@mikro-orm/core';
import { descriptorOf, mayHaveField } from '../class-members.ts';
import { listFor, writeItems } from '../drafts/collection-slot.ts';
import { slotsOf } from '../drafts/draft.ts';
import { sameItems } from '../drafts/item-list.ts';
import { type Change, notLoaded, type Slot } from '../drafts/slot.ts';
import { writeValue } from '../drafts/value-slot.ts';
import { entityOf } from '../linking/link.ts';
import { isLoaded, metadataOf, propertiesOf } from '../mapping.ts';
import { isBookkeeping } from '../mikro-orm/entity-state.ts';
import { unknownProperty } from '../registration.ts';
import { checkDepth, decodeValue, invalidChanges } from '../values/decode-value.ts';
import { encodeValue, keyOf, tableOf } from '../values/encode-value.ts';
import { isPlainObject } from '../values/plain-data.ts';
import { isSameValue } from '../values/same-value.ts';
import type { Place } from '../values/walk.ts';
import { ConflictError } from './conflict-error.ts';
import { keepPrimaryKeys } from './keep-primary-keys.ts';
import type { StoredChanges } from './serialize-changes.ts';

interface Step {
  readonly name: string;
  readonly to: unknown;
  readonly isConflict: boolean;
  apply(): void;
}

/**
 * Writes what `serializeChanges` stored to the same row, loaded at any later time. It does not flush.
 * If one of those properties has changed in between, it throws a `ConflictError` and writes nothing.
 * Given a draft, it makes them that draft's pending changes and leaves the entity as it is.
 */
export function applyChanges(target: object, stored: StoredChanges): void {
  const entity = entityOf(target);
  if (typeof entity !== 'object' || entity === null) {
    throw new MikroInjectError(
      'NOT_AN_ENTITY',
      `applyChanges() needs an entity, but got ${describeValue(entity)}.`,
    );
  }
  checkEnvelope(entity, stored);
  const steps = Object.entries(stored.changes).map(([name, change]) => prepare(entity, name, change));
  const conflicts = steps.filter((step) => step.isConflict).map((step) => step.name);
  if (conflicts.length > 0) throw new ConflictError(entity.constructor.name, conflicts);
  const slots = new Map(target === entity ? [] : slotsOf(target, Object.keys(stored.changes)));
  for (const { name, to, apply } of steps) {
    const slot = slots.get(name);
    if (slot) restore(slot, to);
    else apply();
  }
}

function restore(slot: Slot, value: unknown): void {
  // The draft may be older than the entity's value, which is the one that the change starts from.
  slot.pull();
  slot.write(
    slot.prop?.ref && slot.prop.kind === ReferenceKind.SCALAR ? new ScalarReference(value, true) : value,
  );
}

function checkEnvelope(entity: object, stored: StoredChanges): void {
  if (!isPlainObject(stored)) throw invalidChanges(`are ${describeValue(stored)}`);
  if (typeof stored.version !== 'number') throw invalidChanges('have no version');
  if (stored.version !== 1) {
    throw new MikroInjectError(
      'UNSUPPORTED_CHANGES_VERSION',
      `The stored changes have version ${stored.version}, but this release reads version 1. Upgrade @mikro-inject/proxy.`,
    );
  }
  if (!isPlainObject(stored.changes) || typeof stored.table !== 'string')
    throw invalidChanges('are incomplete');
  const [table, key] = [tableOf(entity), keyOf(entity)];
  if (stored.table === table && (stored.key === null || isSameValue(key, stored.key))) return;
  checkDepth(stored.key, { owner: entity, name: 'key' });
  throw new MikroInjectError(
    'CHANGES_FOR_OTHER_ENTITY',
    `The stored changes are for ${stored.table} ${JSON.stringify(stored.key)}, not for ${table} ${JSON.stringify(key)}. ` +
      'Apply them to the entity that the draft was made from.',
  );
}

function prepare(entity: object, name: string, change: Change): Step {
  if (!isPlainObject(change) || !('from' in change && 'to' in change))
    throw invalidChanges(`lack a part of ${name}`);
  const prop = propertiesOf(metadataOf(entity)).get(name);
  if (!prop && !isField(entity, name))
    throw unknownProperty(entity.constructor.name, name, 'A stored change');
  const place = { owner: entity, name, prop };
  if (!isLoaded(place) && keyOf(entity)) throw notLoaded(entity, name);

  const current: unknown = Reflect.get(entity, name);
  const to = decodeValue(change.to, place);
  keepPrimaryKeys(place, to);
  if (!prop || !Utils.isCollection<object>(current)) {
    checkDepth(change.from, place);
    return { name, to, isConflict: !isStoredAs(place, change.from), apply: () => writeValue(place, to) };
  }

  const from = decodeValue(change.from, place);
  if (!Array.isArray(from) || !Array.isArray(to) || !to.every((item) => Utils.isEntity(item))) {
    throw invalidChanges(`hold no list of entities for ${name}`);
  }
  const items = current.getItems();
  const list = listFor(prop, items);
  list.replace(to);
  return {
    name,
    to,
    isConflict: !sameItems(from, items, Boolean(prop.fixedOrder)),
    apply: () => writeItems(current, prop, list),
  };
}

function isStoredAs(place: Place, stored: unknown): boolean {
  try {
    return isSameValue(encodeValue(Reflect.get(place.owner, place.name), place), stored);
  } catch (error) {
    // The earlier value could be stored, so one that cannot is a different one.
    if (error instanceof MikroInjectError && error.code === 'UNSTORABLE_CHANGE') return false;
    throw error;
  }
}

function isField(entity: object, name: string): boolean {
  if (isBookkeeping(name)) return false;
  const prototype = Object.getPrototypeOf(entity);
  const member = descriptorOf(prototype, name);
  return member ? member.set !== undefined : Object.hasOwn(entity, name) || mayHaveField(prototype, name);
}
