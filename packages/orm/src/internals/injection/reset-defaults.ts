import { type EntityMetadata, type EntityProperty, helper, ReferenceKind } from '@mikro-orm/core';
import { ormMajor } from '../require-internals.ts';
import { leaveInverseCollections } from './leave-inverse-collections.ts';
import { hasOwnGetter, resetAccessor } from './reset-accessor.ts';

/**
 * Returns a function that takes what a constructor wrote to mapped properties off an instance that is
 * about to receive a stored row. Left there, it would be flushed as a change.
 */
export function defaultsReset(meta: EntityMetadata): (entity: any, data: any, isReference: boolean) => void {
  // Plain MikroORM runs the constructor of these too, and leaves this much of it in place.
  if (meta.virtual && !meta.forceConstructor) return () => {};
  const kept = (prop: EntityProperty): boolean => !!meta.forceConstructor && prop.persist === false;

  const fields: string[] = [];
  const converted: string[] = [];
  const collections: string[] = [];
  const tracked: string[] = [];
  const accessors: string[] = [];
  for (const prop of meta.props) {
    if (prop.embedded || prop.userDefined === false || kept(prop)) continue;
    if (prop.getter && !prop.setter) continue;
    if (prop.serializedPrimaryKey) tracked.push(prop.name);
    else if (hasOwnGetter(meta.prototype, prop.name)) accessors.push(prop.name);
    // MikroORM 6 tracks every property, and serialises them in the order in which they were added.
    else if (ormMajor === 6 && !meta.forceConstructor) tracked.push(prop.name);
    else if (isCollection(prop)) (meta.forceConstructor ? fields : collections).push(prop.name);
    else if (prop.kind !== ReferenceKind.SCALAR) tracked.push(prop.name);
    else if (prop.serializer || prop.customType) converted.push(prop.name);
    else fields.push(prop.name);
  }
  const manyToMany = meta.relations.filter((prop) => prop.kind === ReferenceKind.MANY_TO_MANY);

  return (entity, data, isReference) => {
    if (manyToMany.length > 0) leaveInverseCollections(entity, manyToMany);
    // A field stays a field where it can: that is smaller and faster than MikroORM's accessor.
    for (const name of fields) {
      if (data[name] === undefined && !isReference) delete entity[name];
      else if (entity[name] !== undefined) entity[name] = undefined;
      else if (!isReference) declare(entity, name);
    }
    // Serialisation hands every own key to its converter, even when the value is undefined.
    for (const name of converted) {
      if (data[name] === undefined || isReference) delete entity[name];
      else if (entity[name] !== undefined) entity[name] = undefined;
      else declare(entity, name);
    }
    for (const name of collections) if (entity[name] !== undefined) entity[name] = undefined;
    // A declared field would hide the accessor through which MikroORM merges and propagates these.
    for (const name of tracked) {
      if (!Object.hasOwn(entity, name)) continue;
      if (entity[name] !== undefined) delete (helper(entity) as any).__data[name];
      delete entity[name];
    }
    for (const name of accessors) if (data[name] === undefined) resetAccessor(entity, name, meta);
  };
}

const emptyField: PropertyDescriptor = {
  value: undefined,
  writable: true,
  enumerable: true,
  configurable: true,
};

function declare(entity: object, name: string): void {
  if (!Object.hasOwn(entity, name)) Object.defineProperty(entity, name, emptyField);
}

function isCollection(prop: EntityProperty): boolean {
  return prop.kind === ReferenceKind.ONE_TO_MANY || prop.kind === ReferenceKind.MANY_TO_MANY;
}
