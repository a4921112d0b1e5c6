import { MikroInjectError } from '@mikro-inject/entity-factory';
import { isThenable } from '@mikro-inject/entity-factory/internals';
import { isInitialized } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { type EntityState, type PendingLoad, stateOf, type Unsaved } from '../entity-state.ts';
import { describeFailure } from '../hooks/hook.ts';
import { assertSettling, type HookRunner } from '../hooks/hook-runner.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import type { Registry } from '../matching/registry.ts';
import { LoadGroup, type OpenChanges } from './load-group.ts';
import { takeAsStored } from './unsaved-state.ts';

/** The entities that one query has loaded, by class, until their load hooks have run. */
export class LoadBatch implements PendingLoad {
  readonly #groups = new Map<ClassHooks, LoadGroup>();
  readonly #registry: Registry;
  readonly #runner: HookRunner;
  readonly #waiters: (() => void)[] = [];
  /** Whether none of its entities can be partly loaded. */
  #isWhole: boolean;
  #running: Promise<void> | undefined;
  readonly isDue: boolean;
  hasStarted = false;

  constructor(registry: Registry, runner: HookRunner, isDue: boolean, isWhole: boolean) {
    this.#isWhole = isWhole;
    this.#registry = registry;
    this.#runner = runner;
    this.isDue = isDue;
  }

  get isEmpty(): boolean {
    return this.#groups.size === 0;
  }

  get entities(): object[] {
    return [...this.#groups.values()].flatMap(({ entities }) => entities);
  }

  /** Has the entity's load hooks run, if it has any, and keeps `unsaved` through them. */
  admit(entity: object, unsaved?: Unsaved): void {
    const hooks = this.#registry.hooksOf(entity);
    if (hooks) this.admitKnown(entity, stateOf(entity), hooks, unsaved);
  }

  admitKnown(entity: object, state: EntityState, hooks: ClassHooks, unsaved: Unsaved | undefined): void {
    state.row = 'current';
    // A refresh from within its own hook must not start that hook again.
    if (state.batch && (!state.batch.hasStarted || this.#runner.current())) return;
    state.unsaved = unsaved;
    this.#add(entity, state, hooks);
  }

  #add(entity: object, state: EntityState, hooks: ClassHooks): void {
    let group = this.#groups.get(hooks);
    if (!group) {
      group = new LoadGroup(hooks);
      this.#groups.set(hooks, group);
    }
    group.entities.push(entity);
    group.states.push(state);
    state.batch = this;
  }

  moveTo(other: LoadBatch): void {
    other.#isWhole = false;
    for (const [hooks, { entities }] of this.#groups) {
      for (const entity of entities) other.#add(entity, stateOf(entity), hooks);
    }
    this.#groups.clear();
  }

  /** A `:ref` populate hint loads keys as if they were rows, and afterwards turns them into references. */
  dropReferences(): void {
    for (const [hooks, { entities, states }] of [...this.#groups]) {
      if (entities.every(isInitialized)) continue;
      this.#groups.delete(hooks);
      for (const state of states) state.batch = undefined;
      for (const entity of entities) {
        const state = stateOf(entity);
        if (isInitialized(entity)) this.#add(entity, state, hooks);
        else if (!state.known && !state.fields) takeAsStored(entity, state, hooks);
      }
    }
  }

  ended(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /** Runs the hooks of the entities that it has so far. After a failure, each call fails. */
  runHooks(em: EntityManager, open: OpenChanges): Promise<void> {
    const run = () => this.#runHooks(em, open);
    this.#running = this.#running ? this.#running.then(run) : run();
    return this.#running;
  }

  /** Entities that are still here have failed, and must not come out of the identity map half loaded. */
  end(error?: unknown): void {
    for (const group of this.#groups.values()) group.fail(this, error);
    this.#groups.clear();
    for (const resolve of this.#waiters) resolve();
  }

  #runHooks(em: EntityManager, open: OpenChanges): Promise<void> {
    this.hasStarted = true;
    const round = this.#runner.next('load');
    const context = { em };
    return this.#runner.run(round, async (invoke) => {
      for (const [hooks, group] of this.#groups) {
        group.begin(em, this.#isWhole);
        for (const hook of hooks.onLoad) {
          const { entities, putBack } = group.prepareFor(hook);
          for (const subject of hook.name === 'onLoadMany' && entities[0] ? [[...entities]] : entities) {
            assertSettling(round, round.depth, entities[0] ?? subject);
            try {
              const result = invoke(hook, subject, context);
              if (isThenable(result)) await result;
            } catch (cause) {
              putBack?.();
              if (cause === round.chain.loop && cause) throw cause;
              const message = `Cannot finish loading: ${describeFailure(hook, subject, cause)}.`;
              throw new MikroInjectError('LOAD_HOOK_FAILED', message, { cause });
            }
          }
          putBack?.();
        }
        group.finish(this, open);
        this.#groups.delete(hooks);
      }
      this.hasStarted = false;
    });
  }
}
