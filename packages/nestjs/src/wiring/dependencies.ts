import type { EntityClass } from '@mikro-inject/entity-factory';
import { parameterTexts } from '@mikro-inject/orm/internals';
import {
  INJECTABLE_WATERMARK,
  OPTIONAL_DEPS_METADATA,
  OPTIONAL_PROPERTY_DEPS_METADATA,
  PARAMTYPES_METADATA,
  PROPERTY_DEPS_METADATA,
  SELF_DECLARED_DEPS_METADATA,
} from '@nestjs/common/constants.js';

export interface Dependency {
  /** The index of a constructor parameter, or the key of a property. */
  readonly place: number | string | symbol;
  /** Undefined if no decorator recorded one. */
  readonly token: unknown;
  readonly isOptional: boolean;
  /** Whether the token is from `@Inject()` rather than from the parameter's type. */
  readonly isExplicit: boolean;
}

/** What the constructor asks for, in order. */
export function parametersOf(entityClass: EntityClass): Dependency[] {
  const owner = constructorOwner(entityClass);
  const types: unknown[] = Reflect.getOwnMetadata(PARAMTYPES_METADATA, owner) ?? [];
  const optional: number[] = Reflect.getOwnMetadata(OPTIONAL_DEPS_METADATA, owner) ?? [];
  const explicit = explicitTokens(owner);
  // A class's `length` stops at the first parameter that has a default value.
  const declared = types.length || Math.max(owner.length, parameterTexts(owner).length);
  const length = Math.max(declared, ...[...explicit.keys()].map((index) => index + 1));
  return Array.from({ length }, (_, index) => ({
    place: index,
    token: dereferenced(explicit.has(index) ? explicit.get(index) : types[index]),
    // With no type on record, an optional parameter would stay empty even if its provider existed.
    isOptional: optional.includes(index) && (explicit.has(index) || index < types.length),
    isExplicit: explicit.has(index),
  }));
}

/** The properties that have `@Inject()`, inherited ones included. */
export function propertiesOf(entityClass: EntityClass): Dependency[] {
  const properties: { key: string | symbol; type: unknown }[] =
    Reflect.getMetadata(PROPERTY_DEPS_METADATA, entityClass) ?? [];
  const optional: unknown[] = Reflect.getMetadata(OPTIONAL_PROPERTY_DEPS_METADATA, entityClass) ?? [];
  return properties.map(({ key, type }) => ({
    place: key,
    token: dereferenced(type),
    isOptional: optional.includes(key),
    isExplicit: true,
  }));
}

/** Whether the class or a base class has `@Injectable()` or `@Inject()`. */
export function hasNestDecorators(entityClass: EntityClass): boolean {
  return [INJECTABLE_WATERMARK, SELF_DECLARED_DEPS_METADATA, PROPERTY_DEPS_METADATA].some((key) =>
    Reflect.hasMetadata(key, entityClass),
  );
}

/** Whether a parameter of the constructor has `@Inject()`. */
export function injectsParameters(entityClass: EntityClass): boolean {
  return explicitTokens(constructorOwner(entityClass)).size > 0;
}

/** The types that a decorator such as `@Entity()` recorded for the constructor's parameters. */
export function recordedTypesOf(entityClass: EntityClass): unknown[] {
  return Reflect.getMetadata(PARAMTYPES_METADATA, entityClass) ?? [];
}

/** The class whose constructor gets the arguments. Its base class's metadata does not describe them. */
function constructorOwner(entityClass: EntityClass): EntityClass {
  const base = Object.getPrototypeOf(entityClass);
  if (!base.prototype) return entityClass;
  const declaresParameters =
    entityClass.length > 0 ||
    Reflect.hasOwnMetadata(PARAMTYPES_METADATA, entityClass) ||
    Reflect.hasOwnMetadata(SELF_DECLARED_DEPS_METADATA, entityClass) ||
    String(parameterTexts(entityClass)) !== String(parameterTexts(base));
  return declaresParameters ? entityClass : constructorOwner(base);
}

function explicitTokens(owner: EntityClass): Map<number, unknown> {
  const entries: { index: number; param: unknown }[] =
    Reflect.getOwnMetadata(SELF_DECLARED_DEPS_METADATA, owner) ?? [];
  // `@Inject()` starts from the base class's list, whose entries are about another constructor.
  const inherited: unknown[] =
    Reflect.getMetadata(SELF_DECLARED_DEPS_METADATA, Object.getPrototypeOf(owner)) ?? [];
  const own = entries.filter((entry) => !inherited.includes(entry));
  return new Map(own.map(({ index, param }) => [index, param]));
}

function dereferenced(token: unknown): unknown {
  const isForward = typeof token === 'object' && token !== null && 'forwardRef' in token;
  return isForward && typeof token.forwardRef === 'function' ? token.forwardRef() : token;
}
