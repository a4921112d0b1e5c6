import { isDeepStrictEqual } from 'node:util';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { type EntityProperty, ReferenceKind, ScalarReference, Utils } from '@mikro-orm/core';
import { descriptorOf, possibleFields } from '../class-members.ts';
import { notLoaded, sameItems, writeItems } from '../drafts/collection-slot.ts';
import { slotsOf } from '../drafts/draft.ts';
import type { Change, Slot } from '../drafts/slot.ts';
import { writeValue } from '../drafts/value-slot.ts';
import { entityOf } from '../linking/link.ts';
import { isLoaded, metadataOf, propertiesOf } from '../mapping.ts';
import { isPlainObject } from '../plain-data.ts';
import { unknownProperty } from '../registration.ts';
import { ConflictError } from './conflict-error.ts';
import { decodeValue, invalidChanges } from './decode-value.ts';
import { encodeValue, keyOf, tableOf } from './encode-value.ts';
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
  if (stored.table === table && (stored.key === null || isDeepStrictEqual(stored.key, key))) return;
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
  if (!isLoaded(entity, name, prop) && keyOf(entity)) throw notLoaded(entity, name);

  const current: unknown = Reflect.get(entity, name);
  const to = decodeValue(change.to, prop, entity);
  if (!prop || !Utils.isCollection<object>(current)) {
    const isConflict = !isStoredAs(entity, name, prop, change.from);
    return { name, to, isConflict, apply: () => writeValue(entity, name, prop, to) };
  }

  const items = current.getItems();
  if (!Array.isArray(change.from) || !Array.isArray(to) || !to.every((item) => Utils.isEntity(item))) {
    throw invalidChanges(`hold no list of entities for ${name}`);
  }
  const before = change.from.map((item) => decodeValue(item, prop, entity));
  return {
    name,
    to,
    isConflict: !sameItems(before, items, prop),
    apply: () => writeItems(current, prop, items, to),
  };
}

function isStoredAs(
  entity: object,
  name: string,
  prop: EntityProperty | undefined,
  stored: unknown,
): boolean {
  try {
    return isDeepStrictEqual(encodeValue(Reflect.get(entity, name), prop, entity, name), stored);
  } catch (error) {
    // The earlier value could be stored, so one that cannot is a different one.
    if (error instanceof MikroInjectError && error.code === 'UNSTORABLE_CHANGE') return false;
    throw error;
  }
}

function isField(entity: object, name: string): boolean {
  if (name.startsWith('__')) return false;
  const prototype = Object.getPrototypeOf(entity);
  const member = descriptorOf(prototype, name);
  return member
    ? member.set !== undefined
    : Object.hasOwn(entity, name) || possibleFields(prototype).has(name);
}
