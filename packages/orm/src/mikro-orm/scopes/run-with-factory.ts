import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { type EntityManager, type ForkOptions, RequestContext, TransactionContext } from '@mikro-orm/core';
import { currentManager } from '../manager-state.ts';
import { Level, levelOf } from './level.ts';
import { bindingIn, bindingOf, type ScopeBinding } from './scope-binding.ts';

// What `runInScope` of Awilix and of Nest both come down to.

interface HasEntityManager {
  readonly em: EntityManager;
}

/** An ORM, or several that each have their own `contextName`. */
export type Orms = HasEntityManager | readonly HasEntityManager[];

/** The options of `em.fork()`, or a function that gives them for a context name. */
export type ScopeForkOptions = ForkOptions | ((contextName: string) => ForkOptions);

/**
 * `RequestContext.create`, in which each ORM has the factory that `factoryFor` gives for it. Unlike that call,
 * it keeps the contexts of other ORMs, and has an identity map of its own even inside a transaction.
 */
export function runWithFactory<T>(
  orms: Orms,
  factoryFor: (em: EntityManager) => EntityFactory,
  work: () => T,
  forkOptions?: ScopeForkOptions,
): T {
  const forks = new Map<string, EntityManager>();
  let run = (): T => {
    for (const fork of forks.values()) assertCurrent(fork);
    return work();
  };
  for (const orm of isList(orms) ? orms : [orms]) {
    const factory = factoryFor(orm?.em);
    const { em } = orm;
    if (forks.has(em.name) && forks.get(em.name)?.config !== em.config) throw sameName(em.name);
    const given = typeof forkOptions === 'function' ? forkOptions(em.name) : forkOptions;
    const options = { useContext: true, ...given };
    const shadowing = TransactionContext.getEntityManager(em.name);
    const host = bindingIn(em, shadowing);
    const { em: fork } = host ? enterAsGuest(host, factory, options) : forkForScope(em, factory, options);
    forks.set(em.name, fork);
    // MikroORM prefers any TransactionContext to the request's, even one with no transaction in it.
    if (shadowing) run = inContextOf(fork, run);
  }
  const outer = RequestContext.currentRequestContext();
  return RequestContext.create([], () => {
    const { map } = RequestContext.currentRequestContext() as RequestContext;
    for (const [name, em] of outer?.map ?? []) map.set(name, em);
    for (const [name, em] of forks) map.set(name, em);
    return run();
  });
}

/** A fork of what `em` stands for, with `factory` and none of the entities that another factory built. */
export function forkForScope(em: EntityManager, factory: EntityFactory, options: ForkOptions): ScopeBinding {
  // On Node 20, a spread that more keys follow makes a new hidden class on every call.
  const all: ForkOptions = Object.assign({}, options, { entityFactory: factory, clear: true });
  // Where two ORMs have the same context name, `em` stands for a fork of the other one.
  if (em.getContext(false).config !== em.config) all.disableContextResolution = true;
  const fork = bindingOf(em.fork(all));
  fork.origin = 'scope';
  return fork;
}

function enterAsGuest(host: ScopeBinding, factory: EntityFactory, options: ForkOptions): ScopeBinding {
  const flushMode = options.flushMode ?? host.flushMode;
  const guest = forkForScope(host.em, factory, { ...options, flushMode, keepTransactionContext: true });
  guest.level = levelOf(host) ?? (host.level ? undefined : new Level(host));
  guest.level?.join(guest);
  return guest;
}

function inContextOf<T>(em: EntityManager, work: () => T): () => T {
  return () => TransactionContext.create(em, work);
}

function isList(orms: Orms): orms is readonly HasEntityManager[] {
  return Array.isArray(orms);
}

function assertCurrent(fork: EntityManager): void {
  if (currentManager(fork) === fork) return;
  throw new MikroInjectError(
    'CONTEXT_NOT_USED',
    "Cannot enter the scope: the ORM's `context` option does not look at RequestContext, so orm.em would " +
      'ignore it. Let that function return RequestContext.getEntityManager(name) when there is one, or put ' +
      "the scope's entity manager in your own storage instead.",
  );
}

function sameName(name: string): MikroInjectError {
  return new MikroInjectError(
    'DUPLICATE_CONTEXT_NAME',
    `Cannot enter the scope for two ORMs that both have the context name '${name}', since one would get ` +
      "the other's entity manager. Give each its own `contextName` option.",
  );
}
