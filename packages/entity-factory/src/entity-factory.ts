/** Any class, whatever its constructor takes. A reference can be an instance of an abstract one. */
export type EntityClass<T extends object = object> = abstract new (...args: never[]) => T;

/** Why an instance is needed, and what is known about it. */
export interface Creation {
  /** A new entity, a stored row, or a row of which only the key is known so far. */
  readonly reason: 'create' | 'load' | 'reference';
  /** For information: whoever asked for the instance writes these values to it afterwards. */
  readonly data: Readonly<Record<string, unknown>>;
}

/**
 * Decides how instances are built. It supplies services; the caller supplies the data.
 *
 * ```ts
 * const factory: EntityFactory = {
 *   create: (entityClass) => Reflect.construct(entityClass, [services]),
 *   supports: (entityClass) => entityClass === User,
 * };
 * ```
 *
 * `create` must return a new instance each time, synchronously.
 */
export interface EntityFactory {
  /** Without `creation`, builds a new entity with no data. */
  create<T extends object>(entityClass: EntityClass<T>, creation?: Creation): T;
  /** Absent means every class. Callers may remember the answer. */
  supports?(entityClass: EntityClass): boolean;
  /** Called at start-up for each supported class. Throws if it could not be built; builds nothing. */
  verify?(entityClass: EntityClass): void;
  /** Absent means true. When false, start-up does not study the constructor for column defaults. */
  runsConstructor?(entityClass: EntityClass): boolean;
  /**
   * For a factory that hands work to others: returns a copy in which each of them went through
   * `replace`. It lets a request scope reach a container-backed factory inside this one.
   */
  mapDelegates?(replace: (delegate: EntityFactory) => EntityFactory): EntityFactory;
}

/** Builds one class. */
export interface ClassFactory<T> {
  create(creation: Creation): T;
}

export const blankCreation: Creation = Object.freeze({ reason: 'create', data: Object.freeze({}) });
