import { isThenable } from '@mikro-inject/entity-factory/internals';
import { lifecycle } from '@mikro-inject/orm/internals';
import { type ChangeSet, ChangeSetType, type EntityManager } from '@mikro-orm/core';
import { knownStateOf, stateOf } from '../entity-state.ts';
import { assertSettling, type HookRunner, type Invoke, type Round } from '../hooks/hook-runner.ts';
import type { LoadTracker } from '../loading/load-tracker.ts';
import { needsReading, readRows } from '../loading/unread-rows.ts';
import type { Registry } from '../matching/registry.ts';
import type { Ledger } from '../transactions/participant.ts';
import { EntityWrite, type EntityWrites } from './entity-write.ts';

export interface FlushServices {
  readonly registry: Registry;
  readonly runner: HookRunner;
  readonly loads: LoadTracker;
  readonly ledger: Ledger<EntityWrites>;
}

/** One flush: runs the hooks that precede it, and hands what it wrote to the transaction. */
export class Flush implements Partial<lifecycle.FlushSteps> {
  readonly #em: EntityManager;
  readonly #services: FlushServices;
  readonly #round: Round;
  readonly #writes = new Map<object, EntityWrite>();
  #transaction: object | undefined;

  constructor(em: EntityManager, services: FlushServices) {
    this.#em = em;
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
        const { kept, removed } = lifecycle.flushContents(em, registry.reach, this.#writes);
        const unread = [...removed].filter((entity) => this.#needsReading(entity, true));
        const fresh: object[] = [];
        for (const entity of kept) {
          if (this.#writes.has(entity)) continue;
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
      const write = this.#writes.get(entity);
      if (write) write.plan(changeSet);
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
        this.#writes.get(entity)?.plan(changeSet);
      }
    });
  }

  finish({ complete, undone }: lifecycle.FlushResult): void {
    const { ledger } = this.#services;
    const [removed, saved, lost]: [EntityWrites, EntityWrites, EntityWrites] = [
      new Map(),
      new Map(),
      new Map(),
    ];
    for (const write of this.#writes.values()) {
      const { changeSet, entity, state } = write;
      const executed = changeSet !== undefined && (complete || lifecycle.wasExecuted(changeSet));
      if (executed) write.noteExecuted(changeSet);
      // With nothing to write it is saved too, unless a hook or listener has taken it out of the flush.
      const kept = executed ? !undone : complete && !state.released && !lifecycle.isNew(entity);
      (kept ? (write.removed ? removed : saved) : lost).set(entity, write);
      write.changeSet = undefined;
    }
    // Removals come first, since a new entity may have been given the key of a removed one.
    const kept = removed.size > 0 ? new Map([...removed, ...saved]) : saved;
    if (kept.size > 0) ledger.keep(kept, this.#transaction);
    if (lost.size > 0) ledger.cancel(lost, this.#transaction);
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
      const write = this.#start(entity);
      if (!write) continue;
      const { hooks, state } = write;
      if (inserted ?? lifecycle.isNew(entity)) {
        state.origin = 'created';
        state.row = 'current';
        for (let hook = hooks.onCreate[state.created]; hook; hook = hooks.onCreate[++state.created]) {
          ran = true;
          const result = invoke(hook, entity, context);
          if (isThenable(result)) await result;
        }
      }
      write.seen = true;
      for (const hook of hooks.beforeSave) {
        ran = true;
        const result = invoke(hook, entity, context);
        if (isThenable(result)) await result;
      }
    }
    return ran;
  }

  #start(entity: object): EntityWrite | undefined {
    const hooks = this.#services.registry.hooksOf(entity);
    if (!hooks) return undefined;
    this.#services.ledger.assertObservable(this.#transaction, entity);
    const write = new EntityWrite(entity, stateOf(entity), hooks, this.#em);
    // An instance that was built by hand and merged has had no hook so far.
    write.state.origin ??= 'loaded';
    this.#writes.set(entity, write);
    return write;
  }
}

/** Whether it stands for a stored row and is more than a reference. */
function hasRow(entity: object): boolean {
  const state = knownStateOf(entity);
  if (state?.row === 'absent' || lifecycle.isNew(entity)) return false;
  return state?.origin !== undefined || lifecycle.isInitialized(entity);
}
