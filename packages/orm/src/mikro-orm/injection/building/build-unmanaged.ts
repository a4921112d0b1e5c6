import type { Creation, EntityClass } from '@mikro-inject/entity-factory';
import { checkedInstance } from '@mikro-inject/entity-factory/internals';
import { type EntityManager, Utils } from '@mikro-orm/core';
import { opened } from '../../private-members.ts';
import { currentBinding } from '../binding.ts';
import { converted } from '../input/build-new.ts';
import { buildInstance } from './build-instance.ts';

/** An entity manager has a `create` method too. It may come from another copy of MikroORM. */
export function isEntityManager(value: unknown): value is EntityManager {
  return typeof Object(value).getUnitOfWork === 'function';
}

/** Builds a new entity as `new` would: no identity map, no events, and nothing assigned afterwards. */
export function buildUnmanaged(em: EntityManager, entityClass: EntityClass, creation: Creation): object {
  const bound = currentBinding(em);
  const meta = bound.em.getMetadata().find(entityClass);
  const plan = meta?.class === entityClass && bound.planFor(meta);
  if (!plan) return checkedInstance(entityClass, bound.factory.create(entityClass, creation));
  if (!creation.input) return buildInstance(bound, plan, creation);

  const options = { newEntity: true, initialized: true, normalizeAccessors: true, schema: bound.em.schema };
  // The constructor's types say whether it wants an entity or a Ref, so either is left as it is.
  const entries = Object.entries(creation.input).map(([key, value]) => [
    key,
    Utils.isEntity(value, true)
      ? value
      : converted(opened(bound.em.getEntityFactory()), meta, key, value, options),
  ]);
  return buildInstance(bound, plan, { ...creation, input: Object.fromEntries(entries) });
}
