import {
  type EntityManagerClass,
  hasClassNamed,
  opened,
  ormMajor,
  type PublicPart,
  type Subclassable,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type ForkOptions, Utils } from '@mikro-orm/core';

/** The arguments of `em.addFilter` in one form for every release, with entities by their class names. */
export interface AddedFilter {
  readonly cond: unknown;
  readonly entity?: readonly string[];
  readonly default?: boolean;
}

type NamedFilter = Omit<AddedFilter, 'entity'> & { readonly name: string; entity?: unknown };

const addedFilters = Symbol('added filters');

interface OpenManager
  extends PublicPart<EntityManager, 'addFilter' | 'setFilterParams' | 'getContext' | 'fork'> {
  [addedFilters]?: Record<string, AddedFilter>;
  /** MikroORM 7 takes one object, and MikroORM 6 that or its parts. */
  addFilter(filter: NamedFilter | string, ...parts: unknown[]): void;
  setFilterParams(name: string, parameters: object): void;
  getContext(validate: boolean): OpenManager;
  fork(options?: ForkOptions): OpenManager;
}

/** Older releases have no row-level security. */
interface WithSessions {
  getSessionContext?(): object | undefined;
  setSessionContext?(session: object): void;
}

const parameterNames = new WeakMap<object, Set<string>>();

/** Extends an entity manager class so that `filtersOf` can answer. MikroORM 7 keeps all of this private. */
export function withListedFilters(Base: EntityManagerClass): EntityManagerClass {
  class Listing extends opened<Subclassable<OpenManager>>(Base) {
    override addFilter(filter: NamedFilter | string, ...parts: unknown[]) {
      super.addFilter(filter, ...parts);
      const em = this.getContext(false);
      if (em.global) return;
      const { name, entity, ...rest } = typeof filter === 'string' ? filterFrom(filter, parts) : filter;
      const classNames = entity
        ? Utils.asArray(entity).map((item) => Utils.className(item as string))
        : undefined;
      em[addedFilters] = { ...em[addedFilters], [name]: classNames ? { ...rest, entity: classNames } : rest };
    }

    override fork(options?: ForkOptions) {
      const added = (options?.disableContextResolution ? this : this.getContext(false))[addedFilters];
      const fork = super.fork(options);
      if (added) fork[addedFilters] = added;
      return fork;
    }

    override setFilterParams(name: string, parameters: object) {
      super.setFilterParams(name, parameters);
      parameterNames.set(this.config, (parameterNames.get(this.config) ?? new Set<string>()).add(name));
    }
  }
  return opened<EntityManagerClass>(Listing);
}

/** MikroORM 6 takes the parts one by one, and last either a flag or further options. */
function filterFrom(name: string, [cond, entity, options = true]: unknown[]): NamedFilter {
  return { name, cond, entity, ...(typeof options === 'object' ? options : { default: options as boolean }) };
}

/** Returns false if the filter names an entity that this ORM lacks, and so would not limit what it did. */
export function addFilter(manager: EntityManager, name: string, filter: AddedFilter): boolean {
  const em = opened<OpenManager>(manager);
  const { cond, entity, ...options } = filter;
  if (ormMajor === 6) {
    em.addFilter(name, cond, entity, Object.keys(options).join() === 'default' ? options.default : options);
  } else em.addFilter({ name, ...filter });
  return entity?.every((className) => hasClassNamed(em.getMetadata(), className)) ?? true;
}

/** The filters that have parameters on `em`, and those that were added to it and not to the whole ORM. */
export function filtersOf(em: EntityManager): {
  parameters: [string, object][];
  added: [string, AddedFilter][];
} {
  const parameters: [string, object][] = [];
  for (const name of parameterNames.get(em.config) ?? []) {
    const value = em.getFilterParams(name);
    if (value !== undefined) parameters.push([name, value]);
  }
  return { parameters, added: Object.entries(opened<OpenManager>(em)[addedFilters] ?? {}) };
}

/** The role and variables for row-level security, which older releases do not have. */
export function sessionOf(em: EntityManager): object | undefined {
  return opened<WithSessions>(em).getSessionContext?.();
}

/** Returns false if this MikroORM has no sessions. */
export function applySession(manager: EntityManager, session: object): boolean {
  const em = opened<WithSessions>(manager);
  em.setSessionContext?.(session);
  return typeof em.setSessionContext === 'function';
}
