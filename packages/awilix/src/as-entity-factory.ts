import { type ClassFactory, type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { assertClass, describeValue } from '@mikro-inject/entity-factory/internals';
import {
  type AwilixContainer,
  asClass,
  asFunction,
  type BuildResolver,
  type Constructor,
  type DisposableResolver,
  type FunctionReturning,
  isClass,
  Lifetime,
} from 'awilix';
import { constructorResolver } from './constructor-resolver.ts';
import { announce } from './factory-names.ts';
import { type Recipe, recipe } from './recipe.ts';

/** Chains like the result of `asClass`: `.scoped()`, `.classic()`, `.inject(…)`. */
export type EntityFactoryResolver<T> = BuildResolver<ClassFactory<T>> & DisposableResolver<ClassFactory<T>>;

/**
 * Registers the factory of one class, under any name.
 *
 * ```ts
 * container.register({
 *   userFactory: asEntityFactory(User), // passes User's constructor its dependencies
 *   payoutFactory: asEntityFactory(Payout, PayoutFactory), // your ClassFactory, built by Awilix
 * });
 * ```
 *
 * A lifetime applies to the factory. Every entity is a new instance.
 */
export function asEntityFactory<T extends object>(
  entityClass: EntityClass<T>,
  ...handWritten:
    | []
    | [factory: Constructor<ClassFactory<NoInfer<T>>> | FunctionReturning<ClassFactory<NoInfer<T>>>]
): EntityFactoryResolver<T> {
  assertClass(entityClass, 'asEntityFactory()');
  // By count, because a circular import passes undefined, and that must not mean "generate one".
  const isGenerated = handWritten.length === 0;
  const builder = isGenerated
    ? constructorResolver(entityClass as Constructor<T>)
    : builderOf(entityClass, handWritten[0]);
  const own: Recipe = { entityClass, isGenerated, builder: builder as BuildResolver<unknown> };
  announce(own);
  if (!isGenerated) return Object.assign(builder as EntityFactoryResolver<T>, { [recipe]: own });

  return {
    ...builder,
    [recipe]: own,
    lifetime: Lifetime.TRANSIENT,
    dispose: undefined,
    // It keeps no service, so in strict mode a longer-lived one may depend on it.
    isLeakSafe: true,
    resolve(container: AwilixContainer): ClassFactory<unknown> {
      return { create: () => builder.resolve.call(this, container) };
    },
  } as unknown as EntityFactoryResolver<T>;
}

function builderOf(entityClass: EntityClass, factory: unknown): BuildResolver<unknown> {
  if (typeof factory === 'function') {
    const target = factory as Constructor<unknown> & FunctionReturning<unknown>;
    return isClass(factory) ? asClass(target) : asFunction(target);
  }
  throw new MikroInjectError(
    'NOT_A_FACTORY',
    `The factory given to asEntityFactory(${entityClass.name}, …) is ${describeValue(factory)}. Pass a class ` +
      'with a create() method or a function that returns such an object, or leave it out to have one generated.',
  );
}
