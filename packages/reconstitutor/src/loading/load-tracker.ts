import type { Ledger } from '@mikro-inject/orm/internals';
import { AsyncSlot } from '@mikro-inject/orm/internals';
import type { EntityManager, EntityName } from '@mikro-orm/core';
import { knownStateOf, noteRows, stateOf, type Unsaved } from '../entity-state.ts';
import type { HookRunner } from '../hooks/hook-runner.ts';
import type { Registry } from '../matching/registry.ts';
import { entitiesWithin } from '../mikro-orm/entity-graph.ts';
import type { QueryObserver, TurnedAway, Upsert } from '../mikro-orm/identity-observer.ts';
import { resetToRows } from '../mikro-orm/read-rows.ts';
import { openChangesIn, type PendingWork } from '../pending/pending-work.ts';
import { dropRolledBack } from '../tracking/tracked-state.ts';
import { LoadBatch } from './load-batch.ts';
import type { OpenChanges } from './load-group.ts';
import { completeQuery, type Query } from './query.ts';
import { unsavedOf, unsavedOfLoaded } from './unsaved-state.ts';

interface Traffic {
  /** What `em.map` and `em.merge` have loaded. They are synchronous, so its hooks wait for the next query. */
  strays?: LoadBatch;
  running: number;
  started: number;
}

/** Sees to it that a query returns only entities whose load hooks have run. */
export class LoadTracker implements QueryObserver {
  readonly #registry: Registry;
  readonly #runner: HookRunner;
  readonly #queries = new AsyncSlot<Query>();
  /** The queries that are waiting for the listener that the calling code is in. */
  readonly #waiting = new AsyncSlot<readonly Query[]>();
  readonly #ledger: Ledger<PendingWork>;
  readonly #traffic = new WeakMap<EntityManager, Traffic>();

  constructor(registry: Registry, runner: HookRunner, ledger: Ledger<PendingWork>) {
    this.#ledger = ledger;
    this.#registry = registry;
    this.#runner = runner;
  }

  concerns(entityName: EntityName): boolean {
    return this.#registry.reach.coversQueryFor(entityName);
  }

  query<T>(em: EntityManager, run: () => Promise<T>, kind?: Query['kind']): Promise<T> {
    return this.#queries.get()
      ? run()
      : this.#run({ em, batch: this.#batch(true, kind === 'whole'), kind }, run);
  }

  refresh(em: EntityManager, run: () => Promise<object | null>): Promise<object | null> {
    return this.#run({ em, batch: this.#batch(), copies: [] }, run);
  }

  upsert<T>(em: EntityManager, run: () => Promise<T>, upsert: Upsert): Promise<T> {
    return this.#run({ em, batch: this.#batch(), upsert }, run);
  }

  turnedAway(rows: TurnedAway): void {
    const query = this.#queries.get();
    if (query) query.turnedAway = rows;
  }

  /** Runs the load hooks of an entity again, and keeps what is unsaved in its tracked state. */
  reload(em: EntityManager, entity: object): Promise<void> {
    const batch = this.#batch();
    const unsaved = this.#unsavedOf(entity);
    batch.admit(entity, unsaved && { ...unsaved, untracked: [] });
    return this.#run({ em, batch }, async () => {});
  }

  /** Its columns were read again after a rollback. Tracked state follows, and so gets what others have committed. */
  reread(entity: object): void {
    const query = this.#queries.get();
    const hooks = this.#registry.hooksOf(entity);
    const state = stateOf(entity);
    state.isPartial = false;
    // What this transaction has written is not in the store yet.
    if (!query || !hooks?.tracked?.fields.length || this.#openChanges(query.em)(entity).length > 0) return;
    const unsaved = unsavedOfLoaded(entity, state, hooks);
    dropRolledBack(entity, state);
    query.batch.admit(entity, unsaved);
  }

  async listeners(run: () => unknown, isComplete: boolean): Promise<unknown> {
    const query = this.#queries.get();
    if (!query) return run();
    if (isComplete) await this.#runHooks(query);
    return this.outsideQuery(() =>
      this.#waiting.with([...(this.#waiting.get() ?? []), query], async () => run()),
    );
  }

  outsideQuery<T>(run: () => T): T {
    return this.#queries.without(run);
  }

  hasStrays(em: EntityManager): boolean {
    return this.#traffic.get(em)?.strays !== undefined;
  }

  straysOf(em: EntityManager): LoadBatch {
    const traffic = this.#trafficOf(em);
    traffic.strays ??= this.#batch(false);
    return traffic.strays;
  }

  /** The query that the calling code is part of. */
  current(): Query | undefined {
    return this.#queries.get();
  }

  async #run<T>(query: Query, run: () => Promise<T>): Promise<T> {
    const traffic = this.#trafficOf(query.em);
    const wasAlone = traffic.running++ === 0;
    const ticket = ++traffic.started;
    let result: T;
    try {
      if (traffic.strays) this.#noteUnsaved(traffic.strays);
      result = await this.#queries.with(query, run);
      traffic.strays?.moveTo(query.batch);
      traffic.strays = undefined;
      completeQuery(query, result);
      if (!query.batch.isEmpty) await this.#runHooks(query);
      query.batch.end();
    } catch (error) {
      query.batch.end(error);
      throw error;
    } finally {
      traffic.running--;
    }
    // A hook cannot wait for other hooks, which may in turn be waiting for it.
    if (!(wasAlone && ticket === traffic.started) && !this.#runner.current()) await this.#awaitOthers(result);
    return result;
  }

  #runHooks({ batch, em, stale, upsert }: Query): Promise<void> {
    const run = () => batch.runHooks(em, this.#openChanges(em));
    const entities = stale?.splice(0);
    if (!entities?.length) return this.outsideQuery(run);
    const reset = async () => noteRows(entities, await resetToRows(em, entities, false, upsert?.transaction));
    return this.outsideQuery(() => this.query(em, reset, 'copies').then(run));
  }

  #openChanges(em: EntityManager): OpenChanges {
    return openChangesIn(this.#ledger.waitingIn(em.getTransactionContext()));
  }

  #noteUnsaved(strays: LoadBatch): void {
    for (const entity of strays.entities) stateOf(entity).unsaved = this.#unsavedOf(entity);
  }

  #unsavedOf(entity: object): Unsaved | undefined {
    const hooks = this.#registry.hooksOf(entity);
    return hooks ? unsavedOf(entity, stateOf(entity), hooks) : undefined;
  }

  /** Concurrent queries share the identity map, so this one may have been handed another's entities. */
  async #awaitOthers(result: unknown): Promise<void> {
    for (const entity of entitiesWithin(result, this.#registry.reach)) {
      const state = knownStateOf(entity);
      const batch = state?.batch;
      const waiting = batch && this.#waiting.get()?.find((query) => query.batch === batch);
      if (waiting) await this.#runHooks(waiting);
      else if (batch?.isDue) await batch.ended();
      if (state?.loadError && (batch || [result].flat().includes(entity))) throw state.loadError;
    }
  }

  #batch(isDue = true, isWhole = false): LoadBatch {
    return new LoadBatch(this.#registry, this.#runner, isDue, isWhole);
  }

  #trafficOf(em: EntityManager): Traffic {
    let traffic = this.#traffic.get(em);
    if (!traffic) {
      traffic = { running: 0, started: 0 };
      this.#traffic.set(em, traffic);
    }
    return traffic;
  }
}
