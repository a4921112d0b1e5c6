import { MikroInjectError } from '@mikro-inject/entity-factory';
import { isThenable } from '@mikro-inject/entity-factory/internals';
import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, type PendingLoad, stateOf } from '../entity-state.ts';
import { describeFailure } from '../hooks/hook.ts';
import { assertSettling, type HookRunner } from '../hooks/hook-runner.ts';
import type { ClassHooks } from '../matching/registry.ts';

interface Group {
  readonly entities: object[];
  readonly states: EntityState[];
}

/** The entities that one query has loaded, by class, until their load hooks have run. */
export class LoadBatch implements PendingLoad {
  readonly #groups = new Map<ClassHooks, Group>();
  readonly #waiters: (() => void)[] = [];
  readonly isDue: boolean;
  hasStarted = false;

  constructor(isDue: boolean) {
    this.isDue = isDue;
  }

  get isEmpty(): boolean {
    return this.#groups.size === 0;
  }

  add(entity: object, state: EntityState, hooks: ClassHooks): void {
    let group = this.#groups.get(hooks);
    if (!group) {
      group = { entities: [], states: [] };
      this.#groups.set(hooks, group);
    }
    group.entities.push(entity);
    group.states.push(state);
    state.batch = this;
  }

  moveTo(other: LoadBatch): void {
    for (const [hooks, { entities }] of this.#groups) {
      for (const entity of entities) other.add(entity, stateOf(entity), hooks);
    }
    this.#groups.clear();
  }

  /** A `:ref` populate hint loads keys as if they were rows, and afterwards turns them into references. */
  dropReferences(): void {
    for (const [hooks, { entities, states }] of [...this.#groups]) {
      if (entities.every(lifecycle.isInitialized)) continue;
      this.#groups.delete(hooks);
      for (const state of states) state.batch = undefined;
      for (const entity of entities.filter(lifecycle.isInitialized)) this.add(entity, stateOf(entity), hooks);
    }
  }

  ended(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  runHooks(em: EntityManager, runner: HookRunner): Promise<void> {
    this.hasStarted = true;
    const round = runner.next('load');
    const context = { em };
    return runner.run(round, async (invoke) => {
      for (const [hooks, { entities, states }] of this.#groups) {
        for (const hook of hooks.onLoad) {
          for (const subject of hook.name === 'onLoadMany' ? [[...entities]] : entities) {
            assertSettling(round, round.depth, entities[0] ?? subject);
            try {
              const result = invoke(hook, subject, context);
              if (isThenable(result)) await result;
            } catch (cause) {
              if (cause === round.chain.loop && cause) throw cause;
              const message = `Cannot finish loading: ${describeFailure(hook, subject, cause)}.`;
              throw new MikroInjectError('LOAD_HOOK_FAILED', message, { cause });
            }
          }
        }
        for (const state of states) this.#release(state, 'loaded', undefined);
        this.#groups.delete(hooks);
      }
    });
  }

  /** Entities that are still here have failed, and must not come out of the identity map half loaded. */
  end(error?: unknown): void {
    for (const { entities, states } of this.#groups.values()) {
      for (const entity of entities) if (stateOf(entity).batch === this) lifecycle.turnIntoReference(entity);
      for (const state of states) this.#release(state, undefined, error);
    }
    this.#groups.clear();
    for (const resolve of this.#waiters) resolve();
  }

  #release(state: EntityState, origin: EntityState['origin'], error: unknown): void {
    if (state.batch !== this) return;
    state.batch = undefined;
    state.origin = origin;
    state.loadError = error;
  }
}
