import { isServiceProperty } from '@mikro-inject/entity-factory/internals';
import { descriptorOf, memberNames, prototypesOf } from '../class-members.ts';
import { attach, forwarder } from '../linking/attach.ts';
import type { Pair } from '../linking/link.ts';
import { isToMany, metadataOf, propertiesOf } from '../mapping.ts';
import { isBookkeeping } from '../mikro-orm/entity-state.ts';
import { copyValue } from '../values/copy-value.ts';
import { isPlainData } from '../values/plain-data.ts';
import { CollectionSlot } from './collection-slot.ts';
import { Draft } from './draft.ts';
import type { Slot } from './slot.ts';
import { syncingMembers } from './syncing-members.ts';
import { ValueSlot } from './value-slot.ts';

export function attachDraft(pair: Pair): void {
  const { entity, proxy, registration } = pair;
  const properties = propertiesOf(metadataOf(entity));
  const slots = new Map<string, Slot>();
  const members = new Map<string, PropertyDescriptor>();

  for (const name of new Set([...properties.keys(), ...unmappedData(pair)])) {
    if (!properties.has(name) && isBackingField(pair, name)) continue;
    const prop = properties.get(name);
    const accessor = accessorOf(pair, name);
    slots.set(
      name,
      prop && isToMany(prop) ? new CollectionSlot(pair, prop) : new ValueSlot(pair, name, prop, accessor),
    );
    const enumerable = Boolean(prop) || Object.prototype.propertyIsEnumerable.call(entity, name);
    members.set(name, forwarder(registration, name, enumerable));
  }

  for (const name of fieldsOf(entity)) {
    if (slots.has(name) || registration.overrides.has(name)) continue;
    if (Object.getOwnPropertyDescriptor(proxy, name)?.value !== undefined) continue;
    // What is left is a service that the proxy was not given itself, or a backing field.
    const value: unknown = Reflect.get(entity, name);
    const own = isPlainData(value) ? copyValue(value, { owner: entity, name }) : value;
    members.set(name, { value: own, writable: true });
  }

  for (const [name, member] of syncingMembers(pair)) {
    members.set(name, { ...member, enumerable: members.get(name)?.enumerable ?? false });
  }
  attach(new Draft(pair, slots), members);
  for (const slot of slots.values()) slot.pull();
}

/** State that MikroORM does not map, such as what a reconstitutor loads. */
function unmappedData(pair: Pair): string[] {
  const { entity, proxy, registration } = pair;
  const { syncProperties, entityClass } = registration;
  const held = fieldsOf(entity).filter((name) => !isService(pair, name));
  const declared = Object.keys(proxy).filter(
    (name) =>
      !Object.hasOwn(entity, name) &&
      Reflect.get(proxy, name) === undefined &&
      registration.isEntityField(name),
  );
  // With no mapping to go by, each accessor is taken for a property.
  const accessors = metadataOf(entity)
    ? []
    : memberNames(prototypesOf(entityClass.prototype)).filter((name) => accessorOf(pair, name));
  return [...held, ...declared, ...accessors, ...(syncProperties === 'all' ? [] : syncProperties)];
}

function isService({ entity, proxy }: Pair, name: string): boolean {
  const value: unknown = Reflect.get(entity, name);
  if (value === undefined) return !isPlainData(Object.getOwnPropertyDescriptor(proxy, name)?.value);
  // Injection makes the fields that a constructor wrote non-enumerable.
  const isHidden = !Object.prototype.propertyIsEnumerable.call(entity, name);
  return typeof value === 'function' || (isHidden && !isPlainData(value));
}

/** `_title` behind a tracked `title` would otherwise be reported and written a second time. */
function isBackingField(pair: Pair, name: string): boolean {
  const meta = metadataOf(pair.entity);
  const front = name.slice(1);
  return (
    name.startsWith('_') && (!meta || propertiesOf(meta).has(front)) && accessorOf(pair, front) !== undefined
  );
}

function accessorOf({ entity, registration }: Pair, name: string): PropertyDescriptor | undefined {
  const { prototype } = registration.entityClass;
  if (isServiceProperty(prototype, name)) return undefined;
  const descriptor = descriptorOf(prototype, name);
  return descriptor?.get && descriptor.set && !Object.hasOwn(entity, name) ? descriptor : undefined;
}

function fieldsOf(entity: object): string[] {
  return Object.getOwnPropertyNames(entity).filter((name) => !isBookkeeping(name));
}
