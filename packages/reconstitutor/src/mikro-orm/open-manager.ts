import type { EntityManager, EntityName } from '@mikro-orm/core';

// The methods that reconstitutors override, with no more of their arguments than they look at.

export interface FindOptions {
  readonly fields?: unknown;
  readonly exclude?: unknown;
}

export interface UpsertOptions {
  readonly onConflictAction?: 'ignore' | 'merge';
  readonly onConflictWhere?: unknown;
  readonly disableIdentityMap?: boolean;
  readonly batchSize?: number;
  readonly ctx?: object;
}

/** An entity or a list of them, or else a class and then the data. */
export type WriteArguments = [first: unknown, data?: unknown, options?: UpsertOptions];

export interface OpenManager {
  getContext(validate?: boolean): EntityManager;
  find(entityName: EntityName, where?: unknown, options?: FindOptions): Promise<unknown>;
  findOne(entityName: EntityName, where?: unknown, options?: FindOptions): Promise<unknown>;
  populate(...args: unknown[]): Promise<unknown>;
  refresh(...args: unknown[]): Promise<object | null>;
  applyFilters(...args: unknown[]): Promise<unknown>;
  getEntityLoader(): OpenLoader;
  upsert(...args: WriteArguments): Promise<unknown>;
  upsertMany(...args: WriteArguments): Promise<unknown>;
  insert(...args: WriteArguments): Promise<unknown>;
  insertMany(...args: WriteArguments): Promise<unknown>;
  /** Only from MikroORM 7. */
  stream(...args: unknown[]): AsyncGenerator;
  /** Only for SQL. */
  createQueryBuilder(...args: unknown[]): OpenQueryBuilder;
  /** Only for SQL, from MikroORM 7. */
  getKysely(...args: unknown[]): unknown;
}

export interface OpenQueryBuilder {
  readonly em: EntityManager;
  getResultList(...args: unknown[]): Promise<unknown>;
  /** Only from MikroORM 7. */
  stream(...args: unknown[]): AsyncGenerator;
  clone(...args: unknown[]): OpenQueryBuilder;
}

export interface OpenLoader {
  findChildrenFromPivotTable(...args: unknown[]): Promise<unknown>;
}

/** Neither MikroORM 6 nor a driver without SQL may seem to have gained a method. */
export function withoutNewMethods<T extends { readonly prototype: object }>(Subclass: T): T {
  const inherited = Object.getPrototypeOf(Subclass.prototype);
  for (const name of Object.getOwnPropertyNames(Subclass.prototype)) {
    if (!(name in inherited)) Reflect.deleteProperty(Subclass.prototype, name);
  }
  return Subclass;
}
