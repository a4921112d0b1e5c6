import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue, supportsClass } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { type Fields, opened } from '../private-members.ts';
import { binding, ScopeBinding } from '../scopes/scope-binding.ts';
import { type ClassPlan, planOf } from './building/class-plan.ts';
import type { OpenHydrator } from './open-members.ts';

export { binding };

/** Ties one entity manager to the factory that builds its entities. */
export class Binding extends ScopeBinding {
  readonly hydrator: OpenHydrator;
  /** Through which `ref()` and `rel()` build while this entity manager is current. */
  referenceFork: EntityManager | undefined = undefined;
  /** The entity about to be hydrated and all of its data. */
  pendingEntity: object | undefined = undefined;
  pendingData: Fields | undefined = undefined;
  /** The instance about to be hydrated for the first time. */
  freshRow: object | undefined = undefined;
  /** How many instances have been asked for, and how many calls of the factory are under way. */
  instanceCount = 0;
  factoryDepth = 0;
  /** The rows being hydrated that MikroORM registers only afterwards, each with the way to do it now. */
  unregisteredRows: Map<object, () => void> | undefined = undefined;
  // Per entity manager, so that a class registered after start-up counts from the next fork on.
  #plans: Map<EntityMetadata, ClassPlan | null> | undefined;

  constructor(em: EntityManager, root: EntityFactory) {
    super(em, root);
    this.hydrator = opened(em.getHydrator());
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

/** None for an entity manager of an ORM that has no entity factory. */
export function bindingIfAny(em: (EntityManager & { [binding]?: Binding }) | undefined): Binding | undefined {
  return em?.[binding];
}

export function ownBinding(em: EntityManager): Binding {
  const found = bindingIfAny(em);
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
