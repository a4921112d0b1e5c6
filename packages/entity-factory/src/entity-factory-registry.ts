import { assertClass, assertEntityFactory, hasCreateMethod } from './assertions.ts';
import { buildFailed, checkedInstance, unsupportedClass } from './build-errors.ts';
import { assertInputPassed, checkedOptions, optionsOf } from './class-options.ts';
import type { InputOf, Takes } from './constructor-input.ts';
import { describeValue } from './describe-value.ts';
import {
  type AnyClass,
  blankCreation,
  type ClassFactory,
  type ClassOptions,
  type Creation,
  type Data,
  type EntityClass,
  type EntityFactory,
  type ServiceSupplier,
  type Services,
} from './entity-factory.ts';
import { MikroInjectError } from './mikro-inject-error.ts';
import { invalidServices, serviceEntries } from './properties/service-entries.ts';
import { declareServices } from './properties/service-property.ts';
import type { Declares, ServiceOf } from './properties/service-types.ts';
import { mergeServices, servicesOf } from './properties/services-of.ts';
import { hasClassSyntax } from './source-of.ts';
import { supportsClass } from './supports-class.ts';

interface Registration {
  readonly factory: ClassFactory<unknown, unknown>;
  readonly options: ClassOptions;
}

/**
 * Per-class factories and services, with no container.
 *
 * ```ts
 * const factory = new EntityFactoryRegistry()
 *   .register(Invoice, () => new Invoice({ rates }))
 *   .register(User, ({ input }) => new User({ hasher }, input), { takes: ['email', 'password'] });
 * ```
 *
 * A registration covers exactly its class, not the subclasses. Other classes go to `fallback`.
 */
export class EntityFactoryRegistry implements EntityFactory {
  #factories = new Map<AnyClass, Registration>();
  #services = new Map<AnyClass, Services>();
  readonly #fallback: EntityFactory | undefined;

  constructor(fallback?: EntityFactory) {
    if (fallback !== undefined) assertEntityFactory(fallback, 'The fallback of an EntityFactoryRegistry');
    this.#fallback = fallback;
  }

  /** The input has the type of the constructor's last parameter, unless the factory says `Creation<Input>`. */
  register<T extends object, C = unknown, Input = InputOf<C, Data>, Key extends string = string>(
    entityClass: C & AnyClass<T>,
    factory: ClassFactory<NoInfer<T>, Input> | ((creation: Creation<Input>) => NoInfer<T>),
    options?: ClassOptions<Takes<NoInfer<Input>, Key>>,
  ): this;
  /** A subclass can override this simpler form. */
  register<T extends object>(
    entityClass: EntityClass<T>,
    factory: ClassFactory<NoInfer<T>> | ((creation: Creation) => NoInfer<T>),
  ): this;
  register(
    entityClass: AnyClass,
    factory: ClassFactory<object> | ((creation: Creation) => object),
    options?: ClassOptions,
  ): this {
    assertClass(entityClass, 'EntityFactoryRegistry.register()');
    if (this.#factories.has(entityClass)) {
      throw new MikroInjectError(
        'DUPLICATE_FACTORY',
        `${entityClass.name} already has a factory in this registry. Remove one of the two, or put the ` +
          'one that should win in a new registry that has this one as its fallback.',
      );
    }
    if (hasClassSyntax(factory) || (typeof factory !== 'function' && !hasCreateMethod(factory))) {
      throw new MikroInjectError(
        'NOT_A_FACTORY',
        `The factory of ${entityClass.name} is ${describeValue(factory)}. ` +
          `Pass a function that returns a new ${entityClass.name}, or an object with a create() method.`,
      );
    }
    this.#factories.set(entityClass, {
      factory: typeof factory === 'function' ? { create: factory } : factory,
      options: checkedOptions(entityClass, options),
    });
    return this;
  }

  /**
   * Gives the class and its subclasses services as properties. Each function runs at an instance's first read.
   *
   * ```ts
   * class User {
   *   declare private readonly hasher: Hasher;
   * }
   * registry.supply(User, { hasher: () => hasher });
   * ```
   */
  supply<T extends object, Name extends string>(
    entityClass: AnyClass<T>,
    services: { readonly [Each in Name]: () => NoInfer<ServiceOf<T, Each>> } & NoInfer<Declares<T, Name>>,
  ): this;
  supply(entityClass: unknown, services: unknown): this {
    assertClass(entityClass, 'EntityFactoryRegistry.supply()');
    const where = `supply(${entityClass.name}, …)`;
    const example = '{ hasher: () => hasher }';
    const suppliers: Record<string, ServiceSupplier> = { ...this.#services.get(entityClass) };
    const entries = serviceEntries(services, where, example);
    for (const [name, get] of entries) {
      if (typeof get !== 'function' || hasClassSyntax(get))
        throw invalidServices(where, `'${name}' is ${describeValue(get)}`, example);
      if (Object.hasOwn(suppliers, name)) {
        throw new MikroInjectError(
          'DUPLICATE_FACTORY',
          `${entityClass.name}.${name} is already supplied by this registry. Remove one of the two, or put the ` +
            'one that should win in a new registry that has this one as its fallback.',
        );
      }
      suppliers[name] = { resolve: () => get() };
    }
    declareServices(
      entityClass,
      entries.map(([name]) => name),
    );
    this.#services.set(entityClass, suppliers);
    return this;
  }

  supports(entityClass: EntityClass): boolean {
    return this.#factories.has(entityClass) || this.#fallbackFor(entityClass) !== undefined;
  }

  create<T extends object>(entityClass: EntityClass<T>, creation: Creation = blankCreation): T {
    const registration = this.#factories.get(entityClass);
    if (registration) {
      if (creation.reason === 'create') assertInputPassed(entityClass, registration.options, creation);
      try {
        return checkedInstance(entityClass, registration.factory.create(creation));
      } catch (error) {
        throw buildFailed(entityClass, error);
      }
    }
    assertClass(entityClass, 'EntityFactoryRegistry.create()');
    const fallback = this.#fallbackFor(entityClass);
    if (fallback) return fallback.create(entityClass, creation);
    throw unsupportedClass(
      entityClass,
      `Call register(${entityClass.name}, …), or give the registry a fallback.`,
    );
  }

  verify(entityClass: EntityClass): void {
    if (!this.#factories.has(entityClass)) this.#fallbackFor(entityClass)?.verify?.(entityClass);
  }

  runsConstructor(entityClass: EntityClass): boolean {
    if (this.#factories.has(entityClass)) return true;
    return this.#fallbackFor(entityClass)?.runsConstructor?.(entityClass) ?? true;
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    return (
      this.#factories.get(entityClass)?.options ?? optionsOf(this.#fallbackFor(entityClass), entityClass)
    );
  }

  servicesFor(entityClass: EntityClass): Readonly<Record<string, ServiceSupplier>> | undefined {
    return mergeServices(this.#services.get(entityClass), servicesOf(this.#fallback, entityClass));
  }

  mapDelegates(replace: (delegate: EntityFactory) => EntityFactory): EntityFactory {
    if (!this.#fallback) return this;
    const copy = new EntityFactoryRegistry(replace(this.#fallback));
    copy.#factories = this.#factories;
    copy.#services = this.#services;
    return copy;
  }

  #fallbackFor(entityClass: EntityClass): EntityFactory | undefined {
    return this.#fallback && supportsClass(this.#fallback, entityClass) ? this.#fallback : undefined;
  }
}
