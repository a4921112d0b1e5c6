import type { EntityClass } from '@mikro-inject/entity-factory';
import { optionsOf } from '@mikro-inject/entity-factory/internals';
import {
  EntityAssigner,
  type EntityMetadata,
  type EntityProperty,
  ReferenceKind,
  Utils,
} from '@mikro-orm/core';
import type { Binding } from '../binding.ts';

// MikroORM assigns every value to a new embeddable, even those that it passed to the constructor. The
// hydrator is therefore given copies that the taken keys can leave, and `assign` is told to skip them.

const copies = new WeakSet<object>();
const toSkip = new WeakMap<object, { data: object; keys: Set<string> }>();
let isAssignerWrapped = false;

export function takesOf(bound: Binding, meta: EntityMetadata): readonly string[] | undefined {
  return bound.planFor(meta) ? optionsOf(bound.factory, meta.class as EntityClass)?.takes : undefined;
}

/** A new entity's data, with a copy of each embedded value in which something is taken. */
export function withEmbeddedCopies(bound: Binding, meta: EntityMetadata, data: any): any {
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
export function withholdTaken(embeddable: object, data: any, takes: readonly string[]): void {
  if (copies.has(data)) {
    for (const key of takes) delete data[key];
    return;
  }
  toSkip.set(embeddable, { data, keys: new Set(takes) });
  if (isAssignerWrapped) return;
  isAssignerWrapped = true;
  const assigner: any = EntityAssigner;
  const { assignProperty } = assigner;
  assigner.assignProperty = function (
    target: object,
    key: string,
    props: unknown,
    values: object,
    options: unknown,
  ) {
    const skipped = toSkip.get(target);
    if (skipped?.data === values && skipped.keys.delete(key)) return undefined;
    return assignProperty.call(this, target, key, props, values, options);
  };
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

function copy(prop: EntityProperty, value: any): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(prop, item));
  // An instance of the embeddable has been through its constructor already.
  if (!Utils.isObject(value) || value.__meta) return value;
  const result = { ...value };
  copies.add(result);
  for (const child of embeddedIn(prop)) {
    const key = child.embedded?.[1] as string;
    if (result[key] != null) result[key] = copy(child, result[key]);
  }
  return result;
}

/** Moves values that are given as `address_city` out of `data`, into one object. */
function unflatten(prop: EntityProperty, data: any): object | undefined {
  let value: any;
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
