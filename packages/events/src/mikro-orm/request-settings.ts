import { hasClassNamed, ormMajor } from '@mikro-inject/orm/internals';
import { type EntityManager, Utils } from '@mikro-orm/core';

/** The arguments of `em.addFilter` in one form for every release, with entities by their class names. */
export interface AddedFilter {
  readonly cond: unknown;
  readonly entity?: readonly string[];
  readonly default?: boolean;
}

const addedFilters = Symbol('added filters');
const parameterNames = new WeakMap<object, Set<string>>();

/** Extends an entity manager class so that `filtersOf` can answer. MikroORM 7 keeps all of this private. */
export function withListedFilters(Base: any): any {
  return class extends Base {
    declare [addedFilters]: Record<string, AddedFilter> | undefined;

    setFilterParams(name: string, parameters: unknown) {
      super.setFilterParams(name, parameters);
      parameterNames.set(this.config, (parameterNames.get(this.config) ?? new Set<string>()).add(name));
    }

    addFilter(filter: any, ...rest: unknown[]) {
      super.addFilter(filter, ...rest);
      const em = this.getContext(false);
      if (em.global) return;
      const { name, entity, ...added } = typeof filter === 'string' ? filterFrom(filter, rest) : filter;
      if (entity) added.entity = Utils.asArray(entity).map((item) => Utils.className(item));
      em[addedFilters] = { ...em[addedFilters], [name]: added };
    }

    fork(options?: { disableContextResolution?: boolean }) {
      const added = (options?.disableContextResolution ? this : this.getContext(false))[addedFilters];
      const fork = super.fork(options);
      if (added) fork[addedFilters] = added;
      return fork;
    }
  };
}

/** MikroORM 6 takes the parts one by one, and last either a flag or further options. */
function filterFrom(name: string, [cond, entity, options = true]: unknown[]): object {
  return { name, cond, entity, ...(typeof options === 'object' ? options : { default: options }) };
}

/** Returns false if the filter names an entity that this ORM lacks, and so would not limit what it did. */
export function addFilter(em: any, name: string, filter: AddedFilter): boolean {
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
  return { parameters, added: Object.entries((em as any)[addedFilters] ?? {}) };
}

/** The role and variables for row-level security, which older releases do not have. */
export function sessionOf(em: EntityManager): object | undefined {
  return (em as any).getSessionContext?.();
}

/** Returns false if this MikroORM has no sessions. */
export function applySession(em: any, session: object): boolean {
  em.setSessionContext?.(session);
  return typeof em.setSessionContext === 'function';
}
