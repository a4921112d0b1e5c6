import { EntityHelper, type EntityMetadata } from '@mikro-orm/core';
import type { Fields, OpenEntity } from '../../private-members.ts';
import { ormMajor } from '../../require-internals.ts';
import { hasOwnGetter } from '../resetting/reset-accessor.ts';
import { deferAccessors, ownHelperOf } from './deferring-helper.ts';
import { removerFromTheEnd } from './remove-from-the-end.ts';

/** Gives an instance its accessors, and returns the values that must be assigned through them. */
type DefineAccessors = (entity: OpenEntity, data: Fields) => Values | undefined;
type Values = [name: string, value: unknown][];

const isTracked = Symbol.for('mikro-inject.isTracked');

// MikroORM defines this flag on each instance, which is slow. Its own still shadows this one.
const gettersDefined: PropertyDescriptor = {
  get(this: OpenEntity) {
    return ownHelperOf(this)?.[isTracked];
  },
  configurable: true,
};

/** Returns a quicker `EntityHelper.ensurePropagation` for one class. */
export function relationTracker(meta: EntityMetadata): (entity: OpenEntity, data: Fields) => void {
  if (meta.props.some((prop) => prop.serializedPrimaryKey)) return EntityHelper.ensurePropagation;
  Object.defineProperty(meta.prototype, '__gettersDefined', gettersDefined);
  const defineAccessors = ormMajor === 6 ? columnAccessors() : relationAccessors(meta);

  return (entity, data) => {
    if (entity.__gettersDefined) return;
    const values = defineAccessors(entity, data);
    entity.__helper[isTracked] = true;
    if (values) for (const [name, value] of values) entity[name] = value;
  };
}

/** MikroORM 6 has one for each column. These are its own, in its order: V8 defines them faster one at a time. */
function columnAccessors(): DefineAccessors {
  let defined: PropertyDescriptorMap | undefined;
  let accessors: [string, PropertyDescriptor][] = [];
  let tracked: { name: string; isOnPrototype: boolean }[] = [];
  let removeTracked: (entity: Fields) => void;

  return (entity) => {
    // From the entity, since each ORM that discovers the class replaces them.
    const { definedProperties, trackingProps, prototype }: EntityMetadata = entity.__meta;
    if (defined !== definedProperties) {
      defined = definedProperties;
      accessors = Object.entries(defined).filter(([name]) => name !== '__gettersDefined');
      tracked = trackingProps.map(({ name }) => ({
        name,
        isOnPrototype: hasOwnGetter(prototype, name) || prototype[name] !== undefined,
      }));
      removeTracked = removerFromTheEnd(tracked.map(({ name }) => name));
    }
    let values: Values | undefined;
    let hasFields = false;
    for (const { name, isOnPrototype } of tracked) {
      const isOwn = Object.hasOwn(entity, name);
      if (isOwn || isOnPrototype) values = withValue(values, entity, name);
      hasFields ||= isOwn;
    }
    if (hasFields) removeTracked(entity);
    for (const [name, accessor] of accessors) Object.defineProperty(entity, name, accessor);
    return values;
  };
}

/** MikroORM 7 deletes each to-one relation and makes new functions for it. This redefines it with shared ones. */
function relationAccessors(meta: EntityMetadata): DefineAccessors {
  const relations = meta.trackingProps.map(({ name }) => {
    const twoWay: PropertyDescriptor | undefined = meta.definedProperties[name];
    const hasSetter = !!Object.getOwnPropertyDescriptor(meta.prototype, name)?.set;
    return { name, twoWay, oneWay: hasSetter ? storedInHelper(name) : undefined };
  });
  const deferred = new Map<string, PropertyDescriptor>();
  for (const { name, oneWay } of relations) if (oneWay) deferred.set(name, oneWay);

  return (entity, data) => {
    const mayWait = deferAccessors(entity.__helper, deferred);
    let values: Values | undefined;
    for (const { name, twoWay, oneWay } of relations) {
      const accessor = twoWay ?? (data[name] === undefined ? undefined : oneWay);
      if (mayWait && accessor && !twoWay && Object.hasOwn(entity, name)) continue;
      values = withValue(values, entity, name);
      if (accessor) Object.defineProperty(entity, name, accessor);
      else delete entity[name];
    }
    return values;
  };
}

function withValue(values: Values | undefined, entity: Fields, name: string): Values | undefined {
  const value = entity[name];
  if (value === undefined) return values;
  if (!values) return [[name, value]];
  values.push([name, value]);
  return values;
}

function storedInHelper(name: string): PropertyDescriptor {
  return {
    get(this: OpenEntity) {
      return this.__helper.__data[name];
    },
    set(this: OpenEntity, value: unknown) {
      this.__helper.__data[name] = value;
    },
    enumerable: true,
    configurable: true,
  };
}
