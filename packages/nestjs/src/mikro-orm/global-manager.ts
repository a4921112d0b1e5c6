import type { EntityManager, ForkOptions } from '@mikro-orm/core';

/** What a request gives the global entity manager to stand for, if the application opens no context. */
export interface Spare {
  em: EntityManager | undefined;
  /** Whether a context that is opened later takes over its entities. */
  isHandedOn: boolean;
}

export interface GlobalManagerHooks {
  /** The current request's, if there is a request. */
  spare(): Spare | undefined;
  /** Called with each fork that is made to be a context, or to stand for one. */
  onContextFork(fork: EntityManager): void;
}

/**
 * Watches the contexts that the application opens, and makes up for a missing one. A `RequestContext` of ours
 * would not do for that: forks with `useContext` would stand for it, and lose their schema and filters.
 */
export function watchGlobalManager(global: EntityManager, hooks: GlobalManagerHooks): void {
  const { getContext, fork } = global;
  let isForking = false;

  function watchedFork(options?: ForkOptions): EntityManager {
    const wasForking = isForking;
    isForking = true;
    try {
      const isContext = options?.useContext && !options.entityFactory;
      const spare = isContext ? hooks.spare() : undefined;
      const isHeir = spare?.em && spare.isHandedOn && getContext.call(global, false) === global;
      const made = fork.call(global, isHeir ? { clear: false, ...options } : options);
      if (isContext) hooks.onContextFork(made);
      return made;
    } finally {
      isForking = wasForking;
    }
  }

  function contextOrSpare(validate?: boolean): EntityManager {
    const found = getContext.call(global, false);
    if (found !== global) return found;
    const spare = hooks.spare();
    if (spare && !isForking) spare.em ??= watchedFork({ useContext: true });
    return spare?.em ?? getContext.call(global, validate);
  }

  const method = { writable: true, configurable: true };
  Object.defineProperties(global, {
    fork: { ...method, value: watchedFork },
    getContext: { ...method, value: contextOrSpare },
  });
}
