import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { Attempts } from './attempts.ts';
import { knownStateOf } from './entity-state.ts';
import type { Hook } from './hook.ts';
import type { HookRunner } from './hook-runner.ts';
import type { Loads } from './loads.ts';
import type { HookContext } from './reconstitutor.ts';
import type { Registry } from './registry.ts';
import { resetStep } from './unread-rows.ts';
import type { Outcome } from './work.ts';

type EmAfterwards = (() => EntityManager) | undefined;

/** Runs the hooks that come after the fact. Nothing can be aborted any more, so a throw stops no other hook. */
export class Delivery {
  readonly #registry: Registry;
  readonly #runner: HookRunner;
  readonly #reset: readonly Hook[];

  constructor(registry: Registry, runner: HookRunner, loads: Loads) {
    this.#reset = [resetStep(loads)];
    this.#registry = registry;
    this.#runner = runner;
  }

  deliver(outcomes: readonly Outcome[], emAfterwards: EmAfterwards): Promise<void> {
    const round = this.#runner.next('flush');
    return this.#runner.run(round, async (invoke) => {
      const attempts = new Attempts(invoke, round);
      for (const { works } of outcomes) round.chain.noteFlushed(entitiesOf(works));
      for (const { works, committed, within } of outcomes) {
        let context: HookContext | undefined;
        for (const work of works) {
          const { entity, state } = work;
          // After a rollback the entity manager is full of changes that a hook's flush must not write.
          context ??= { em: (committed && emAfterwards?.()) || lifecycle.forkWithin(work.em, within) };
          if (work.removed) work.restoreKey?.();
          if (work.removed && committed) state.created = 0;
          const isOutdated = committed && !work.removed && state.row === 'differs';
          if (isOutdated) await attempts.all(this.#reset, entity, context);
          const running = attempts.all(work.hooksAfter(committed), entity, context);
          if (running) await running;
          if (--state.unsettled > 0 || !state.released) continue;
          await attempts.all(work.hooks.onClear, entity, context);
        }
      }
      attempts.report(outcomes.some(({ committed }) => committed));
    });
  }

  /** For a call that is already failing, and whose own error the caller needs. */
  deliverQuietly(outcomes: readonly Outcome[], emAfterwards: EmAfterwards): Promise<void> {
    return this.deliver(outcomes, emAfterwards).catch(warn);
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
      const attempts = new Attempts(invoke, round);
      await Promise.all([...free].map(([entity, hooks]) => attempts.all(hooks, entity, context)));
      attempts.report(false);
    });
    clearing.catch(warn);
  }
}

function* entitiesOf(works: Outcome['works']): Iterable<object> {
  for (const { entity } of works) yield entity;
}

function warn(error: Error): void {
  process.emitWarning(error);
}
