import type { EntityManager, MikroORM } from '@mikro-orm/core';
import type { DomainEvent } from '../domain-event.ts';

export interface HandlerContext<Scope = unknown, Carried = unknown> {
  /**
   * A fresh entity manager with the schema and filter parameters of the one that flushed the event. The handler runs as
   * the callback of `em.transactional` would, but its transaction begins only at its first statement.
   */
  readonly em: EntityManager;
  /** What the `scope` option of `publishing` passed to `run`. */
  readonly scope: Scope;
  /** What the `carry` option of `publishing` returned at the flush. An event that was stored without it has none. */
  readonly carried?: Carried;
  /** 1, and higher on a retry. */
  readonly attempt: number;
  /** Aborted when a handler that a relay runs is out of time. */
  readonly signal: AbortSignal;
}

export type EventHandler<Event = DomainEvent, Scope = unknown, Carried = unknown> = (
  event: Event,
  context: HandlerContext<Scope, Carried>,
) => unknown;

/**
 * Surrounds each run of a handler. It must call `run` once and wait for it.
 *
 * ```ts
 * scope: async (run, { orm }) => {
 *   const scope = container.createScope();
 *   await runInScope(orm, scope, () => run(scope)).finally(() => scope.dispose());
 * }
 * ```
 */
export type HandlerScope<Scope = unknown, Carried = unknown> = (
  run: (scope?: Scope) => Promise<void>,
  context: {
    readonly event: DomainEvent;
    readonly handler: string;
    readonly orm: MikroORM;
    readonly carried?: Carried;
  },
) => PromiseLike<unknown>;
