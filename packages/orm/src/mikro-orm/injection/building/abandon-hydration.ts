import {
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  Reference,
  ReferenceKind,
  Utils,
} from '@mikro-orm/core';
import { recordOf } from '../../entity-record.ts';
import type { Fields, OpenEntity, Snapshot } from '../../private-members.ts';
import { type BuildOptions, targetKeysOf } from '../open-members.ts';
import { leaveInverseCollections } from '../resetting/leave-inverse-collections.ts';
import { accessorsReset, hasOwnGetter } from '../resetting/reset-accessor.ts';

/**
 * Tidies up after building a related entity threw while `entity` was receiving `data`. A row that was
 * being loaded goes back to being a reference, so that it is neither served nor flushed as it is.
 */
export function abandonHydration(
  em: EntityManager,
  entity: OpenEntity,
  meta: EntityMetadata,
  data: Fields,
): void {
  if (meta.virtual || meta.embeddable) return;
  const wrapped = recordOf(entity);
  wrapped.__processing = false;
  if (!wrapped.__managed) {
    leaveInverseCollections(entity, meta.relations);
    return;
  }

  // `data` leaves out what the user had changed, which therefore stays.
  const isKey = (name: string): boolean =>
    meta.primaryKeys.includes(name) || !!targetKeysOf(meta)?.includes(name);
  const given = meta.props.filter((prop) => !isKey(prop.name) && isGiven(prop, meta, data));
  const isFresh = !wrapped.__originalEntityData;
  const wasLoaded = !isFresh && wrapped.__initialized && ![...wrapped.__loadedProperties].every(isKey);

  // A reference would flush every value that it holds. A loaded entity loses only its embedded values,
  // which may be incomplete, and MikroORM reloads an entity that lacks a property.
  const lost = given.filter((prop) => !wasLoaded || prop.kind === ReferenceKind.EMBEDDED || prop.embedded);
  const forgetFields = (): void => {
    for (const prop of lost) forget(entity, prop);
  };
  const accessors = lost.filter((prop) => prop.setter && hasOwnGetter(meta.prototype, prop.name));
  accessorsReset(
    meta,
    accessors.map((prop) => prop.name),
    forgetFields,
  )(entity, {});
  forgetFields();
  const current: Snapshot = em.getComparator().prepareEntity<object>(entity);
  wrapped.__initialized = wasLoaded;
  wrapped.__originalEntityData ??= current;
  for (const { name } of given) wrapped.__originalEntityData[name] = current[name];
  if (!isFresh) return;
  const unitOfWork = em.getUnitOfWork(false);
  if (isReferredTo(em, entity)) unitOfWork.register<object>(entity);
  else unitOfWork.getIdentityMap().delete(entity);
}

/**
 * While MikroORM 7.2 hydrates a cached result it keeps a `#private` flag up, and a throw leaves it so. Entities that
 * are then created from nested data would pass for stored ones. Only another throw can leave it down.
 */
export function stopRecomputing(hydrate: (options: BuildOptions) => void): void {
  try {
    hydrate({
      get initialized(): never {
        throw new Error('stop');
      },
    });
  } catch {}
}

function forget(entity: OpenEntity, prop: EntityProperty): void {
  const wrapped = recordOf(entity);
  const name = prop.embedded?.[0] ?? prop.name;
  wrapped.__loadedProperties.delete(prop.name);
  delete wrapped.__data[name];
  if (Utils.isCollection(entity[name])) return;
  if (Object.getOwnPropertyDescriptor(entity, name)?.writable) delete entity[name];
}

function isGiven(prop: EntityProperty | undefined, meta: EntityMetadata, data: object): boolean {
  if (!prop) return false;
  return prop.name in data || (!!prop.embedded && isGiven(meta.properties[prop.embedded[0]], meta, data));
}

function isReferredTo(em: EntityManager, entity: object): boolean {
  const holds = (value: unknown): boolean =>
    Utils.isCollection(value)
      ? value.getItems(false).includes(entity)
      : !!value && Reference.unwrapReference(value) === entity;
  return [...em.getUnitOfWork(false).getIdentityMap()].some(
    (other) => other !== entity && recordOf(other).__meta.relations.some((prop) => holds(other[prop.name])),
  );
}
