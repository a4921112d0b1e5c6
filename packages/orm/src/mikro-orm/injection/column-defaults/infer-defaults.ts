import { type EntityClass, type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { messageOf, optionsOf, supportsClass } from '@mikro-inject/entity-factory/internals';
import { type Configuration, type EntityMetadata, ReferenceKind, Utils } from '@mikro-orm/core';
import { initialisedProperties } from '../../../constructors/class-source.ts';
import { lineage } from '../../../constructors/lineage.ts';
import { type ConstructorSample, sampleConstructor } from '../../../constructors/sample-constructor.ts';
import { userClassOf } from '../building/class-plan.ts';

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
  const waiting = new Map<EntityClass, EntityMetadata>();

  const isTurnedOff = (entityClass: EntityClass): boolean =>
    optionsOf(factory, entityClass)?.inferDefaults === false;
  const consider = (entityClass: EntityClass): void => {
    if (!supportsClass(factory, entityClass) || factory.runsConstructor?.(entityClass) === false) return;
    if (isTurnedOff(entityClass)) return;
    for (const ancestor of lineage(entityClass)) injected.add(ancestor);
  };
  for (const listed of config.get('entities') as any[]) {
    const entityClass = typeof listed === 'function' ? listed : listed?.meta?.class;
    if (entityClass) consider(entityClass);
  }

  const settle = (meta: EntityMetadata): boolean => {
    const entityClass = userClassOf(meta);
    if (!entityClass) return false;
    if (isTurnedOff(entityClass)) {
      // The sample also tells an entity's own state from its services.
      attemptSample(entityClass);
      return true;
    }
    if (!injected.has(entityClass)) consider(entityClass);
    waiting.set(entityClass, meta);
    let needsServices = false;
    for (const ancestor of lineage(entityClass).reverse()) {
      const pending = waiting.get(ancestor);
      if (!pending || !injected.has(ancestor)) continue;
      waiting.delete(ancestor);
      needsServices =
        infer(pending, ancestor, config.get('discovery').inferDefaultValues !== false) && pending === meta;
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
  if (!sample.needsServices) return false;

  for (const prop of props) {
    const constant: any = sample.constant(prop.name);
    if (constant === null) prop.nullable ??= true;
    else if (constant !== undefined && inferDefaultValues && prop.default === undefined)
      prop.default = constant;
    if (prop.kind !== ReferenceKind.SCALAR || prop.type != null) continue;
    const example = sample.example(prop.name);
    if (example != null) prop.type = prop.runtimeType = Utils.getObjectType(example) as any;
  }
  return true;
}
