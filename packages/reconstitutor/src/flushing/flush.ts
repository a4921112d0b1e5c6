import { isThenable } from '@mikro-inject/entity-factory/internals';
import type { Ledger } from '@mikro-inject/orm/internals';
import {
  type FlushResult,
  type FlushSteps,
  isDeletion,
  rowKeyOf,
  snapshotOf,
  isNew as wouldBeInserted,
} from '@mikro-inject/orm/internals';
import { type ChangeSet, ChangeSetType, type EntityManager } from '@mikro-orm/core';
import { stateOf } from '../entity-state.ts';
import { untrackedContexts } from '../hooks/hook.ts';
import { assertSettling, type HookRunner, type Invoke, type Round } from '../hooks/hook-runner.ts';
import type { LoadTracker } from '../loading/load-tracker.ts';
import { hasRow, RowReader } from '../loading/row-reader.ts';
import type { ClassHooks } from '../matching/class-hooks.ts';
import type { Registry } from '../matching/registry.ts';
import type { Cut } from '../mikro-orm/collection-rows.ts';
import { deletedInstance } from '../mikro-orm/entity-graph.ts';
import { EntityWrite } from '../pending/entity-write.ts';
import { PendingWork } from '../pending/pending-work.ts';
import { dropRolledBack } from '../tracking/tracked-state.ts';
import { type Orphan, Orphans } from './orphans.ts';
import { Survey } from './survey.ts';
import { TrackedWrite } from './tracked-write.ts';

export interface FlushServices {
  readonly registry: Registry;
  readonly runner: HookRunner;
  readonly loads: LoadTracker;
  readonly ledger: Ledger<PendingWork>;
}

/** One flush: runs the hooks that precede it, and hands what it wrote to the transaction. */
export class Flush implements Partial<FlushSteps> {
  readonly #em: EntityManager;
  readonly #services: FlushServices;
  readonly #round: Round;
  readonly #reader: RowReader;
  readonly #survey: Survey;
  readonly #orphans: Orphans;
  readonly #writes = new Map<object, EntityWrite>();
  readonly #tracked = new Map<object, TrackedWrite>();
  /** The entities that have had `beforeRemove`. */
  readonly #leaving = new Set<object>();
  /** The orphans that MikroORM is about to delete, by entity. */
  #cutOff: Map<object, Orphan> | undefined;
  #transaction: object | undefined;

  constructor(em: EntityManager, services: FlushServices) {
    this.#em = em;
    this.#services = services;
    this.#round = services.runner.next('flush', em);
    this.#reader = new RowReader(em, services.registry, services.loads);
    this.#orphans = new Orphans(em, services.registry);
    this.#survey = new Survey(em, services.registry, this.#reader, this.#round);
  }

  /** A hook may add, change or remove entities, so this goes on until a pass finds nothing that is new to it. */
  prepare(): Promise<void> | undefined {
    const { loads, runner } = this.#services;
    this.#transaction = this.#em.getTransactionContext();
    const first = this.#survey.take(this.#writes);
    const needsNoHook =
      first.removed.size + first.unread.length + this.#tracked.size === 0 &&
      first.fresh.every((entity) => !this.#hasHooksBeforeSave(entity)) &&
      this.#orphans.expected(first.removed).length === 0;
    if (needsNoHook && !loads.hasStrays(this.#em)) return this.#include(first.fresh);
    return runner.run(this.#round, async (invoke) => {
      for (let passes = 0, found = first; ; found = this.#survey.take(this.#writes)) {
        const { removed } = found;
        const cuts = this.#orphans.expected(removed);
        const orphans = cuts.length > 0 ? await this.#orphans.of(cuts, removed) : [];
        const orphaned = new Set(orphans.map(({ held }) => held));
        const unread = found.unread.filter((entity) => !orphaned.has(entity));
        const fresh = found.fresh.filter((entity) => !orphaned.has(entity));
        if (unread.length > 0 || loads.hasStrays(this.#em)) {
          await this.#reader.read(unread, removed);
          continue;
        }
        for (const [entity, tracked] of this.#tracked) {
          if (tracked.hasUnseenChange && !removed.has(entity) && !orphaned.has(entity)) fresh.push(entity);
        }
        const leaving = [...removed]
          .filter((entity) => this.#isOwedBeforeRemove(entity))
          .concat(this.#owedAmong(orphans));
        const next = leaving[0] ?? fresh[0];
        if (!next) return;
        assertSettling(this.#round, this.#round.depth + passes++, next);
        // First, since such a hook may take other entities out of the flush.
        if (leaving.length > 0) await this.#beforeRemove(leaving, invoke);
        else if (!(await this.#beforeSave(fresh, invoke))) return;
      }
    });
  }

  /** MikroORM has the last word on what is written: an onFlush listener can add to it. */
  review(changeSets: ChangeSet<object>[]): Promise<void> | undefined {
    const cuts = this.#orphans.planned();
    if (cuts.length === 0) return this.#review(changeSets);
    return this.#services.runner
      .run(this.#round, (invoke) => this.#planOrphans(cuts, changeSets, invoke))
      .then((others) => this.#review(others));
  }

  /** Returns the change sets that are not about an orphan. */
  async #planOrphans(
    cuts: readonly Cut[],
    changeSets: ChangeSet<object>[],
    invoke: Invoke,
  ): Promise<ChangeSet<object>[]> {
    const removed = new Set(
      changeSets.filter(isDeletion).map(({ entity }) => deletedInstance(this.#em, entity)),
    );
    const orphans = await this.#orphans.of(cuts, removed);
    await this.#beforeRemove(this.#owedAmong(orphans), invoke);
    this.#cutOff = new Map(orphans.map((orphan) => [orphan.entity, orphan]));
    for (const { entity } of orphans) {
      const hooks = this.#services.registry.hooksOf(entity);
      if (hooks) this.#writeOf(entity, hooks);
    }
    const orphaned = new Set(orphans.map(({ held }) => held));
    return changeSets.filter(({ entity }) => !orphaned.has(entity));
  }

  #review(changeSets: ChangeSet<object>[]): Promise<void> | undefined {
    const { registry, runner } = this.#services;
    const late = new Map<object, ChangeSet<object>>();
    for (const changeSet of changeSets) {
      if (!registry.reach.mayBeWanted(changeSet.entity)) continue;
      const removed = isDeletion(changeSet);
      const entity = removed ? deletedInstance(this.#em, changeSet.entity) : changeSet.entity;
      const write = this.#writes.get(entity);
      if (write && !removed && !this.#tracked.get(entity)?.hasUnseenChange) write.plan(changeSet);
      else late.set(entity, changeSet);
    }
    for (const [entity, changeSet] of late) {
      // The usual case: only columns that are not tracked have changed.
      const hooks = registry.hooksOf(entity);
      if (
        !hooks ||
        changeSet.type !== ChangeSetType.UPDATE ||
        !stateOf(entity).isSettled ||
        hooks.beforeSave.length > 0
      )
        continue;
      assertSettling(this.#round, this.#round.depth, entity);
      const write = this.#writeOf(entity, hooks, changeSet);
      this.#see(write, false);
      write.plan(changeSet);
      late.delete(entity);
    }
    if (late.size === 0) return this.#seal();
    return runner.run(this.#round, (invoke) => this.#admit(late, invoke)).then(() => this.#seal());
  }

  concerns(entity: object): boolean {
    return this.#writes.has(entity);
  }

  finish({ complete, undone, executed: statements }: FlushResult): void {
    this.#reader.finish();
    if (this.#writes.size === 0) return;
    const [removed, saved, lost] = [new PendingWork(), new PendingWork(), new PendingWork()];
    const executedFor = new Map(statements.map((changeSet) => [changeSet.entity, changeSet]));
    for (const write of this.#writes.values()) {
      const { entity, state } = write;
      const changeSet = write.changeSet ?? executedFor.get(entity);
      const orphan = this.#cutOff?.get(entity);
      const executed = orphan
        ? complete || orphan.cut.wasExecuted
        : changeSet !== undefined && (complete || executedFor.has(changeSet.entity));
      if (executed && orphan) write.removed = true;
      else if (executed && changeSet) write.noteExecuted(changeSet);
      write.changeSet = undefined;
      // With nothing to write it is saved too, unless a hook or listener has taken it out of the flush.
      const kept = executed ? !undone : complete && !state.released && !wouldBeInserted(entity);
      const work = kept ? (write.removed ? removed : saved) : lost;
      work.writes.set(entity, write);
      if (kept && orphan) for (const held of this.#orphans.instancesOf(entity)) work.doubtRowOf(held);
      state.wasSaved ||= kept;
      if (kept) state.upserted = undefined;
      const change = this.#tracked.get(entity)?.finish(kept);
      if (!change) continue;
      // Outside a transaction, no other instance of the row can come along.
      write.rowKey ??= this.#transaction ? rowKeyOf(entity) : entity;
      work.rows.set(write.rowKey, change);
    }
    const { ledger } = this.#services;
    // Removals come first, since a new entity may have been given the key of a removed one.
    const kept = removed.writes.size > 0 ? PendingWork.merge(removed, saved) : saved;
    if (kept.writes.size > 0) ledger.keep(kept, this.#transaction);
    if (lost.writes.size > 0) ledger.cancel(lost, this.#transaction);
  }

  async #admit(late: ReadonlyMap<object, ChangeSet<object>>, invoke: Invoke): Promise<void> {
    const unread = [...late.keys()].filter((entity) => this.#reader.needsReading(entity, true));
    const removed = new Set(
      [...late].flatMap(([entity, changeSet]) => (isDeletion(changeSet) ? [entity] : [])),
    );
    if (unread.length > 0) await this.#reader.read(unread, removed);
    for (const [entity, changeSet] of late) {
      const hooks = this.#services.registry.hooksOf(entity);
      const inserted = changeSet.type === ChangeSetType.CREATE;
      if (!hooks || !(inserted || hasRow(entity))) continue;
      assertSettling(this.#round, this.#round.depth, entity);
      const write = this.#writeOf(entity, hooks, changeSet);
      if (isDeletion(changeSet)) {
        if (this.#isOwedBeforeRemove(entity)) await this.#beforeRemove([entity], invoke);
      } else if (await this.#beforeSave([entity], invoke, inserted)) {
        this.#em.getUnitOfWork(false).recomputeSingleChangeSet(entity);
      }
      write.plan(changeSet);
    }
  }

  #seal(): undefined {
    for (const tracked of this.#tracked.values()) tracked.seal();
  }

  #hasHooksBeforeSave(entity: object): boolean {
    const hooks = this.#services.registry.hooksOf(entity);
    return hooks !== null && hooks.beforeSave.length + hooks.onCreate.length > 0;
  }

  /** For entities that have no hook to run first. */
  #include(entities: readonly object[]): undefined {
    if (entities[0]) assertSettling(this.#round, this.#round.depth, entities[0]);
    for (const entity of entities) {
      const hooks = this.#services.registry.hooksOf(entity);
      if (hooks) this.#see(this.#writeOf(entity, hooks), wouldBeInserted(entity));
    }
  }

  #owedAmong(orphans: readonly Orphan[]): object[] {
    return orphans
      .map(({ entity }) => entity)
      .filter(
        (entity) =>
          this.#services.registry.hooksOf(entity)?.beforeRemove.length && !this.#leaving.has(entity),
      );
  }

  #isOwedBeforeRemove(entity: object): boolean {
    if (!this.#services.registry.hooksOf(entity)?.beforeRemove.length || this.#leaving.has(entity))
      return false;
    return hasRow(entity) && deletedInstance(this.#em, entity) === entity;
  }

  async #beforeRemove(entities: readonly object[], invoke: Invoke): Promise<void> {
    const context = { em: this.#em };
    for (const entity of entities) {
      this.#leaving.add(entity);
      dropRolledBack(entity, stateOf(entity));
      await this.#reader.showing(entity, async () => {
        for (const hook of this.#services.registry.hooksOf(entity)?.beforeRemove ?? [])
          await invoke(hook, entity, context);
      });
    }
  }

  /** Returns whether any hook ran. */
  async #beforeSave(entities: readonly object[], invoke: Invoke, inserted?: boolean): Promise<boolean> {
    const em = this.#em;
    const context = { em };
    const contextFor = untrackedContexts(em);
    let ran = false;
    this.#round.chain.noteFlushed(entities);
    for (const entity of entities) {
      const hooks = this.#services.registry.hooksOf(entity);
      if (!hooks) continue;
      const write = this.#writeOf(entity, hooks);
      const isNew = inserted ?? wouldBeInserted(entity);
      const { seen, seenBy, state } = write;
      this.#see(write, isNew);
      if (isNew && !state.created) {
        for (const hook of hooks.onCreate) {
          ran = true;
          const result = invoke(hook, entity, context);
          if (isThenable(result)) await result;
        }
        state.created = true;
      }
      for (const hook of hooks.beforeSave) {
        const { tracker } = hook;
        if (tracker ? seenBy.includes(tracker) : seen) continue;
        const changes = tracker && this.#tracked.get(entity)?.changesFor(tracker);
        if (tracker && !changes) continue;
        if (tracker) write.noteSeenBy(tracker);
        ran = true;
        const result = invoke(hook, entity, changes ? { em, changes, isNew } : contextFor(isNew));
        if (isThenable(result)) await result;
      }
    }
    return ran;
  }

  #see(write: EntityWrite, isNew: boolean): void {
    write.seen = true;
    if (!isNew) return;
    write.seenBy = write.hooks.trackers;
    write.state.origin = 'created';
    write.state.row = 'current';
  }

  #writeOf(entity: object, hooks: ClassHooks, changeSet?: ChangeSet<object>): EntityWrite {
    let write = this.#writes.get(entity);
    if (write) return write;
    this.#services.ledger.assertObservable(this.#transaction, entity);
    write = new EntityWrite(entity, stateOf(entity), hooks, this.#em);
    // An instance that was built by hand and merged has had no hook so far.
    write.state.origin ??= 'loaded';
    this.#writes.set(entity, write);
    if (hooks.tracked) {
      dropRolledBack(entity, write.state);
      // Once there is a change set, a listener may have moved the entity's own snapshot on.
      const before = changeSet && !isDeletion(changeSet) ? changeSet.originalEntity : snapshotOf(entity);
      this.#tracked.set(entity, new TrackedWrite(write, hooks.tracked, before));
    }
    return write;
  }
}
