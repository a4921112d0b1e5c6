import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue, supportsClass } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { type ClassPlan, planOf } from './class-plan.ts';

/** Where an entity manager, and MikroORM's factory inside it, keep their `Binding`. */
export const binding: unique symbol = Symbol.for('mikro-inject.binding');

/** Ties one entity manager to the factory that builds its entities. */
export class Binding {
  readonly em: EntityManager;
  readonly hydrator: any;
  /** The factory in the ORM's options. */
  readonly root: EntityFactory;
  factory: EntityFactory;
  /** The entity about to be hydrated and all of its data. */
  pendingEntity: object | undefined = undefined;
  pendingData: any = undefined;
  /** The instance about to be hydrated for the first time. */
  freshRow: object | undefined = undefined;
  // Per entity manager, so that a class registered after start-up counts from the next fork on.
  #plans: Map<EntityMetadata, ClassPlan | null> | undefined;

  constructor(em: EntityManager, root: EntityFactory) {
    this.em = em;
    this.hydrator = em.getHydrator();
    this.root = root;
    this.factory = root;
  }

  /** Null for a class that is left to MikroORM. */
  planFor(meta: EntityMetadata): ClassPlan | null {
    this.#plans ??= new Map();
    let plan = this.#plans.get(meta);
    if (plan === undefined) {
      plan = planOf(meta);
      if (plan && !supportsClass(this.factory, plan.entityClass)) plan = null;
      this.#plans.set(meta, plan);
    }
    return plan;
  }
}

export function ownBinding(em: EntityManager): Binding {
  const found = (em as any)?.[binding];
  if (found) return found;
  throw new MikroInjectError(
    'NO_ENTITY_FACTORY',
    `Expected an entity manager that has an entity factory, but got ${describeValue(em)} without one. ` +
      'Start its ORM with MikroORM.init(withEntityFactory({ ...options, entityFactory })).',
  );
}

export function currentBinding(em: EntityManager): Binding {
  return ownBinding(ownBinding(em).em.getContext(false));
}

/** The factory in the options of `em`'s ORM, whatever the fork or the context. */
export function rootFactoryOf(em: EntityManager): EntityFactory {
  return ownBinding(em).root;
}
