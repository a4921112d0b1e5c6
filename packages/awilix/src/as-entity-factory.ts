import {
  type AnyClass,
  type ClassFactory,
  type ClassOptions,
  type EntityClass,
  type InputOf,
  MikroInjectError,
} from '@mikro-inject/entity-factory';
import {
  assertClass,
  assertInputPassed,
  blankCreation,
  checkedOptions,
  type Data,
  describeValue,
  type Takes,
} from '@mikro-inject/entity-factory/internals';
import {
  type AwilixContainer,
  asClass,
  asFunction,
  type BuildResolver,
  type Constructor,
  type DisposableResolver,
  type DisposableResolverOptions,
  type FunctionReturning,
  isClass,
  Lifetime,
} from 'awilix';
import { constructorResolver } from './constructor-resolver.ts';
import { type Recipe, type Registration, recipe } from './recipe.ts';
import { factoryNames } from './registration-names.ts';

// One alias for the whole, so that the declarations of an application that exports its container can name it.
/** Chains like the result of `asClass`: `.scoped()`, `.classic()`, `.inject(…)`, and with an `Input`, `.takes(…)`. */
export type EntityFactoryResolver<T, Input = null> = BuildResolver<ClassFactory<T>> &
  DisposableResolver<ClassFactory<T>> &
  (unknown extends Input
    ? ClassOptionsChain<Input>
    : null extends Input
      ? unknown
      : ClassOptionsChain<Input>);

/** What a resolver can say about its class, beside Awilix's own options. */
export interface ClassOptionsChain<Input> {
  /** These keys of a new entity's data go to the constructor, after the services, and are not assigned. */
  takes<Key extends string = never>(this: Checked<Input, NoInfer<Key>>, ...keys: Key[]): this;
  /** False keeps the constructor from giving columns a default or making them nullable. */
  inferDefaults(infer: boolean): this;
}

type Checked<Input, Key extends string> = Omit<Takes<Input, Key>, keyof (readonly Key[])>;

type HandWritten<T, Input> = Constructor<ClassFactory<T, Input>> | FunctionReturning<ClassFactory<T, Input>>;

/**
 * Registers the factory of one class, under any name.
 *
 * ```ts
 * container.register({
 *   invoiceFactory: asEntityFactory(Invoice), // passes Invoice's constructor its dependencies
 *   userFactory: asEntityFactory(User).takes('email', 'password'), // and then this data
 *   payoutFactory: asEntityFactory(Payout, PayoutFactory), // your ClassFactory, built by Awilix
 * });
 * ```
 *
 * A lifetime applies to the factory. Every entity is a new instance.
 */
export function asEntityFactory<T extends object, C = unknown>(
  entityClass: C & AnyClass<T>,
): EntityFactoryResolver<T, InputOf<C>>;
export function asEntityFactory<T extends object, C = unknown, Input = InputOf<C, Data>>(
  entityClass: C & AnyClass<T>,
  ...handWritten: [] | [factory: HandWritten<NoInfer<T>, Input>]
): EntityFactoryResolver<T, Input>;
export function asEntityFactory(entityClass: unknown, ...handWritten: unknown[]): Registration {
  assertClass(entityClass, 'asEntityFactory()');
  // By count, because a circular import passes undefined, and that must not mean "generate one".
  const isGenerated = handWritten.length === 0;
  const builder = isGenerated ? constructorResolver(entityClass) : builderOf(entityClass, handWritten[0]);
  const own: Recipe = { entityClass, isGenerated, builder };
  factoryNames.announce(own);
  const resolver = { ...builder, ...chain(entityClass), [recipe]: own };
  return isGenerated ? { ...resolver, ...generatedFactory(own) } : resolver;
}

function chain(entityClass: EntityClass): object {
  const adding = (resolver: Registration, options: ClassOptions): Registration => ({
    ...resolver,
    classOptions: checkedOptions(entityClass, { ...resolver.classOptions, ...options }),
  });
  return {
    takes(this: Registration, ...keys: string[]): Registration {
      return adding(this, { takes: [...(this.classOptions?.takes ?? []), ...keys] });
    },
    inferDefaults(this: Registration, inferDefaults: boolean): Registration {
      return adding(this, { inferDefaults });
    },
  };
}

function generatedFactory({
  entityClass,
  builder,
}: Recipe): DisposableResolverOptions<unknown> & Registration {
  return {
    lifetime: Lifetime.TRANSIENT,
    dispose: undefined,
    // It keeps no service, so in strict mode a longer-lived one may depend on it.
    isLeakSafe: true,
    resolve(container: AwilixContainer): ClassFactory<unknown> {
      return {
        create: (creation = blankCreation) => {
          if (creation.reason === 'create') assertInputPassed(entityClass, this.classOptions, creation);
          return builder.resolve.call(this, container, creation.input);
        },
      };
    },
  };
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
