import type { Creation, EntityFactory } from '@mikro-inject/entity-factory';
import { optionsOf } from '@mikro-inject/entity-factory/internals';
import { type EntityProperty, Reference, ReferenceKind, Utils } from '@mikro-orm/core';
import { lineage } from '../../../constructors/lineage.ts';
import { knownSample } from '../../../constructors/sample-constructor.ts';
import { propertyForKey } from '../../metadata.ts';
import type { ClassPlan } from '../building/class-plan.ts';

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
  build: (creation: Creation) => any,
): object {
  const data: any = creation.data;
  const watched = new WatchedCreation(creation);
  let entity: any;
  let reads: Reads | undefined;
  try {
    entity = build(watched);
  } finally {
    reads = WatchedCreation.stop(watched);
  }
  for (const key of reads?.keys ?? []) {
    const prop = propertyForKey(plan.meta, key);
    if (!prop || takes.includes(key) || !isReplaced(prop, entity[key], data[key])) continue;
    if (entity[key] === knownSample(plan.entityClass)?.constant(key)) continue;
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

/** Records reads from the moment that a factory asks for `data`, which most never do. */
class WatchedCreation implements Creation {
  // An own property, so that a spread has it. A getter in an object literal is far slower to make.
  static readonly #dataProperty: PropertyDescriptor = {
    get(this: WatchedCreation) {
      if (this.#isBuilding) this.#reads ??= recordReads(this.#data);
      return this.#data;
    },
    enumerable: true,
    configurable: true,
  };

  declare readonly data: Creation['data'];
  declare readonly input?: Creation['input'];
  readonly reason: Creation['reason'];
  readonly #data: Creation['data'];
  #isBuilding = true;
  #reads: Reads | undefined;

  constructor({ reason, data, input }: Creation) {
    this.reason = reason;
    this.#data = data;
    Object.defineProperty(this, 'data', WatchedCreation.#dataProperty);
    if (input) this.input = input;
  }

  static stop(creation: WatchedCreation): Reads | undefined {
    creation.#isBuilding = false;
    creation.#reads?.stop();
    return creation.#reads;
  }
}

interface Reads {
  readonly keys: ReadonlySet<string>;
  stop(): void;
}

/** With accessors, because a Proxy could not go through `structuredClone`. */
function recordReads(data: any): Reads {
  const keys = new Set<string>();
  const values = { ...data };
  for (const key of Object.keys(values)) {
    Object.defineProperty(data, key, {
      get() {
        keys.add(key);
        return values[key];
      },
      set(value) {
        values[key] = value;
      },
    });
  }
  return {
    keys,
    stop() {
      for (const key of Object.keys(values)) {
        if (Object.hasOwn(data, key))
          Reflect.defineProperty(data, key, { value: values[key], writable: true });
      }
    },
  };
}

function isReplaced(prop: EntityProperty, held: any, raw: any): boolean {
  if (held == null || raw === undefined || prop.hydrate === false || (prop.getter && !prop.setter))
    return false;
  if (prop.kind === ReferenceKind.SCALAR)
    return differs(prop.ref ? Reference.unwrapReference(held) : held, raw);
  if (prop.kind !== ReferenceKind.EMBEDDED || prop.array) return false;
  return Object.keys(raw ?? {}).some((key) => held[key] != null && differs(held[key], raw[key]));
}

function differs(held: any, raw: any): boolean {
  // MikroORM makes a date of a string too.
  if (typeof held.getTime === 'function' && raw !== null) return held.getTime() !== new Date(raw).getTime();
  return !Utils.equals(held, raw);
}
