import type {
  EntityManager,
  EntityMetadata,
  EntityName,
  EntityProperty,
  FactoryOptions,
  ObjectHydrator,
} from '@mikro-orm/core';
import type { Fields, OpenEntity } from '../private-members.ts';

// The private members of MikroORM that only injection uses. injection-internals.ts checks that they exist.

export interface BuildOptions extends FactoryOptions {
  /** Ours: the data is that of an embeddable that has been through its constructor. */
  readonly isCopy?: boolean;
}

/** MikroORM's `EntityFactory`. */
export interface OpenFactory {
  create(entityName: EntityName<object>, data: Fields, options?: BuildOptions): OpenEntity;
  createReference(entityName: EntityName<object>, id: unknown, options?: BuildOptions): OpenEntity;
  createEmbeddable(entityName: EntityName<object>, data: Fields, options?: BuildOptions): OpenEntity;
  createEntity(data: Fields, meta: EntityMetadata, options: BuildOptions): OpenEntity;
  findEntity(data: Fields, meta: EntityMetadata, options: BuildOptions): OpenEntity | undefined;
  hydrate(entity: OpenEntity, meta: EntityMetadata, data: Fields, options: BuildOptions): void;
  mergeData(meta: EntityMetadata, entity: OpenEntity, data: Fields, options?: BuildOptions): void;
  processDiscriminatorColumn(meta: EntityMetadata, data: Fields): EntityMetadata;
  extractConstructorParams(
    meta: { constructorParams: string[]; properties: Record<string, EntityProperty> },
    data: Fields,
    options: BuildOptions,
  ): unknown[];
}

export interface OpenHydrator {
  /** While it is up, a relation that is set counts as loaded and not as changed. The whole ORM shares it. */
  running: boolean;
  hydrate(...args: HydratorArguments<'hydrate'>): void;
  hydrateReference(...args: HydratorArguments<'hydrateReference'>): void;
}

type HydratorArguments<Method extends 'hydrate' | 'hydrateReference'> =
  Parameters<ObjectHydrator[Method]> extends [unknown, unknown, unknown, unknown, ...infer Rest]
    ? [entity: object, meta: EntityMetadata, data: Fields, factory: OpenFactory, ...Rest]
    : never;

/** The static side of `EntityAssigner`. */
export interface OpenAssigner {
  assignProperty(
    target: OpenEntity,
    key: string,
    props: Record<string, EntityProperty | undefined>,
    values: Fields,
    options: { readonly em?: EntityManager; readonly visited: object },
  ): unknown;
}

export interface OpenProvider {
  loadEntityMetadata(meta: EntityMetadata, ...rest: unknown[]): unknown;
  loadFromCache(meta: EntityMetadata, cache: unknown): void;
  /** Only in MikroORM 7. MikroORM 6 reads the cache in its discovery. */
  getCachedMetadata?(meta: EntityMetadata, ...rest: unknown[]): unknown;
}

/** The properties other than the primary key that relations point to. Only MikroORM 7.2 and later has any. */
export function targetKeysOf({ root }: EntityMetadata): readonly string[] | undefined {
  return root.targetKeys;
}
