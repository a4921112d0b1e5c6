import {
  type AnyClass,
  type EntityClass,
  type EntityFactory,
  type InputOf,
  MikroInjectError,
} from '@mikro-inject/entity-factory';
import {
  assertClass,
  assertEntityFactory,
  checkedInstance,
  type Data,
  describeValue,
  optionsOf,
  supportsClass,
  unsupportedClass,
} from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';
import { passingOnRejections } from './constructors/rejected-input.ts';
import { entityFactoryOf } from './entity-factory-of.ts';
import { currentBinding } from './mikro-orm/injection/binding.ts';
import { buildUnmanaged, isEntityManager } from './mikro-orm/injection/building/build-unmanaged.ts';
import { builtBy } from './mikro-orm/properties/index.ts';

type InstanceOf<C> = C extends EntityClass<infer T> ? T : C extends { prototype: infer T } ? T : never;

/** A constructor with no input of its own may have a hand-written factory that takes some. */
type InputArgument<C> =
  Record<never, never> extends InputOf<C, Data> ? [input?: InputOf<C, Data>] : [input: InputOf<C, Data>];

/**
 * What `new User(input)` was before the class had services. The entity is not persisted.
 *
 * ```ts
 * const user = newEntity(em, User, { email, password });
 * em.persist(user);
 * ```
 *
 * Each key of `input` must be one that the class's registration `takes`.
 */
export function newEntity<C extends AnyClass>(
  source: EntityManager | EntityFactory,
  entityClass: C,
  ...input: InputArgument<C>
): InstanceOf<C>;
export function newEntity(
  source: EntityManager | EntityFactory,
  entityClass: unknown,
  input: unknown = {},
): object {
  assertClass(entityClass, 'newEntity()');
  try {
    return build(source, entityClass, input);
  } catch (error) {
    // A mock's own `create` may have run the constructor, which can refuse its input.
    const isOurs = error instanceof MikroInjectError || isEntityManager(source);
    if (!isOurs || !isMockedManager(source)) throw error;
    throw new MikroInjectError(
      'MOCKED_ENTITY_MANAGER',
      `Cannot build ${entityClass.name}: newEntity() was given a mock of an entity manager, which has no factory ` +
        'behind it. Give it an EntityFactory, such as a registry of fakes, or use a real entity manager. A class ' +
        'that reads its services as properties needs no newEntity().',
      { cause: error },
    );
  }
}

const managerMethods = [
  'persist',
  'persistAndFlush',
  'flush',
  'fork',
  'find',
  'findOne',
  'findOneOrFail',
  'getRepository',
];

/** One that has `create` and `optionsFor` is also a factory, and is judged as that. */
function isMockedManager(source: unknown): boolean {
  if (isEntityManager(source)) return typeof source.name !== 'string';
  if (typeof source !== 'object' || source === null || 'optionsFor' in source) return false;
  return managerMethods.some((name) => name in source);
}

function build(source: EntityManager | EntityFactory, entityClass: EntityClass, input: unknown): object {
  const factory = isEntityManager(source) ? entityFactoryOf(source) : source;
  assertEntityFactory(factory, 'newEntity(), unless it is given an entity manager,');
  if (!supportsClass(factory, entityClass)) {
    throw unsupportedClass(entityClass, `Register it, or call new ${entityClass.name}() yourself.`);
  }
  const takes = optionsOf(factory, entityClass)?.takes;
  const data = checkedInput(entityClass.name, takes ?? [], input);
  const creation = { reason: 'create' as const, data, ...(takes && { input: data }) };
  return passingOnRejections(creation, () =>
    isEntityManager(source)
      ? builtBy(currentBinding(source), () => buildUnmanaged(source, entityClass, creation))
      : checkedInstance(entityClass, factory.create(entityClass, creation)),
  );
}

function checkedInput(className: string, takes: readonly string[], input: unknown): Data {
  const invalid = (problem: string): MikroInjectError =>
    new MikroInjectError('INVALID_INPUT', `Cannot build ${className}: ${problem}`);
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw invalid(
      `newEntity() got ${describeValue(input)} as its input. Pass an object with the keys that it takes.`,
    );
  }
  const [stray] =
    Object.entries(input).find(([key, value]) => value !== undefined && !takes.includes(key)) ?? [];
  if (stray !== undefined) {
    throw invalid(
      `newEntity() got '${stray}', which its registration does not take, so the value would be lost. Add the ` +
        'key to takes, or set it on the entity afterwards.',
    );
  }
  return Object.fromEntries(takes.filter((key) => key in input).map((key) => [key, Reflect.get(input, key)]));
}
