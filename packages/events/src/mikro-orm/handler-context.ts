import { currentManager } from '@mikro-inject/orm/internals';
import { type EntityManager, RequestContext, TransactionContext } from '@mikro-orm/core';

export interface ForkPlan {
  /** Exactly this entity manager is forked, whichever the current context has. */
  readonly source: EntityManager;
  readonly schema: string | undefined;
  /** Puts the fork off until it is asked for. Only for a caller whose own async context is always the same. */
  readonly isDeferred: boolean;
  onFork(em: EntityManager): void;
}

/** The configurations under which the global entity manager was seen to follow a request context. */
const following = new WeakSet<object>();

/** A request context that forks when it is first read. A fork costs more than all else in running a handler. */
class ForkingContext {
  readonly id: number = (RequestContext as any).counter++;
  readonly #plan: ForkPlan;
  readonly #outer = RequestContext.currentRequestContext();
  #map: Map<string, EntityManager> | undefined;

  constructor(plan: ForkPlan) {
    this.#plan = plan;
  }

  get em(): EntityManager | undefined {
    return this.map.get('default');
  }

  get map(): Map<string, EntityManager> {
    if (this.#map) return this.#map;
    const { source, schema, onFork } = this.#plan;
    this.#map = new Map(this.#outer?.map);
    this.#map.delete(source.name);
    // Or the fork behind `ignoreNestedTransactions` would pass that on.
    const disableTransactions = source.config.get('disableTransactions') ?? false;
    const fork = source.fork({
      useContext: true,
      disableContextResolution: true,
      schema,
      disableTransactions,
    });
    this.#map.set(source.name, fork);
    runAs(fork, () => onFork(fork));
    return this.#map;
  }
}

/** Runs `work` in a request context that has a new fork, outside any transaction, and the contexts of other ORMs. */
export function runWithFork<T>(plan: ForkPlan, work: (fork: () => EntityManager) => T): T {
  const { name, config } = plan.source;
  if (TransactionContext.getEntityManager(name)) {
    return (TransactionContext as any).storage.run(undefined, () => runWithFork(plan, work));
  }
  const context = new ForkingContext(plan);
  const fork = () => context.map.get(name) as EntityManager;
  return (RequestContext as any).storage.run(context, () => {
    if (plan.isDeferred && following.has(config)) return work(fork);
    if (plan.isDeferred && isCurrent(fork())) following.add(config);
    return runAs(fork(), () => work(fork));
  });
}

/** Runs `work` where the ORM's global entity manager stands for `em`, whatever its `context` option says. */
export function runAs<T>(em: EntityManager, work: () => T): T {
  return isCurrent(em) ? work() : (TransactionContext.create(em, work as () => Promise<unknown>) as T);
}

function isCurrent(em: EntityManager): boolean {
  return currentManager(em) === em;
}
