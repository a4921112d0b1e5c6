import { type EntityMetadata, type EntityProperty, ReferenceKind } from '@mikro-orm/core';
import type { Fields } from '../../private-members.ts';
import { ormMajor } from '../../require-internals.ts';
import { ownHelperOf } from '../speed/deferring-helper.ts';
import { removerFromTheEnd } from '../speed/remove-from-the-end.ts';
import { leaveInverseCollections } from './leave-inverse-collections.ts';
import { accessorsReset, hasOwnGetter } from './reset-accessor.ts';

type Reset = (entity: Fields, data: Readonly<Fields>) => void;

/**
 * Takes what a constructor wrote to mapped properties off an instance that is about to receive a stored
 * row or a key. Left there, it would be flushed as a change.
 */
export interface DefaultsReset {
  readonly forRow: Reset;
  readonly forReference: Reset;
}

/** The mapped properties, by what it takes to reset them. */
interface Groups {
  /** Scalars. They stay fields, which are smaller and faster than accessors. */
  fields: string[];
  /** Those of `fields` with a converter, which serialisation calls for any own key, even an undefined one. */
  converted: string[];
  /** Collections and the like, where MikroORM keeps a value that it finds in place. */
  holders: string[];
  /** To-one relations, which `relationTracker` turns into accessors when a row is loaded. */
  relations: string[];
  /** A declared field would hide the accessor through which MikroORM merges these. */
  removed: string[];
  accessors: string[];
  /** Only the constructor fills these, so they stay if the row has their value. */
  unhydrated: string[];
}

export function defaultsReset(meta: EntityMetadata): DefaultsReset {
  const groups: Groups = {
    fields: [],
    converted: [],
    holders: [],
    relations: [],
    removed: [],
    accessors: [],
    unhydrated: [],
  };
  for (const prop of meta.props) {
    const group = groupOf(prop, meta);
    if (group) groups[group].push(prop.name);
    if (group === 'fields' && (prop.serializer || prop.customType)) groups.converted.push(prop.name);
  }
  const { fields, converted, holders, relations, removed, accessors, unhydrated } = groups;
  const manyToMany = meta.relations.filter((prop) => prop.kind === ReferenceKind.MANY_TO_MANY);
  const removeFromTheEnd = removerFromTheEnd(removed);
  let undeclared: string[] | undefined;

  const clearTheRest = (entity: Fields): void => {
    if (manyToMany.length > 0) leaveInverseCollections(entity, manyToMany);
    for (const name of holders) if (entity[name] !== undefined) entity[name] = undefined;
    if (ormMajor === 6 && !ownHelperOf(entity)) removeFromTheEnd(entity);
    else for (const name of removed) remove(entity, name);
  };
  const forRow: Reset = (entity, data) => {
    undeclared ??= fields.filter((name) => !Object.hasOwn(entity, name));
    for (const name of undeclared)
      if (data[name] !== undefined) Object.defineProperty(entity, name, emptyField);
    for (const name of fields) {
      if (data[name] === undefined) remove(entity, name);
      // Until the row has overwritten it, a listener or a constructor of a related entity could see it.
      else if (entity[name] !== undefined) entity[name] = undefined;
    }
    for (const name of relations) if (entity[name] !== undefined) remove(entity, name);
    for (const name of unhydrated) if (data[name] === undefined) remove(entity, name);
    clearTheRest(entity);
  };
  const forReference = (entity: Fields): void => {
    for (const name of fields) if (entity[name] !== undefined) entity[name] = undefined;
    for (const name of converted) remove(entity, name);
    for (const name of relations) remove(entity, name);
    for (const name of unhydrated) remove(entity, name);
    clearTheRest(entity);
  };
  if (accessors.length === 0) return { forRow, forReference };

  const resetAccessors = accessorsReset(meta, accessors, forReference);
  const afterAccessors =
    (reset: Reset): Reset =>
    (entity, data) => {
      resetAccessors(entity, data);
      reset(entity, data);
    };
  return { forRow: afterAccessors(forRow), forReference: afterAccessors(forReference) };
}

function groupOf(prop: EntityProperty, meta: EntityMetadata): keyof Groups | undefined {
  if (prop.embedded || prop.userDefined === false || (prop.getter && !prop.setter)) return undefined;
  // Plain MikroORM runs the constructor for these too, and leaves this much of it in place.
  if (meta.forceConstructor ? prop.persist === false : meta.virtual) return undefined;
  if (prop.serializedPrimaryKey) return 'removed';
  if (isUnhydrated(prop, meta) && !hasOwnGetter(meta.prototype, prop.name)) return 'unhydrated';
  if (hasOwnGetter(meta.prototype, prop.name)) return 'accessors';
  const isCollection = prop.kind === ReferenceKind.ONE_TO_MANY || prop.kind === ReferenceKind.MANY_TO_MANY;
  if (meta.forceConstructor && isCollection) return 'fields';
  // MikroORM 6 tracks every property, and serialises them in the order in which they were added.
  if (ormMajor === 6 && !meta.forceConstructor) return 'removed';
  if (isCollection) return 'holders';
  if (prop.kind === ReferenceKind.EMBEDDED || prop.hydrate === false) return 'removed';
  if (prop.kind !== ReferenceKind.SCALAR) return 'relations';
  // When a transaction merges a reference to the base class, it reaches these only through the accessor.
  if (!meta.forceConstructor && isAddedBelow(meta.root, prop)) return 'removed';
  return prop.ref ? 'holders' : 'fields';
}

/** The columns with `hydrate: false` that plain MikroORM, under `forceEntityConstructor`, leaves to the constructor. */
export function unhydratedProperties(meta: EntityMetadata): EntityProperty[] {
  return meta.props.filter((prop) => isUnhydrated(prop, meta));
}

function isUnhydrated(prop: EntityProperty, { forceConstructor }: EntityMetadata): boolean {
  const isOwn = !prop.embedded && prop.userDefined !== false;
  return !!forceConstructor && prop.hydrate === false && prop.persist !== false && isOwn;
}

export function isAddedBelow(base: EntityMetadata, { name }: EntityProperty): boolean {
  return !base.properties[name] || !!base.properties[name].inherited;
}

export const emptyField: PropertyDescriptor = {
  value: undefined,
  writable: true,
  enumerable: true,
  configurable: true,
};

function remove(entity: Fields, name: string): void {
  if (!Object.hasOwn(entity, name)) return;
  if (entity[name] !== undefined) delete ownHelperOf(entity)?.__data[name];
  delete entity[name];
}
