import { assertClass, assertEntityFactory, hasCreateMethod } from './assertions.ts';
import { buildFailed, checkedInstance, unsupportedClass } from './build-errors.ts';
import { describeValue } from './describe-value.ts';
import {
  blankCreation,
  type ClassFactory,
  type Creation,
  type EntityClass,
  type EntityFactory,
} from './entity-factory.ts';
import { MikroInjectError } from './mikro-inject-error.ts';
import { hasClassSyntax } from './source-of.ts';
import { supportsClass } from './supports-class.ts';

/**
 * Per-class factories, with no container.
 *
 * ```ts
 * const factory = new EntityFactoryRegistry().register(User, () => new User({ hasher }));
 * ```
 *
 * A registration covers exactly its class, not the subclasses. Other classes go to `fallback`.
 */
export class EntityFactoryRegistry implements EntityFactory {
  #factories = new Map<EntityClass, ClassFactory<unknown>>();
  readonly #fallback: EntityFactory | undefined;

  constructor(fallback?: EntityFactory) {
    if (fallback !== undefined) assertEntityFactory(fallback, 'The fallback of an EntityFactoryRegistry');
    this.#fallback = fallback;
  }

  register<T extends object>(
    entityClass: EntityClass<T>,
    factory: ClassFactory<NoInfer<T>> | ((creation: Creation) => NoInfer<T>),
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
    this.#factories.set(entityClass, typeof factory === 'function' ? { create: factory } : factory);
    return this;
  }

  supports(entityClass: EntityClass): boolean {
    return this.#factories.has(entityClass) || this.#fallbackFor(entityClass) !== undefined;
  }

  create<T extends object>(entityClass: EntityClass<T>, creation: Creation = blankCreation): T {
    const factory = this.#factories.get(entityClass);
    if (factory) {
      try {
        return checkedInstance(entityClass, factory.create(creation));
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

  mapDelegates(replace: (delegate: EntityFactory) => EntityFactory): EntityFactory {
    if (!this.#fallback) return this;
    const copy = new EntityFactoryRegistry(replace(this.#fallback));
    copy.#factories = this.#factories;
    return copy;
  }

  #fallbackFor(entityClass: EntityClass): EntityFactory | undefined {
    return this.#fallback && supportsClass(this.#fallback, entityClass) ? this.#fallback : undefined;
  }
}
