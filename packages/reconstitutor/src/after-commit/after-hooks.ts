import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { knownStateOf } from '../entity-state.ts';
import type { EntityWrites } from '../flushing/entity-write.ts';
import type { Hook } from '../hooks/hook.ts';
import type { HookRunner } from '../hooks/hook-runner.ts';
import type { LoadTracker } from '../loading/load-tracker.ts';
import { resetStep } from '../loading/unread-rows.ts';
import type { Registry } from '../matching/registry.ts';
import type { HookContext } from '../reconstitutor.ts';
import { Failures, warn } from '../transactions/failures.ts';
import type { Outcome, SettleContext } from '../transactions/participant.ts';
import { HookAttempts } from './hook-attempts.ts';

/** Runs the hooks that come after the fact. Nothing can be aborted any more, so a throw stops no other hook. */
export class AfterHooks {
  readonly #registry: Registry;
  readonly #runner: HookRunner;
  readonly #reset: readonly Hook[];

  constructor(registry: Registry, runner: HookRunner, loads: LoadTracker) {
    this.#reset = [resetStep(loads)];
    this.#registry = registry;
    this.#runner = runner;
  }

  settle(
    outcomes: readonly Outcome<EntityWrites>[],
    { emAfterwards, failures }: SettleContext,
  ): Promise<void> {
    const round = this.#runner.next('flush');
    return this.#runner.run(round, async (invoke) => {
      const attempts = new HookAttempts(invoke, round, failures);
      for (const { work } of outcomes) round.chain.noteFlushed(work.keys());
      for (const { work: writes, committed, within } of outcomes) {
        let context: HookContext | undefined;
        for (const write of writes.values()) {
          const { entity, state } = write;
          // After a rollback the entity manager is full of changes that a hook's flush must not write.
          context ??= { em: (committed && emAfterwards?.()) || lifecycle.forkWithin(write.em, within) };
          if (write.removed) write.restoreKey?.();
          if (write.removed && committed) state.created = 0;
          const isOutdated = committed && !write.removed && state.row === 'differs';
          if (isOutdated) await attempts.all(this.#reset, entity, context);
          const running = attempts.all(write.hooksAfter(committed), entity, context);
          if (running) await running;
          if (--state.unsettled > 0 || !state.released) continue;
          await attempts.all(write.hooks.onClear, entity, context);
        }
      }
    });
  }

  /** `em.clear()` is synchronous, so these hooks start at once and nobody waits for them. */
  release(em: EntityManager, entities: readonly object[]): void {
    const free = new Map<object, readonly Hook[]>();
    for (const entity of entities) {
      const hooks = this.#registry.hooksOf(entity);
      const state = hooks && knownStateOf(entity);
      if (!state?.origin || lifecycle.isHeldElsewhere(em, entity)) continue;
      if (state.unsettled > 0) state.released = true;
      else if (hooks?.onClear.length) free.set(entity, hooks.onClear);
    }
    if (free.size === 0) return;
    const round = this.#runner.next('flush');
    const context = { em };
    const clearing = this.#runner.run(round, async (invoke) => {
      const failures = new Failures();
      const attempts = new HookAttempts(invoke, round, failures);
      await Promise.all([...free].map(([entity, hooks]) => attempts.all(hooks, entity, context)));
      failures.throwIfAny(false);
    });
    clearing.catch(warn);
  }
}
