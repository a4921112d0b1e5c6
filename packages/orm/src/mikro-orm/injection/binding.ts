import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue, supportsClass } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { binding, Context } from '../scopes/context.ts';
import { type ClassPlan, planOf } from './building/class-plan.ts';

export { binding };

/** Ties one entity manager to the factory that builds its entities. */
export class Binding extends Context {
  readonly hydrator: any;
  /** Through which `ref()` and `rel()` build while this entity manager is current. */
  referenceFork: EntityManager | undefined = undefined;
  /** The entity about to be hydrated and all of its data. */
  pendingEntity: object | undefined = undefined;
  pendingData: any = undefined;
  /** The instance about to be hydrated for the first time. */
  freshRow: object | undefined = undefined;
  // Per entity manager, so that a class registered after start-up counts from the next fork on.
  #plans: Map<EntityMetadata, ClassPlan | null> | undefined;

  constructor(em: EntityManager, root: EntityFactory) {
    super(em, root);
    this.hydrator = em.getHydrator();
  }

  override use(factory: EntityFactory): void {
    super.use(factory);
    this.referenceFork = this.#plans = undefined;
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
