import type {
  ChangeSet,
  Configuration,
  EntityFactory,
  EntityManager,
  EntityMetadata,
  EventManager,
  EventType,
  IdentityMap,
  Platform,
  UnitOfWork,
} from '@mikro-orm/core';

// The members of MikroORM's classes that it keeps private, as far as several packages use them. An `Open` type is
// the class with those members showing, so that the compiler checks a call or an override.

/** A class's public members but for `Redeclared`, as a base for an interface that adds private ones. */
export type PublicPart<T, Redeclared extends keyof T = never> = Omit<T, Redeclared>;

/** A class that is only known at run time, and that a mixin can extend. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires exactly this of a mixin's base.
export type Subclassable<T> = new (...args: any[]) => T;

/** An object whose properties are known only from metadata. */
export type Fields = Record<PropertyKey, unknown>;

/** The columns of a row, in the form in which MikroORM compares them. */
export type Snapshot = Record<string, unknown>;

/** What MikroORM keeps about one entity: its `WrappedEntity`. */
export interface EntityRecord {
  readonly __meta: EntityMetadata;
  readonly __platform: Platform;
  readonly __config: Configuration;
  __em?: EntityManager;
  __schema?: string;
  __managed?: boolean;
  __initialized: boolean;
  __processing: boolean;
  __loadedProperties: Set<string>;
  /** The values behind the accessors of relations. */
  __data: Fields;
  __originalEntityData?: Snapshot;
  __identifier?: unknown;
  hasPrimaryKey(): boolean;
  getPrimaryKey(convertCustomTypes?: boolean): unknown;
  getPrimaryKeys(convertCustomTypes?: boolean): (string | Buffer | Date)[] | null;
  getSerializedPrimaryKey(): string;
  toReference(): object;
  [slot: symbol]: unknown;
}

/** What MikroORM puts on the prototype of an entity class. */
export interface OpenEntity extends Fields {
  readonly __helper: EntityRecord;
  readonly __meta: EntityMetadata;
  readonly __factory: EntityFactory;
}

export interface OpenIdentityMap extends PublicPart<IdentityMap> {
  getPkHash(entity: object): string;
}

export interface RegisterOptions {
  readonly refresh?: boolean;
  readonly newEntity?: boolean;
  readonly loaded?: boolean;
}

export interface OpenUnitOfWork
  extends PublicPart<UnitOfWork, 'register' | 'getById' | 'merge' | 'clear' | 'unsetIdentity' | 'commit'> {
  register(entity: object, data?: Snapshot, options?: RegisterOptions): object;
  getById(...args: Parameters<UnitOfWork['getById']>): object | undefined;
  merge(entity: object, visited?: Set<object>): void;
  clear(): void;
  unsetIdentity(entity: object): void;
  commit(): Promise<void>;
  doCommit(): Promise<void>;
  persistToDatabase(groups: unknown, transaction?: object): Promise<void>;
}

/** The arguments of an entity's, a flush's or a transaction's event. */
export interface AnyEventArgs {
  readonly em: EntityManager;
  readonly entity?: object;
  readonly changeSet?: ChangeSet<object>;
  readonly uow?: UnitOfWork;
  readonly transaction?: object;
}

export interface OpenEventManager extends PublicPart<EventManager, 'dispatchEvent'> {
  dispatchEvent(event: EventType, args: AnyEventArgs, meta?: EntityMetadata): unknown;
}

/** The one cast by which an object of MikroORM's is seen with its private members. */
export function opened<T>(instance: object): T {
  return instance as T;
}
