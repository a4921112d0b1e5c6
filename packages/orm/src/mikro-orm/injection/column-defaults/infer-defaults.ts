import { type EntityClass, type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { messageOf, optionsOf, supportsClass } from '@mikro-inject/entity-factory/internals';
import {
  type Configuration,
  type EntityMetadata,
  type EntityProperty,
  ReferenceKind,
  Utils,
} from '@mikro-orm/core';
import { initialisedProperties } from '../../../constructors/class-source.ts';
import { lineage } from '../../../constructors/lineage.ts';
import { type ConstructorSample, sampleConstructor } from '../../../constructors/sample-constructor.ts';
import { userClassOf } from '../building/class-plan.ts';
import { forgetInferred, isFromCache } from './cached-metadata.ts';

/**
 * MikroORM learns column defaults, nullability and types from `new Class()`, and learns nothing when
 * that throws for want of services. Returns a function that makes up for it, once for each class,
 * and tells whether MikroORM should leave the class alone.
 */
export function defaultsInference(
  config: Configuration,
  factory: EntityFactory,
): (meta: EntityMetadata) => boolean {
  const settled = new WeakMap<EntityMetadata, boolean>();
  // A base class maps its own properties, and may be discovered before or after its injected subclass.
  const injected = new Set<EntityClass>();
  const turnedOff = new Set<EntityClass>();
  const waiting = new Map<EntityClass, EntityMetadata>();

  const isTurnedOff = (entityClass: EntityClass): boolean =>
    optionsOf(factory, entityClass)?.inferDefaults === false;
  const consider = (entityClass: EntityClass): void => {
    if (!supportsClass(factory, entityClass) || factory.runsConstructor?.(entityClass) === false) return;
    for (const ancestor of lineage(entityClass))
      (isTurnedOff(entityClass) ? turnedOff : injected).add(ancestor);
  };
  for (const listed of config.get('entities')) {
    const entityClass = typeof listed === 'object' ? listed?.meta?.class : listed;
    if (typeof entityClass === 'function') consider(entityClass as EntityClass);
  }

  const settle = (meta: EntityMetadata): boolean => {
    const entityClass = userClassOf(meta);
    if (!entityClass) return false;
    if (!injected.has(entityClass) || isTurnedOff(entityClass)) consider(entityClass);
    let needsServices = isTurnedOff(entityClass);
    if (needsServices) {
      // The sample also tells an entity's own state from its services.
      const sample = attemptSample(entityClass);
      if (!('error' in sample)) forgetInferred(meta, sample);
    } else waiting.set(entityClass, meta);
    for (const ancestor of lineage(entityClass).reverse()) {
      const pending = waiting.get(ancestor);
      if (!pending) continue;
      if (injected.has(ancestor)) {
        waiting.delete(ancestor);
        const isInferred = infer(pending, ancestor, config.get('discovery').inferDefaultValues !== false);
        if (pending === meta) needsServices = isInferred;
      } else if (turnedOff.has(ancestor) && isFromCache(pending)) {
        // Its defaults were inferred for the sake of a subclass, unless MikroORM can construct it.
        const sample = attemptSample(ancestor);
        if (!('error' in sample) && sample.needsServices) forgetInferred(pending, sample);
      }
    }
    return needsServices;
  };

  return (meta) => {
    if (!settled.has(meta)) settled.set(meta, settle(meta));
    return settled.get(meta) === true;
  };
}

function attemptSample(entityClass: EntityClass): ConstructorSample | { error: unknown } {
  try {
    return sampleConstructor(entityClass);
  } catch (error) {
    return { error };
  }
}

function infer(meta: EntityMetadata, entityClass: EntityClass, inferDefaultValues: boolean): boolean {
  const props = Object.values(meta.properties);
  if (props.length === 0) return false;
  const sample = attemptSample(entityClass);
  if ('error' in sample) {
    const { error } = sample;
    const initialised = initialisedProperties(entityClass);
    const undecided = props.filter(
      (prop) => !('default' in prop || prop.defaultRaw || prop.nullable) && initialised.has(prop.name),
    );
    if (!inferDefaultValues || undecided.length === 0) return false;
    throw new MikroInjectError(
      'DEFAULTS_UNKNOWN',
      `Cannot work out the column defaults of ${meta.className}: with stand-ins for its services, its ` +
        `constructor threw "${messageOf(error)}". Give ${undecided.map((prop) => `'${prop.name}'`).join(', ')} ` +
        'an explicit `default` (or `nullable`) in the mapping, move that work out of the constructor, or ' +
        'register the class with inferDefaults false.',
      { cause: error },
    );
  }
  // MikroORM does not look at the constructor of a class that it found in the cache.
  if (!sample.needsServices && !isFromCache(meta)) return false;

  for (const prop of props) {
    const constant = sample.constant(prop.name) as EntityProperty['default'];
    if (constant === null) prop.nullable ??= true;
    else if (constant !== undefined && inferDefaultValues && prop.default === undefined)
      prop.default = constant;
    if (prop.kind !== ReferenceKind.SCALAR || prop.type != null) continue;
    const example = sample.example(prop.name);
    if (example != null) prop.type = prop.runtimeType = Utils.getObjectType(example);
  }
  return sample.needsServices;
}
