import { assertClass, assertEntityFactory } from './assertions.ts';
import { unsupportedClass } from './build-errors.ts';
import { optionsOf } from './class-options.ts';
import {
  blankCreation,
  type ClassOptions,
  type Creation,
  type EntityClass,
  type EntityFactory,
  type ServiceSupplier,
  type Services,
} from './entity-factory.ts';
import { mergeServices, servicesOf } from './properties/services-of.ts';
import { supportsClass } from './supports-class.ts';

/** Combines factories. The first that supports a class builds it, and the first that has a service supplies it. */
export class CompositeEntityFactory implements EntityFactory {
  readonly #factories: readonly EntityFactory[];

  constructor(...factories: EntityFactory[]) {
    for (const factory of factories) assertEntityFactory(factory, 'Each argument of CompositeEntityFactory');
    this.#factories = factories;
  }

  supports(entityClass: EntityClass): boolean {
    return this.#factoryFor(entityClass) !== undefined;
  }

  create<T extends object>(entityClass: EntityClass<T>, creation: Creation = blankCreation): T {
    assertClass(entityClass, 'CompositeEntityFactory.create()');
    const factory = this.#factoryFor(entityClass);
    if (factory) return factory.create(entityClass, creation);
    throw unsupportedClass(entityClass, 'Register it with one of the combined factories.');
  }

  verify(entityClass: EntityClass): void {
    this.#factoryFor(entityClass)?.verify?.(entityClass);
  }

  runsConstructor(entityClass: EntityClass): boolean {
    return this.#factoryFor(entityClass)?.runsConstructor?.(entityClass) ?? true;
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    return optionsOf(this.#factoryFor(entityClass), entityClass);
  }

  servicesFor(entityClass: EntityClass): Readonly<Record<string, ServiceSupplier>> | undefined {
    let services: Services | undefined;
    for (const factory of this.#factories)
      services = mergeServices(services, servicesOf(factory, entityClass));
    return services;
  }

  mapDelegates(replace: (delegate: EntityFactory) => EntityFactory): EntityFactory {
    return new CompositeEntityFactory(...this.#factories.map((factory) => replace(factory)));
  }

  #factoryFor(entityClass: EntityClass): EntityFactory | undefined {
    return this.#factories.find((factory) => supportsClass(factory, entityClass));
  }
}
