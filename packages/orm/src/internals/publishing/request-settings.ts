import type { EntityManager } from '@mikro-orm/core';

const addedFilters = Symbol('added filters');
const parameterNames = new WeakMap<object, Set<string>>();

/** Extends an entity manager class so that `filtersOf` can answer. MikroORM 7 keeps all of this private. */
export function withListedFilters(Base: any): any {
  return class extends Base {
    declare [addedFilters]: readonly string[] | undefined;

    setFilterParams(name: string, parameters: unknown) {
      super.setFilterParams(name, parameters);
      parameterNames.set(this.config, (parameterNames.get(this.config) ?? new Set<string>()).add(name));
    }

    addFilter(filter: any, ...rest: unknown[]) {
      super.addFilter(filter, ...rest);
      const em = this.getContext(false);
      if (!em.global) em[addedFilters] = [...(em[addedFilters] ?? []), filter.name ?? filter];
    }

    fork(options?: { disableContextResolution?: boolean }) {
      const added = (options?.disableContextResolution ? this : this.getContext(false))[addedFilters];
      const fork = super.fork(options);
      if (added) fork[addedFilters] = added;
      return fork;
    }
  };
}

/** The filters that have parameters on `em`, and those that were added to it and not to the whole ORM. */
export function filtersOf(em: EntityManager): { parameters: [string, object][]; added: readonly string[] } {
  const parameters: [string, object][] = [];
  for (const name of parameterNames.get(em.config) ?? []) {
    const value = em.getFilterParams(name);
    if (value !== undefined) parameters.push([name, value]);
  }
  return { parameters, added: (em as any)[addedFilters] ?? [] };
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
