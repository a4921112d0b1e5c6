import {
  type ClassFactory,
  type ClassOptions,
  type Creation,
  type EntityClass,
  type EntityFactory,
  MikroInjectError,
  type ServiceSupplier,
} from '@mikro-inject/entity-factory';
import {
  assertClass,
  assertInputPassed,
  blankCreation,
  checkedInstance,
  describeValue,
  hasCreateMethod,
  type Services,
  unsupportedClass,
} from '@mikro-inject/entity-factory/internals';
import type { AwilixContainer } from 'awilix';
import { containerServices } from './container-services.ts';
import { type Name, type Registration, recipe } from './recipe.ts';
import { factoryNames } from './registration-names.ts';
import { explain, notAFactory } from './resolution-errors.ts';
import { verifyWiring } from './verify-wiring.ts';
import { warnOfUnusedInput } from './warn-of-unused-input.ts';

/**
 * Builds the classes that a container, or a scope, has an `asEntityFactory` for, and supplies those that it has
 * an `asEntityServices` for.
 *
 * ```ts
 * container.register({ hasher: asClass(ScryptHasher).singleton(), userFactory: asEntityFactory(User) });
 * const entityFactory = new AwilixEntityFactory(container);
 * ```
 */
export class AwilixEntityFactory implements EntityFactory {
  readonly #container: AwilixContainer;
  readonly #names = new Map<EntityClass, Name>();
  #services: Map<EntityClass, Services> | undefined;
  #isSurveyed = false;

  constructor(container: AwilixContainer) {
    assertContainer(container, 'new AwilixEntityFactory()');
    this.#container = container;
  }

  get container(): AwilixContainer {
    return this.#container;
  }

  supports(entityClass: EntityClass): boolean {
    return this.#nameOf(entityClass) !== undefined;
  }

  create<T extends object>(entityClass: EntityClass<T>, creation: Creation = blankCreation): T {
    const name = this.#nameOf(entityClass);
    if (name === undefined) {
      assertClass(entityClass, 'AwilixEntityFactory.create()');
      throw unsupportedClass(entityClass, `Register asEntityFactory(${entityClass.name}) in the container.`);
    }
    if (creation.reason === 'create') assertInputPassed(entityClass, this.optionsFor(entityClass), creation);
    try {
      return checkedInstance(entityClass, this.#build(entityClass, name, creation));
    } catch (error) {
      throw explain(entityClass, error);
    }
  }

  verify(entityClass: EntityClass): void {
    if (!this.#isSurveyed) factoryNames.survey(this.#container);
    this.#isSurveyed = true;
    const name = factoryNames.nameOf(this.#container, entityClass);
    if (name !== undefined) verifyWiring(this.#container, name);
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    const name = this.#nameOf(entityClass);
    return name === undefined ? undefined : factoryNames.declaration(this.#container, name)?.classOptions;
  }

  servicesFor(entityClass: EntityClass): Readonly<Record<string, ServiceSupplier>> | undefined {
    let services = this.#services?.get(entityClass);
    if (!services) {
      services = containerServices(this.#container, entityClass);
      this.#services ??= new Map();
      if (services) this.#services.set(entityClass, services);
    }
    return services;
  }

  #build(entityClass: EntityClass, name: Name, creation: Creation): unknown {
    const registration: Registration | null = this.#container.getRegistration(name);
    const found = registration?.[recipe];
    // Not through `resolve(name)`, which would cache a singleton together with the first scope to ask.
    if (registration && found?.isGenerated) {
      if (creation.reason === 'create') warnOfUnusedInput(found, registration, this.#container);
      return found.builder.resolve.call(registration, this.#container, creation.input);
    }
    const factory: ClassFactory<unknown> = this.#container.resolve(name);
    if (!hasCreateMethod(factory)) throw notAFactory(entityClass, name, factory);
    return factory.create(creation);
  }

  #nameOf(entityClass: EntityClass): Name | undefined {
    let name = this.#names.get(entityClass);
    if (name === undefined) {
      name = factoryNames.nameOf(this.#container, entityClass);
      if (name !== undefined) this.#names.set(entityClass, name);
    }
    return name;
  }
}

export function assertContainer(value: AwilixContainer, where: string): void {
  // Not `value.getRegistration`: on a cradle, reading that would throw.
  if (typeof value === 'object' && value !== null && 'getRegistration' in value) return;
  throw new MikroInjectError(
    'NOT_A_CONTAINER',
    `${where} needs an Awilix container or scope, but got ${describeValue(value)}. ` +
      'Pass the result of createContainer() or createScope(), not its cradle.',
  );
}
