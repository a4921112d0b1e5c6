import { EntityHelper, type EntityMetadata } from '@mikro-orm/core';
import { ormMajor } from '../require-internals.ts';

const isTracked = Symbol.for('mikro-inject.isTracked');

// MikroORM defines this flag on each instance, which is slow. Its own still shadows this one.
const gettersDefined: PropertyDescriptor = {
  get(this: any) {
    return Object.hasOwn(this, '__helper') && this.__helper[isTracked];
  },
  configurable: true,
};

/**
 * Returns a quicker `EntityHelper.ensurePropagation` for one class. MikroORM's deletes each to-one
 * relation and then makes new accessor functions for it; this redefines it in place with shared ones.
 */
export function relationTracker(meta: EntityMetadata): (entity: any, data: any) => void {
  if (ormMajor === 6 || meta.props.some((prop) => prop.serializedPrimaryKey))
    return EntityHelper.ensurePropagation;

  Object.defineProperty(meta.prototype, '__gettersDefined', gettersDefined);
  const relations = meta.trackingProps.map(({ name }) => {
    const twoWay: PropertyDescriptor | undefined = meta.definedProperties[name];
    const hasSetter = !!Object.getOwnPropertyDescriptor(meta.prototype, name)?.set;
    return { name, twoWay, oneWay: hasSetter ? storedInHelper(name) : undefined };
  });

  return (entity, data) => {
    if (entity.__gettersDefined) return;
    let defaults: [string, unknown][] | undefined;
    for (const { name, twoWay, oneWay } of relations) {
      const value = entity[name];
      if (value !== undefined) {
        defaults ??= [];
        defaults.push([name, value]);
      }
      const accessor = twoWay ?? (data[name] === undefined ? undefined : oneWay);
      if (accessor) Object.defineProperty(entity, name, accessor);
      else delete entity[name];
    }
    entity.__helper[isTracked] = true;
    if (defaults) for (const [name, value] of defaults) entity[name] = value;
  };
}

function storedInHelper(name: string): PropertyDescriptor {
  return {
    get(this: any) {
      return this.__helper.__data[name];
    },
    set(this: any, value: unknown) {
      this.__helper.__data[name] = value;
    },
    enumerable: true,
    configurable: true,
  };
}
