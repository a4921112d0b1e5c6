import {
  type ClassFactory,
  type ClassOptions,
  type Creation,
  type EntityClass,
  type EntityFactory,
  MikroInjectError,
} from '@mikro-inject/entity-factory';
import {
  assertClass,
  assertInputPassed,
  blankCreation,
  checkedInstance,
  describeValue,
  hasCreateMethod,
  unsupportedClass,
} from '@mikro-inject/entity-factory/internals';
import type { AwilixContainer } from 'awilix';
import { declaration, factoryName, survey } from './factory-names.ts';
import { type Name, type Registration, recipe } from './recipe.ts';
import { explain, notAFactory } from './resolution-errors.ts';
import { verifyWiring } from './verify-wiring.ts';
import { warnOfUnusedInput } from './warn-of-unused-input.ts';

/**
 * Builds the classes that a container, or a scope, has an `asEntityFactory` for.
 *
 * ```ts
 * container.register({ hasher: asClass(ScryptHasher).singleton(), userFactory: asEntityFactory(User) });
 * const entityFactory = new AwilixEntityFactory(container);
 * ```
 */
export class AwilixEntityFactory implements EntityFactory {
  readonly #container: AwilixContainer;
  readonly #names = new Map<EntityClass, Name>();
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
    if (!this.#isSurveyed) survey(this.#container);
    this.#isSurveyed = true;
    const name = factoryName(this.#container, entityClass);
    if (name !== undefined) verifyWiring(this.#container, name);
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    const name = this.#nameOf(entityClass);
    return name === undefined ? undefined : declaration(this.#container, name)?.classOptions;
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
      name = factoryName(this.#container, entityClass);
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
