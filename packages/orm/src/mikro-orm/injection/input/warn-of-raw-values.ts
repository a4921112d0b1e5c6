import { types } from 'node:util';
import type { Creation, EntityFactory } from '@mikro-inject/entity-factory';
import { optionsOf } from '@mikro-inject/entity-factory/internals';
import { type EntityProperty, ReferenceKind, Utils } from '@mikro-orm/core';
import { lineage } from '../../../constructors/lineage.ts';
import { attemptRead, knownSample } from '../../../constructors/sample-constructor.ts';
import { propertyForKey } from '../../metadata.ts';
import type { Fields, OpenEntity } from '../../private-members.ts';
import type { ClassPlan } from '../building/class-plan.ts';
import { watchReads } from './watch-reads.ts';

const warnedOf = new WeakMap<ClassPlan, Set<string>>();
const checkedForAncestors = new WeakSet<ClassPlan>();

/**
 * Runs `build`, and warns if the instance holds something that was derived from a value in
 * `creation.data` and that MikroORM is about to replace with that same value. Only what the factory read
 * can have been derived, which tells it from a default that the data overrides.
 */
export function watchingForOverwrites(
  plan: ClassPlan,
  creation: Creation,
  takes: readonly string[],
  build: (creation: Creation) => OpenEntity,
): OpenEntity {
  const { result: entity, keys } = watchReads(creation, build);
  for (const key of keys ?? []) {
    const prop = propertyForKey(plan.meta, key);
    if (!prop || takes.includes(key)) continue;
    const held = attemptRead(entity, key);
    if (!isReplaced(prop, held, creation.data[key])) continue;
    if (held === knownSample(plan.entityClass)?.constant(key)) continue;
    const warned = warnedOf.get(plan) ?? new Set();
    if (warned.has(key)) continue;
    warnedOf.set(plan, warned.add(key));
    warn(
      `${plan.meta.className} derived '${key}' from its data, and MikroORM is about to overwrite that with the ` +
        `raw value. Declare takes: ['${key}'] in its registration, and read it from creation.input.`,
    );
  }
  return entity;
}

/** For a class that declares no `takes`: it may well have inherited a constructor that wants some. */
export function warnOfInheritedTakes(factory: EntityFactory, plan: ClassPlan): void {
  if (checkedForAncestors.has(plan)) return;
  checkedForAncestors.add(plan);
  for (const ancestor of lineage(plan.entityClass).slice(1)) {
    const keys = optionsOf(factory, ancestor)?.takes?.map((key) => `'${key}'`);
    if (!keys?.length) continue;
    warn(
      `${plan.meta.className} extends ${ancestor.name}, which takes ${keys.join(', ')}, but declares no takes ` +
        'itself, so MikroORM assigns the raw values. Declare them in its registration too, or an empty list ' +
        'if that is what you want.',
    );
    return;
  }
}

function warn(message: string): void {
  process.emitWarning(message, { type: 'MikroInjectWarning', code: 'RAW_VALUE_ASSIGNED' });
}

function isReplaced(prop: EntityProperty, held: unknown, raw: unknown): boolean {
  if (held == null || raw === undefined || prop.hydrate === false || (prop.getter && !prop.setter))
    return false;
  if (prop.kind === ReferenceKind.SCALAR)
    return differs(Utils.isScalarReference(held) ? held.unwrap() : held, raw);
  if (prop.kind !== ReferenceKind.EMBEDDED || prop.array) return false;
  const values: Fields = Object(held);
  return Object.entries(raw ?? {}).some(([key, value]) => values[key] != null && differs(values[key], value));
}

function differs(held: unknown, raw: unknown): boolean {
  // MikroORM makes a date of a string too.
  if (types.isDate(held) && raw !== null) return held.getTime() !== new Date(raw as string).getTime();
  return !Utils.equals(held, raw);
}
