import type { EntityClass } from '@mikro-inject/entity-factory';
import { optionsOf } from '@mikro-inject/entity-factory/internals';
import { type EntityMetadata, type EntityProperty, ReferenceKind, Utils } from '@mikro-orm/core';
import { metaOf } from '../../entity-record.ts';
import type { Fields } from '../../private-members.ts';
import type { Binding } from '../binding.ts';

// MikroORM assigns every value to a new embeddable, even those that it passed to the constructor. The
// hydrator is therefore given copies that the taken keys can leave, and `assign` is told to skip them.

const copies = new WeakSet<object>();
const toSkip = new WeakMap<object, { data: object; keys: Set<string> }>();

export function takesOf(bound: Binding, meta: EntityMetadata): readonly string[] | undefined {
  return bound.planFor(meta) ? optionsOf(bound.factory, meta.class as EntityClass)?.takes : undefined;
}

/** A new entity's data, with a copy of each embedded value in which something is taken. */
export function withEmbeddedCopies(bound: Binding, meta: EntityMetadata, data: Fields): Fields {
  let result = data;
  for (const prop of meta.props) {
    if (prop.kind !== ReferenceKind.EMBEDDED || prop.embedded || !takesAnything(bound, prop)) continue;
    if (result === data) result = { ...data };
    const value = result[prop.name] === undefined ? unflatten(prop, result) : result[prop.name];
    if (value !== undefined) result[prop.name] = copy(prop, value);
  }
  return result;
}

/** Keeps MikroORM from assigning the values in `data` that the constructor of `embeddable` took. */
export function withholdTaken(embeddable: object, data: Fields, takes: readonly string[]): void {
  if (copies.has(data)) {
    for (const key of takes) delete data[key];
    return;
  }
  toSkip.set(embeddable, { data, keys: new Set(takes) });
}

/** Whether `assign` has come to a value that the constructor of `target` took. It is skipped once. */
export function isWithheld(target: object, key: string, data: object): boolean {
  const skipped = toSkip.get(target);
  return skipped?.data === data && skipped.keys.delete(key);
}

function embeddedIn({ embeddedProps = {} }: EntityProperty): EntityProperty[] {
  return Object.values(embeddedProps).filter((child) => child.kind === ReferenceKind.EMBEDDED);
}

function takesAnything(bound: Binding, prop: EntityProperty): boolean {
  const target = prop.targetMeta as EntityMetadata;
  return (
    (target.polymorphs ?? [target]).some((meta) => takesOf(bound, meta)?.length) ||
    embeddedIn(prop).some((child) => takesAnything(bound, child))
  );
}

function copy(prop: EntityProperty, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(prop, item));
  // An instance of the embeddable has been through its constructor already.
  if (!Utils.isObject<Fields>(value) || metaOf(value)) return value;
  const result = { ...value };
  copies.add(result);
  for (const child of embeddedIn(prop)) {
    const key = child.embedded?.[1] as string;
    if (result[key] != null) result[key] = copy(child, result[key]);
  }
  return result;
}

/** Moves values that are given as `address_city` out of `data`, into one object. */
function unflatten(prop: EntityProperty, data: Fields): object | undefined {
  let value: Fields | undefined;
  for (const child of prop.object ? [] : Object.values(prop.embeddedProps ?? {})) {
    const given =
      data[child.name] ?? (child.kind === ReferenceKind.EMBEDDED ? unflatten(child, data) : undefined);
    if (given === undefined) continue;
    value ??= {};
    value[child.embedded?.[1] as string] = given;
    delete data[child.name];
  }
  return value;
}
