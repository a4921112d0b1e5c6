import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue, hasClassSyntax, isThenable, messageOf } from '@mikro-inject/entity-factory/internals';
import type { EntitySchema } from '@mikro-orm/core';
import { classOfSchema } from '../mikro-orm/reach.ts';
import { classesMarkedBy } from './marker.ts';

export type Matcher = (entityClass: EntityClass) => boolean;

/** `entityClasses` tells a base class that was compiled to a plain function from a predicate. */
export function matcherFor(
  appliesTo: unknown,
  owner: string,
  entityClasses: readonly EntityClass[],
): Matcher {
  if (Array.isArray(appliesTo)) {
    const matchers = appliesTo.map((item) => matcherFor(item, owner, entityClasses));
    return (entityClass) => matchers.some((matches) => matches(entityClass));
  }
  if (isSchema(appliesTo)) {
    const base = classOfSchema(appliesTo, entityClasses);
    return (entityClass) => inherits(entityClass, base);
  }
  if (typeof appliesTo !== 'function') {
    throw new MikroInjectError(
      'INVALID_RECONSTITUTOR',
      `The appliesTo of ${owner} is ${describeValue(appliesTo)}. Give a class, an entity schema, a marker, ` +
        'a predicate or a list of those. A circular import can leave a class undefined.',
    );
  }
  const marked = classesMarkedBy(appliesTo);
  if (marked) return (entityClass) => marked.some((base) => inherits(entityClass, base));
  if (hasClassSyntax(appliesTo) || entityClasses.some((known) => inherits(known, appliesTo))) {
    return (entityClass) => inherits(entityClass, appliesTo);
  }
  return (entityClass) => ask(() => appliesTo(entityClass), owner, entityClass);
}

// By shape, since it may come from a second copy of MikroORM.
function isSchema(value: unknown): value is EntitySchema {
  return typeof value === 'object' && value !== null && 'meta' in value && 'addProperty' in value;
}

function inherits(entityClass: EntityClass, base: object | undefined): boolean {
  const prototype = base && Reflect.get(base, 'prototype');
  if (!prototype) return false;
  return entityClass === base || Object.prototype.isPrototypeOf.call(prototype, entityClass.prototype);
}

function ask(predicate: () => unknown, owner: string, entityClass: EntityClass): boolean {
  try {
    const answer = predicate();
    if (isThenable(answer)) {
      answer.then(undefined, () => {});
      throw new Error('it returned a promise');
    }
    return Boolean(answer);
  } catch (cause) {
    throw new MikroInjectError(
      'INVALID_RECONSTITUTOR',
      `The appliesTo of ${owner} failed for ${entityClass.name}: ${messageOf(cause)}. ` +
        'A predicate is given each entity class, and must return a boolean at once.',
      { cause },
    );
  }
}
