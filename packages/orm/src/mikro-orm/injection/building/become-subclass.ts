import { type Creation, type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { ReferenceKind } from '@mikro-orm/core';
import { borrowFields, copyFields } from '../../../constructors/borrow-fields.ts';
import { constructOnto } from '../../../constructors/construct-onto.ts';
import { lineage } from '../../../constructors/lineage.ts';
import { recordOf } from '../../entity-record.ts';
import type { OpenEntity } from '../../private-members.ts';
import type { Binding } from '../binding.ts';
import { hasOwnGetter } from '../resetting/reset-accessor.ts';
import { emptyField, isAddedBelow } from '../resetting/reset-defaults.ts';
import { builtAs, callFactory, claim, failure } from './build-instance.ts';
import type { ClassPlan } from './class-plan.ts';

/**
 * Turns a reference that was made as a base class into the subclass that its row names. It stays the
 * same object, with the same mapped values, and gains what the subclass's constructor writes elsewhere.
 */
export function becomeSubclass(
  binding: Binding,
  plan: ClassPlan,
  entity: OpenEntity,
  creation: Creation,
): void {
  const wrapped = recordOf(entity);
  const formerPrototype = Object.getPrototypeOf(entity);
  const { ancestor, isConstructed } = startingPoint(entity, plan.entityClass);
  const updateSnapshot = discriminatorFollower(binding, plan, entity, creation);
  const putBack = setMappedAside(entity, plan);

  const adopt = (args: unknown[]): object => {
    Object.setPrototypeOf(entity, plan.entityClass.prototype);
    if (!isConstructed)
      borrowFields(entity, ancestor, args, Object.keys(plan.meta.properties), () =>
        baseNotSupported(ancestor, plan),
      );
    return entity;
  };
  try {
    const built = constructOnto(plan.entityClass, ancestor, adopt, () =>
      callFactory(binding, plan, creation),
    );
    if (built !== entity) {
      // The factory ran no constructor, so all that it gave is in public fields.
      claim(built, plan, false);
      copyFields(built, Object.setPrototypeOf(entity, plan.entityClass.prototype));
    }
    plan.resetDefaults.forReference(entity, {});
    plan.hideServices(entity, creation);
    wrapped[builtAs] = plan.entityClass;
  } catch (error) {
    Object.setPrototypeOf(entity, formerPrototype);
    throw failure(binding, plan, error);
  } finally {
    putBack();
  }
  updateSnapshot();
  // Plain MikroORM fills these before it changes the class, so that they end up as ordinary fields.
  for (const prop of plan.meta.hydrateProps) {
    if (prop.kind !== ReferenceKind.SCALAR || !isAddedBelow(formerPrototype.__meta, prop)) continue;
    if (creation.data[prop.name] === undefined || Object.hasOwn(entity, prop.name)) continue;
    if (!hasOwnGetter(plan.entityClass.prototype, prop.name))
      Object.defineProperty(entity, prop.name, emptyField);
  }
}

/** An undeclared discriminator is read from the class, so changing that would look like an edit. */
function discriminatorFollower(
  { em }: Binding,
  { meta }: ClassPlan,
  entity: object,
  { data }: Creation,
): () => void {
  const name = meta.root.discriminatorColumn as string;
  const snapshot = recordOf(entity).__originalEntityData;
  const current = (): unknown => Reflect.get(em.getComparator().prepareEntity(entity), name);
  const isUnchanged =
    snapshot && meta.properties[name]?.userDefined === false && snapshot[name] === current();
  return () => {
    if (isUnchanged && data[name] !== undefined) snapshot[name] = current();
  };
}

/** The class below which constructors still have to run on `entity`. */
function startingPoint(
  entity: OpenEntity,
  subclass: EntityClass,
): { ancestor: EntityClass; isConstructed: boolean } {
  const wrapped = recordOf(entity);
  const constructedAs = (wrapped[builtAs] ?? (wrapped.__meta.forceConstructor && wrapped.__meta.class)) as
    | EntityClass
    | false;
  const ancestors = lineage(subclass).slice(1);
  const done = constructedAs ? lineage(constructedAs) : [];
  const shared = ancestors.find((ancestor) => done.includes(ancestor));
  return { ancestor: shared ?? ancestors.at(-1) ?? subclass, isConstructed: shared !== undefined };
}

function baseNotSupported(top: EntityClass, { meta }: ClassPlan): MikroInjectError {
  const base = meta.root.className;
  return new MikroInjectError(
    'BASE_CLASS_NOT_SUPPORTED',
    `Cannot turn a reference to ${base} into a ${meta.className}: the reference was made without a ` +
      `constructor, and what ${top.name} ties to \`this\` (#private members, arrow functions, bound methods) ` +
      `cannot be added later. Register a factory for ${base} as well, even if it is abstract.`,
  );
}

/** Removes the mapped values, so that a constructor cannot touch them, and returns the way back. */
function setMappedAside(entity: OpenEntity, plan: ClassPlan): () => void {
  const wrapped = recordOf(entity);
  const data = wrapped.__data;
  const names = Object.keys(plan.meta.properties);
  const saved: PropertyDescriptorMap = {};
  for (const name of names) {
    const descriptor = Object.getOwnPropertyDescriptor(entity, name);
    if (descriptor) saved[name] = descriptor;
    delete entity[name];
  }
  wrapped.__data = {};
  return () => {
    for (const name of names) delete entity[name];
    Object.defineProperties(entity, saved);
    wrapped.__data = data;
  };
}
