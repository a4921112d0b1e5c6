/** A class, whatever its constructor takes. A reference can be an instance of an abstract one. */
export type EntityClass<T extends object = object> = abstract new (...args: never[]) => T;

/** An `EntityClass`, or a class whose constructor is private or protected. */
export type AnyClass<T extends object = object> = EntityClass<T> | HiddenConstructor<T>;

// `T` is still inferred from the hidden signature. The `prototype` of a mere constructor type is `any`.
// biome-ignore lint/complexity/noBannedTypes: no construct signature accepts a private constructor
type HiddenConstructor<T> = Function & { readonly prototype: NoInfer<T> };

/** Values by name. */
export type Data = Readonly<Record<string, unknown>>;

/** Why an instance is needed, and what is known about it. */
export interface Creation<Input = Data> {
  /** A new entity, a stored row, or a row of which only the key is known so far. */
  readonly reason: 'create' | 'load' | 'reference';
  /** For information: whoever asked for the instance writes these values to it afterwards, except `input`. */
  readonly data: Readonly<Record<string, unknown>>;
  /** The values of the keys that the class `takes`, for its constructor. Only a new entity has it. */
  readonly input?: Input;
}

/** What a registration says about its class. */
export interface ClassOptions<Keys extends readonly string[] = readonly string[]> {
  /** The keys of a new entity's data that arrive as `creation.input`, and are not assigned afterwards. */
  readonly takes?: Keys;
  /** False keeps the constructor from giving columns a default or making them nullable. */
  readonly inferDefaults?: boolean;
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
  /** A factory that declares `takes` here must pass `creation.input` on to the constructor. */
  optionsFor?(entityClass: EntityClass): ClassOptions | undefined;
  /** The services that instances of the class read as properties, whether or not this factory builds them. */
  servicesFor?(entityClass: EntityClass): Readonly<Record<string, ServiceSupplier>> | undefined;
  /**
   * For a factory that hands work to others: returns a copy in which each of them went through
   * `replace`. It lets a request scope reach a container-backed factory inside this one.
   */
  mapDelegates?(replace: (delegate: EntityFactory) => EntityFactory): EntityFactory;
}

/** Where one service property gets its value. */
export interface ServiceSupplier {
  /** Called at an instance's first read of the property. The instance keeps the result. */
  resolve(): unknown;
  /** Called at start-up. Throws if the service is missing; resolves nothing. */
  verify?(): void;
}

/** By the name of the property. */
export type Services = Readonly<Record<string, ServiceSupplier>>;

/** Builds one class. */
export interface ClassFactory<T, Input = Data> {
  create(creation: Creation<Input>): T;
}

export const blankCreation: Creation = Object.freeze({ reason: 'create', data: Object.freeze({}) });
