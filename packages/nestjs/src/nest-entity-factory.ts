import {
  type AnyClass,
  type ClassOptions,
  type Creation,
  type EntityClass,
  type EntityFactory,
  type InputOf,
  MikroInjectError,
  type ServiceSupplier,
} from '@mikro-inject/entity-factory';
import {
  assertClass,
  checkedOptions,
  describeValue,
  type Takes,
} from '@mikro-inject/entity-factory/internals';
import { copyForOrm } from '@mikro-inject/orm/internals';
import type { Catalog } from './catalog.ts';
import { directFactories, OrmFactory } from './orm-factory.ts';

const noOptions: ClassOptions = {};

/**
 * Builds the listed classes with the providers that their constructors ask for, as Nest would. A class that is not
 * listed is built by MikroORM, and gets the providers of its `@Inject(X) declare` properties as it reads them.
 *
 * ```ts
 * export const entityFactory = new NestEntityFactory([Invoice]);
 * export default defineConfig(withEntityFactory({ ...options, entityFactory }));
 * ```
 *
 * The ORM starts without Nest, so migrations work. Building an entity takes an application that imports
 * `EntityInjectionModule.forRoot(entityFactory)`.
 */
export class NestEntityFactory implements EntityFactory {
  readonly #catalog: Catalog = { classes: new Map(), running: [] };
  readonly #direct = new OrmFactory(this.#catalog);

  /** An entity schema stands for the class that it maps. */
  constructor(entities: readonly (AnyClass | { readonly meta: { readonly class: unknown } })[] = []) {
    if (!Array.isArray(entities)) {
      throw new MikroInjectError(
        'NOT_A_CLASS',
        `new NestEntityFactory() needs an array of classes, but got ${describeValue(entities)}.`,
      );
    }
    entities.forEach((entity, index) => {
      const entityClass: unknown = typeof entity === 'object' ? (entity?.meta?.class ?? entity) : entity;
      assertClass(entityClass, `Entry ${index} of new NestEntityFactory()`);
      this.#catalog.classes.set(entityClass, noOptions);
    });
    directFactories.set(this, this.#direct);
    Object.defineProperty(this, copyForOrm, { value: () => new OrmFactory(this.#catalog) });
  }

  /**
   * Adds a class with options, whether or not it is in the list. Call it before the ORM starts.
   *
   * ```ts
   * new NestEntityFactory([Invoice]).register(User, { takes: ['email', 'password'] });
   * ```
   */
  register<C extends AnyClass, Key extends string = string>(
    entityClass: C,
    options?: ClassOptions<Takes<InputOf<C>, Key>>,
  ): this {
    assertClass(entityClass, 'NestEntityFactory.register()');
    const { classes } = this.#catalog;
    if ((classes.get(entityClass) ?? noOptions) !== noOptions) {
      throw new MikroInjectError(
        'DUPLICATE_FACTORY',
        `${entityClass.name} is registered twice in this NestEntityFactory. Give all its options in one call.`,
      );
    }
    classes.set(entityClass, checkedOptions(entityClass, options));
    return this;
  }

  supports(entityClass: EntityClass): boolean {
    return this.#direct.supports(entityClass);
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    return this.#direct.optionsFor(entityClass);
  }

  servicesFor(entityClass: EntityClass): Readonly<Record<string, ServiceSupplier>> | undefined {
    return this.#direct.servicesFor(entityClass);
  }

  create<T extends object>(entityClass: EntityClass<T>, creation?: Creation): T {
    return this.#direct.create(entityClass, creation);
  }
}
