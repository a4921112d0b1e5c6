import { type Creation, type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { buildFailed, checkedInstance } from '@mikro-inject/entity-factory/internals';
import { type OpenEntity, opened } from '../../private-members.ts';
import type { Binding } from '../binding.ts';
import { makePropagationMutable, mutePropagation } from '../resetting/mute-propagation.ts';
import { ownHelperOf } from '../speed/deferring-helper.ts';
import type { ClassPlan } from './class-plan.ts';

/** On MikroORM's helper of an instance: the class that a factory built it as. */
export const builtAs: unique symbol = Symbol.for('mikro-inject.builtAs');

const failures = new WeakSet<object>();
const decoratedWith = new WeakMap<EntityClass, unknown>();

/** Gets a fresh instance from the factory and makes it ready for MikroORM's data. */
export function buildInstance(
  binding: Binding,
  plan: ClassPlan,
  creation: Creation,
  call: typeof callFactory = callFactory,
): OpenEntity {
  const isNew = creation.reason === 'create';
  try {
    const entity = call(binding, plan, creation);
    assertUnused(entity, plan, isNew);
    plan.hideServices(entity, creation);
    if (creation.reason === 'load') plan.resetDefaults.forRow(entity, creation.data);
    else if (!isNew) plan.resetDefaults.forReference(entity, creation.data);
    // Last, since a helper would lie on top of the fields that the reset takes off.
    plan.helperOf(entity)[builtAs] = plan.entityClass;
    return entity;
  } catch (error) {
    throw failure(binding, plan, error);
  }
}

export function callFactory(
  binding: Binding,
  { entityClass, meta }: ClassPlan,
  creation: Creation,
): OpenEntity {
  if (
    meta.bidirectionalRelations.length > 0 &&
    decoratedWith.get(entityClass) !== entityClass.prototype.__meta
  ) {
    makePropagationMutable(meta);
    decoratedWith.set(entityClass, entityClass.prototype.__meta);
  }
  const wasMuted = mutePropagation(creation.reason === 'create' ? undefined : entityClass.prototype);
  const { running } = binding.hydrator;
  binding.factoryDepth++;
  try {
    return opened(checkedInstance(entityClass, binding.factory.create(entityClass, creation)));
  } finally {
    binding.factoryDepth--;
    // The constructor may have caught a failure to build something else.
    binding.hydrator.running = running;
    mutePropagation(wasMuted);
  }
}

export function failure(binding: Binding, plan: ClassPlan, error: unknown): Error {
  // The whole ORM shares this flag and MikroORM does not lower it after a throw. While it is up,
  // a changed relation is taken for loaded data and never written.
  binding.hydrator.running = false;
  const failed = buildFailed(plan.entityClass, error);
  failures.add(failed);
  return failed;
}

/** Whether it came from building an instance. A service's own error may have been passed on as it is. */
export function isFailure(error: unknown): boolean {
  return failures.has(error as object);
}

export function claim(entity: OpenEntity, plan: ClassPlan, isNew: boolean): void {
  assertUnused(entity, plan, isNew);
  plan.helperOf(entity)[builtAs] = plan.entityClass;
}

function assertUnused(entity: OpenEntity, { entityClass }: ClassPlan, isNew: boolean): void {
  if (!Object.isExtensible(entity)) throw new TypeError('MikroORM cannot fill a frozen or sealed instance');
  const wrapped = ownHelperOf(entity);
  if (wrapped && (wrapped[builtAs] || wrapped.__managed || (wrapped.__em && !isNew))) {
    throw new MikroInjectError(
      'INSTANCE_IN_USE',
      `Cannot build ${entityClass.name}: its factory returned an instance that is already in use. ` +
        'Return a new instance from every call; an entity cannot be a singleton or come from a cache.',
    );
  }
}
