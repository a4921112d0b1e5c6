import { isThenable } from '@mikro-inject/entity-factory/internals';
import { lifecycle } from '@mikro-inject/orm/internals';
import { type ChangeSet, ChangeSetType, type EntityManager } from '@mikro-orm/core';
import { knownStateOf, stateOf } from './entity-state.ts';
import { assertSettling, type HookRunner, type Invoke, type Round } from './hook-runner.ts';
import type { Loads } from './loads.ts';
import type { Registry } from './registry.ts';
import type { Transactions } from './transactions.ts';
import { needsReading, readRows } from './unread-rows.ts';
import { type Outcome, Work } from './work.ts';

export interface FlushServices {
  readonly registry: Registry;
  readonly runner: HookRunner;
  readonly loads: Loads;
  readonly transactions: Transactions;
}

/** One flush: runs the hooks that precede it, and hands what it wrote to the transaction. */
export class Flush implements lifecycle.FlushSteps {
  readonly #em: EntityManager;
  readonly #due: Outcome[];
  readonly #services: FlushServices;
  readonly #round: Round;
  readonly #works = new Map<object, Work>();
  #transaction: object | undefined;

  constructor(em: EntityManager, due: Outcome[], services: FlushServices) {
    this.#em = em;
    this.#due = due;
    this.#services = services;
    this.#round = services.runner.next('flush', em);
  }

  /** A hook may add entities, so this goes on until a pass finds none that is new to it. */
  prepare(): Promise<void> {
    const em = this.#em;
    const { loads, registry, runner } = this.#services;
    this.#transaction = em.getTransactionContext();
    return runner.run(this.#round, async (invoke) => {
      for (let passes = 0; ; ) {
        const { kept, removed } = lifecycle.flushContents(em, registry.reach, this.#works);
        const unread = [...removed].filter((entity) => this.#needsReading(entity, true));
        const fresh: object[] = [];
        for (const entity of kept) {
          if (this.#works.has(entity)) continue;
          if (lifecycle.isNew(entity)) {
            if (registry.hooksOf(entity)) fresh.push(entity);
          } else if (this.#needsReading(entity, false)) unread.push(entity);
          else if (this.#isFlushedAsLoaded(entity)) fresh.push(entity);
        }
        if (unread.length > 0 || loads.hasStrays(em)) {
          await readRows(em, unread, loads);
          continue;
        }
        if (!fresh[0]) return;
        assertSettling(this.#round, this.#round.depth + passes++, fresh[0]);
        if (!(await this.#beforeSave(fresh, invoke))) return;
      }
    });
  }

  /** MikroORM has the last word on what is written: an onFlush listener can add to it. */
  async review(changeSets: ChangeSet<object>[]): Promise<void> {
    const em = this.#em;
    const { loads, registry, runner } = this.#services;
    const late = new Map<object, ChangeSet<object>>();
    for (const changeSet of changeSets) {
      const removed = lifecycle.isDeletion(changeSet) && registry.reach.mayBeWanted(changeSet.entity);
      const entity = removed ? lifecycle.deletedInstance(em, changeSet.entity) : changeSet.entity;
      const work = this.#works.get(entity);
      if (work) work.plan(changeSet);
      else if (registry.reach.mayBeWanted(entity)) late.set(entity, changeSet);
    }
    if (late.size === 0) return;

    await runner.run(this.#round, async (invoke) => {
      const unread = [...late.keys()].filter((entity) => this.#needsReading(entity, true));
      if (unread.length > 0) await readRows(em, unread, loads);
      for (const [entity, changeSet] of late) {
        const inserted = changeSet.type === ChangeSetType.CREATE;
        if (!registry.hooksOf(entity) || !(inserted || hasRow(entity))) continue;
        assertSettling(this.#round, this.#round.depth, entity);
        if (lifecycle.isDeletion(changeSet)) this.#start(entity);
        else if (await this.#beforeSave([entity], invoke, inserted)) {
          em.getUnitOfWork(false).recomputeSingleChangeSet(entity);
        }
        this.#works.get(entity)?.plan(changeSet);
      }
    });
  }

  finish(allWritten: boolean, ownTransaction: object | undefined): void {
    const { transactions } = this.#services;
    const undone = ownTransaction !== undefined && !transactions.hasCommitted(ownTransaction);
    const complete = ownTransaction ? !undone : allWritten;
    const [removed, saved, lost]: [Work[], Work[], Work[]] = [[], [], []];
    for (const work of this.#works.values()) {
      const { changeSet, entity, state } = work;
      const executed = changeSet !== undefined && (complete || lifecycle.wasExecuted(changeSet));
      if (executed) work.noteExecuted(changeSet);
      // With nothing to write it is saved too, unless a hook or listener has taken it out of the flush.
      const kept = executed ? !undone : complete && !state.released && !lifecycle.isNew(entity);
      (kept ? (work.removed ? removed : saved) : lost).push(work);
      work.changeSet = undefined;
    }
    // Removals come first, since a new entity may have been given the key of a removed one.
    transactions.keep(removed.concat(saved), this.#transaction, this.#due);
    transactions.cancel(lost, this.#transaction, this.#due);
  }

  #needsReading(entity: object, removed: boolean): boolean {
    return this.#services.registry.reach.mayBeWanted(entity) && needsReading(this.#em, entity, removed);
  }

  #isFlushedAsLoaded(entity: object): boolean {
    if (!this.#services.registry.hooksOf(entity)) return false;
    if (knownStateOf(entity)?.batch || !hasRow(entity)) return false;
    // "Changed or not" would never end for a flush made by a hook.
    if (!this.#round.outer || !this.#round.chain.hasFlushed(entity)) return true;
    return lifecycle.changedProperties(this.#em, entity).length > 0;
  }

  /** Returns whether any hook ran. */
  async #beforeSave(entities: readonly object[], invoke: Invoke, inserted?: boolean): Promise<boolean> {
    const context = { em: this.#em };
    let ran = false;
    this.#round.chain.noteFlushed(entities);
    for (const entity of entities) {
      const work = this.#start(entity);
      if (!work) continue;
      const { hooks, state } = work;
      if (inserted ?? lifecycle.isNew(entity)) {
        state.origin = 'created';
        state.row = 'current';
        for (let hook = hooks.onCreate[state.created]; hook; hook = hooks.onCreate[++state.created]) {
          ran = true;
          const result = invoke(hook, entity, context);
          if (isThenable(result)) await result;
        }
      }
      work.seen = true;
      for (const hook of hooks.beforeSave) {
        ran = true;
        const result = invoke(hook, entity, context);
        if (isThenable(result)) await result;
      }
    }
    return ran;
  }

  #start(entity: object): Work | undefined {
    const hooks = this.#services.registry.hooksOf(entity);
    if (!hooks) return undefined;
    this.#services.transactions.assertObservable(this.#transaction, entity);
    const work = new Work(entity, stateOf(entity), hooks, this.#em);
    // An instance that was built by hand and merged has had no hook so far.
    work.state.origin ??= 'loaded';
    this.#works.set(entity, work);
    return work;
  }
}

/** Whether it stands for a stored row and is more than a reference. */
function hasRow(entity: object): boolean {
  const state = knownStateOf(entity);
  if (state?.row === 'absent' || lifecycle.isNew(entity)) return false;
  return state?.origin !== undefined || lifecycle.isInitialized(entity);
}
