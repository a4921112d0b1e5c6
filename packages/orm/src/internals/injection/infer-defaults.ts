import { type EntityClass, type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { messageOf, supportsClass } from '@mikro-inject/entity-factory/internals';
import { type Configuration, type EntityMetadata, ReferenceKind, Utils } from '@mikro-orm/core';
import { initialises, lineage } from '../../constructors/class-source.ts';
import { type ConstructorSample, sampleConstructor } from '../../constructors/sample-constructor.ts';
import { userClassOf } from './class-plan.ts';

/**
 * MikroORM learns column defaults, nullability and types from `new Class()`, and learns nothing when
 * that throws for want of services. Returns a function that makes up for it, once for each class,
 * and tells whether it had to.
 */
export function defaultsInference(
  config: Configuration,
  factory: EntityFactory,
): (meta: EntityMetadata) => boolean {
  const seen = new WeakSet<EntityMetadata>();
  // A base class maps its own properties, and may be discovered before or after its injected subclass.
  const injected = new Set<EntityClass>();
  const waiting = new Map<EntityClass, EntityMetadata>();

  const consider = (entityClass: EntityClass): void => {
    if (!supportsClass(factory, entityClass) || factory.runsConstructor?.(entityClass) === false) return;
    for (const ancestor of lineage(entityClass)) injected.add(ancestor);
  };
  for (const listed of config.get('entities') as any[]) {
    const entityClass = typeof listed === 'function' ? listed : listed?.meta?.class;
    if (entityClass) consider(entityClass);
  }

  return (meta) => {
    const entityClass = userClassOf(meta);
    if (!entityClass || seen.has(meta)) return false;
    seen.add(meta);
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
}

function infer(meta: EntityMetadata, entityClass: EntityClass, inferDefaultValues: boolean): boolean {
  const props = Object.values(meta.properties);
  if (props.length === 0) return false;
  let sample: ConstructorSample;
  try {
    sample = sampleConstructor(entityClass);
  } catch (error) {
    const undecided = props.filter(
      (prop) =>
        !('default' in prop || prop.defaultRaw || prop.nullable) && initialises(entityClass, prop.name),
    );
    if (!inferDefaultValues || undecided.length === 0) return false;
    throw new MikroInjectError(
      'DEFAULTS_UNKNOWN',
      `Cannot work out the column defaults of ${meta.className}: with stand-ins for its services, its ` +
        `constructor threw "${messageOf(error)}". Give ${undecided.map((prop) => `'${prop.name}'`).join(', ')} ` +
        'an explicit `default` (or `nullable`) in the mapping, or move that work out of the constructor.',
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
