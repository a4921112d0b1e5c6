import { emitWarning } from '@mikro-inject/entity-factory/internals';
import type { Outcome, Settling } from '@mikro-inject/orm/internals';
import { Failures, forkWithin, isHeldElsewhere } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { knownStateOf, stateOf } from '../entity-state.ts';
import type { Hook } from '../hooks/hook.ts';
import type { HookRunner } from '../hooks/hook-runner.ts';
import type { LoadTracker } from '../loading/load-tracker.ts';
import { hasRow } from '../loading/row-reader.ts';
import type { Registry } from '../matching/registry.ts';
import { resetToRows } from '../mikro-orm/read-rows.ts';
import type { PendingWork } from '../pending/pending-work.ts';
import { takeUpUnflushed } from '../tracking/tracked-state.ts';
import { HookArguments } from './hook-arguments.ts';
import { HookAttempts } from './hook-attempts.ts';

/** Runs the hooks that come after the fact. Nothing can be aborted any more, so a throw stops no other hook. */
export class AfterHooks {
  readonly #registry: Registry;
  readonly #runner: HookRunner;
  readonly #loads: LoadTracker;

  /** For an entity that was let go after a savepoint took back a change to it, so that no flush read it again. */
  readonly #reset: Hook = {
    name: 'onSave',
    owner: 'mikro-inject, which reads the committed row',
    run: async (entity, { em }) => {
      const fork = forkWithin(em, undefined);
      await this.#loads.query(fork, () => resetToRows(fork, [entity], false), 'copies');
      stateOf(entity).row = 'current';
    },
  };

  /** For an entity whose row was saved through another instance. */
  readonly #reload: Hook = {
    name: 'onLoad',
    owner: 'mikro-inject, which brings a merged entity up to date',
    run: (entity, { em }) => this.#loads.reload(em, entity),
  };

  constructor(registry: Registry, runner: HookRunner, loads: LoadTracker) {
    this.#registry = registry;
    this.#runner = runner;
    this.#loads = loads;
  }

  settle(outcomes: readonly Outcome<PendingWork>[], { emAfterwards, failures }: Settling): Promise<void> {
    const round = this.#runner.next('flush');
    return this.#runner.run(round, async (invoke) => {
      const attempts = new HookAttempts(invoke, round, failures);
      for (const { work } of outcomes) round.chain.noteFlushed(work.writes.keys());
      for (const { work, committed, within } of outcomes) {
        let args: HookArguments | undefined;
        for (const write of work.writes.values()) {
          const { entity, hooks, state } = write;
          // After a rollback the entity manager is full of changes that a hook's flush must not write.
          args ??= new HookArguments((committed && emAfterwards?.()) || forkWithin(write.em, within));
          if (write.removed) write.restoreKey?.();
          if (write.removed && committed) state.created = false;
          let running: Promise<void> | undefined;
          if (committed && !write.removed) {
            if (state.row === 'differs') await attempts.all([this.#reset], entity, args.plain);
            running = attempts.all(hooks.onSave, entity, args.forSaving(write, work.rows.get(write.rowKey)));
          } else {
            // A row that came and went in one transaction was never committed.
            running = attempts.all(
              committed && !write.inserted ? hooks.onRemove : write.rollbackHooks,
              entity,
              args.plain,
            );
          }
          if (running) await running;
          takeUpUnflushed(entity, state);
          if (--state.unsettled === 0 && state.released)
            await attempts.all(hooks.onClear, entity, args.plain);
        }
      }
      for (const { work } of outcomes.filter(({ committed }) => committed)) {
        for (const [entity, { reloadIn }] of work.bystanders) {
          if (!reloadIn || !hasRow(entity)) continue;
          await attempts.all([this.#reload], entity, () => ({
            em: emAfterwards?.() ?? forkWithin(reloadIn, undefined),
          }));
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
      if (!state?.origin || isHeldElsewhere(em, entity)) continue;
      if (state.unsettled > 0) state.released = true;
      else if (hooks?.onClear.length) free.set(entity, hooks.onClear);
    }
    if (free.size === 0) return;
    const round = this.#runner.next('flush');
    const context = { em };
    const clearing = this.#runner.run(round, async (invoke) => {
      const failures = new Failures();
      const attempts = new HookAttempts(invoke, round, failures);
      await Promise.all([...free].map(([entity, hooks]) => attempts.all(hooks, entity, () => context)));
      failures.throwIfAny(false);
    });
    clearing.catch(emitWarning);
  }
}
