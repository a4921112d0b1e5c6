import {
  entitySlot,
  isObject,
  isToOne,
  type OpenEntity,
  opened,
  recordOf,
} from '@mikro-inject/orm/internals';
import { type EntityProperty, Reference } from '@mikro-orm/core';

// MikroORM takes a deleted entity out of the relations to its own class, but not out of those to a base class,
// and the next flush inserts it again. A read that the user did not ask for must not bring that about.

interface Links {
  /** Of the class that it had as a reference. */
  prototype?: object;
  readonly referrers: [entity: OpenEntity, name: string][];
}

const slot = entitySlot<Links>();

function linksOf(entity: object): Links {
  const links = slot.get(entity) ?? { referrers: [] };
  slot.set(entity, links);
  return links;
}

/** Call it before the entity's row is read, and what it returns afterwards. */
export function noteNewLinks(target: object): () => void {
  const entity = opened<OpenEntity>(target);
  const prototype = Object.getPrototypeOf(entity);
  const unknown: EntityProperty[] = entity.__meta.relations.filter(
    (prop: EntityProperty) =>
      isToOne(prop) &&
      !prop.mapToPk &&
      prop.targetMeta?.root.discriminatorMap &&
      entity[prop.name] === undefined,
  );
  return () => {
    if (Object.getPrototypeOf(entity) !== prototype) linksOf(entity).prototype = prototype;
    for (const { name } of unknown) {
      const value = entity[name];
      if (isObject(value)) linksOf(Reference.unwrapReference(value)).referrers.push([entity, name]);
    }
  };
}

/** Surrounds `UnitOfWork.unsetIdentity`. */
export function unlinking(entity: object, unsetIdentity: () => void): void {
  const links = slot.get(entity);
  const prototype = Object.getPrototypeOf(entity);
  if (links?.prototype) Object.setPrototypeOf(entity, links.prototype);
  try {
    unsetIdentity();
  } finally {
    Object.setPrototypeOf(entity, prototype);
  }
  for (const [referrer, name] of links?.referrers.splice(0) ?? []) {
    const value = referrer[name];
    if (isObject(value) && Reference.unwrapReference(value) === entity)
      delete recordOf(referrer).__data[name];
  }
}
