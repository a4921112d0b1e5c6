import type { EntityClass, EntityFactory } from '@mikro-inject/entity-factory';
import {
  anyServiceProperties,
  isStandIn,
  StandIns,
  withStandInServices,
} from '@mikro-inject/entity-factory/internals';
import { type Configuration, type EntityMetadata, ReferenceKind, Utils } from '@mikro-orm/core';
import { userClassOf } from '../injection/building/class-plan.ts';
import { declareSuppliers } from './suppliers.ts';

type Inference = (meta: EntityMetadata) => boolean;

/**
 * MikroORM takes column defaults from `new Class()`, at a time when a service property has nothing to give, or
 * has another ORM's service. Extends `inference`, which tells whether MikroORM should leave a class alone, to
 * the constructors that read one.
 */
export function inferringWithoutServices(
  config: Configuration,
  factory: EntityFactory,
  inference: Inference,
): Inference {
  // One constructor may call another's, of a class that discovery has not reached yet.
  for (const listed of config.get('entities')) {
    const entityClass = typeof listed === 'object' ? listed?.meta?.class : listed;
    if (typeof entityClass === 'function') declareSuppliers(factory, entityClass as EntityClass);
  }
  const settled = new WeakMap<EntityMetadata, boolean>();
  const settle = (meta: EntityMetadata): boolean => {
    const entityClass = userClassOf(meta);
    if (entityClass) declareSuppliers(factory, entityClass);
    if (!entityClass || !anyServiceProperties()) return inference(meta);
    if (withStandInServices(new StandIns(), () => inference(meta))) return true;
    return infer(meta, entityClass, config.get('discovery').inferDefaultValues !== false);
  };
  return (meta) => {
    if (!settled.has(meta)) settled.set(meta, settle(meta));
    return settled.get(meta) === true;
  };
}

/**
 * The schema should be the one that the class had with a global in place of each property. There
 * `clock.now()` worked and left the defaults to be seen, and `hasher.hash(undefined)` threw and hid them.
 */
function infer(meta: EntityMetadata, entityClass: EntityClass, inferDefaultValues: boolean): boolean {
  const standIns = new StandIns({ refusesUndefined: true });
  const started = Date.now();
  const first = attempt(entityClass, standIns);
  if (!standIns.wereGiven) return false;
  if (!first) return true;
  // Services that answer otherwise show which values they decide.
  const reruns = [standIns, standIns.yielding(undefined)].flatMap((each) => attempt(entityClass, each) ?? []);

  for (const prop of Object.values(meta.properties)) {
    const value = read(first, prop.name);
    if (value === undefined || isStandIn(value)) continue;
    const isNow = typeof value === 'number' && value >= started && value <= Date.now();
    const isConstant = !isNow && reruns.every((other) => read(other, prop.name) === value);
    if (value === null) {
      if (isConstant) prop.nullable ??= true;
      continue;
    }
    if (isConstant && inferDefaultValues && prop.default === undefined)
      Object.assign(prop, { default: value });
    if (prop.kind !== ReferenceKind.SCALAR || prop.type != null) continue;
    const type = Utils.getObjectType(value);
    Object.assign(prop, { type, runtimeType: type });
  }
  return true;
}

function attempt(entityClass: EntityClass, standIns: StandIns): object | undefined {
  try {
    return withStandInServices(standIns, () => Reflect.construct(entityClass, []));
  } catch {
    return undefined;
  }
}

function read(instance: object, name: string): unknown {
  try {
    return withStandInServices(new StandIns(), () => Reflect.get(instance, name));
  } catch {
    return undefined;
  }
}
