import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { isObjectId, keyTextOf, targetsOf } from '@mikro-inject/orm/internals';
import {
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  Reference,
  ReferenceKind,
  Utils,
  wrap,
} from '@mikro-orm/core';
import type { Actor } from './audit-options.ts';
import { customTypeOf } from './custom-type.ts';
import { metadataOf, primaryKeyOf, referenceTo } from './mikro-orm/entity-identity.ts';

/** What `prop` takes to record the actor: a key for a column, an entity of `em` for a relation. */
export function actorFor(
  em: EntityManager,
  meta: EntityMetadata,
  prop: EntityProperty,
  given: Actor,
): unknown {
  const where = `${meta.className}.${prop.name}`;
  if (given === null || given === undefined) {
    if (prop.nullable) return null;
    throw new MikroInjectError(
      'ACTOR_REQUIRED',
      `${where} is required, but there is no actor. Have the actor option of auditing() return one, ` +
        'such as a system user for jobs, or make the property nullable.',
    );
  }
  const actor: unknown = typeof given === 'object' ? Reference.unwrapReference(given) : given;
  const entity = Utils.isEntity<object>(actor) ? actor : undefined;
  if (!(entity ? acceptsEntity(prop, entity) : acceptsKey(prop, actor))) throw invalidActor(where, actor);

  const key = entity
    ? primaryKeyOf(entity)
    : isObjectId(actor) && holdsText(keyColumnOf(prop))
      ? actor.toHexString()
      : actor;
  const isColumn = prop.kind === ReferenceKind.SCALAR || prop.mapToPk;
  if (entity && key === null && (isColumn || !isBeingInserted(em, entity))) {
    throw new MikroInjectError(
      'ACTOR_NOT_SAVED',
      `${where} cannot refer to the actor, ${describeValue(entity)} that has no key yet. Flush the actor first.`,
    );
  }
  const type = customTypeOf(prop, em);
  if (type) {
    const value = [key, type.read(key)].find((candidate) => type.write(candidate) !== undefined);
    if (value === undefined) throw invalidActor(where, actor);
    return type.read(type.write(value)) ?? value;
  }
  if (isColumn) return holdsText(prop) ? textOf(key, entity) : key;

  // The actor often belongs to another entity manager, whose unsaved changes must not cascade into this one.
  const related =
    entity && (key === null || prop.targetKey)
      ? entity
      : referenceTo(em, entity ? metadataOf(entity) : (prop.targetMeta ?? meta), key, schemaOf(entity));
  return prop.ref ? Reference.create(related) : related;
}

function keyColumnOf(prop: EntityProperty): EntityProperty {
  return prop.targetMeta?.getPrimaryProps()[0] ?? prop;
}

function holdsText(prop: EntityProperty): boolean {
  return prop.runtimeType === 'string';
}

/** The key of an entity may be an `ObjectId`, or of a custom type. */
function textOf(key: unknown, entity: object | undefined): unknown {
  if (typeof key !== 'object') return String(key);
  return entity && !metadataOf(entity).compositePK ? String(keyTextOf(entity)) : key;
}

function invalidActor(where: string, actor: unknown): MikroInjectError {
  return new MikroInjectError(
    'INVALID_ACTOR',
    `${where} cannot hold the actor, which is ${describeValue(actor)}. ` +
      'Have the actor option of auditing() return an entity that the property can refer to, or its key.',
  );
}

function acceptsEntity(prop: EntityProperty, entity: object): boolean {
  const meta = metadataOf(entity);
  if (prop.kind === ReferenceKind.SCALAR) return !meta.compositePK;
  return targetsOf(prop).some((target) => target.root.class === meta.root.class);
}

function acceptsKey(prop: EntityProperty, key: unknown): boolean {
  if (prop.polymorphic || prop.targetKey) return false;
  if (isObjectId(key) && !prop.customType) {
    const column = keyColumnOf(prop);
    return holdsText(column) || /^objectid$/i.test(column.type);
  }
  if (typeof key === 'object') return Boolean(prop.customType ?? prop.targetMeta?.compositePK);
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'bigint';
}

function isBeingInserted(em: EntityManager, entity: object): boolean {
  const changeSets = em.getUnitOfWork().getChangeSets();
  return changeSets.some((changeSet) => changeSet.entity === entity);
}

function schemaOf(entity: object | undefined): string | undefined {
  return entity && wrap(entity).getSchema();
}
