import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { AsyncSlot } from '../async-slot.ts';
import { knownStateOf, stateOf, type Unsaved } from '../entity-state.ts';
import { openChangesIn, type PendingWork } from '../flushing/pending-work.ts';
import type { HookRunner } from '../hooks/hook-runner.ts';
import type { Registry } from '../matching/registry.ts';
import { dropRolledBack } from '../tracking/tracked-state.ts';
import type { Ledger } from '../transactions/participant.ts';
import { LoadBatch } from './load-batch.ts';
import type { OpenChanges } from './load-group.ts';
import { takeAsStored, unsavedOf, unsavedOfLoaded, unsavedOfUpserted } from './unsaved-state.ts';
import { noteUpsert } from './upserts.ts';

/** One call by the user, with all the queries that MikroORM makes to serve it. */
interface Query {
  readonly em: EntityManager;
  readonly batch: LoadBatch;
  /** Partly loaded entities that it came across, with the number of columns that they then lacked. */
  partial?: Map<object, number>;
  /** Only for `em.refresh`: what it loaded into its fork. */
  readonly copies?: object[];
  /** Entities whose outside state must be left as it is. */
  readonly spared?: Pick<Set<object>, 'has'>;
  readonly upsert?: lifecycle.Upsert;
}

interface Traffic {
  /** What `em.map` and `em.merge` have loaded. They are synchronous, so its hooks wait for the next query. */
  strays?: LoadBatch;
  running: number;
  started: number;
}

/** Sees to it that a query returns only entities whose load hooks have run. */
export class LoadTracker implements lifecycle.LoadObserver {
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

  concerns(entityName: unknown): boolean {
    return this.#registry.reach.coversQueryFor(entityName);
  }

  query<T>(em: EntityManager, run: () => Promise<T>, spared?: Pick<Set<object>, 'has'>): Promise<T> {
    return this.#queries.get() ? run() : this.#run({ em, batch: new LoadBatch(true), spared }, run);
  }

  refresh(em: EntityManager, run: () => Promise<object | null>): Promise<object | null> {
    return this.#run({ em, batch: new LoadBatch(true), copies: [] }, run);
  }

  upsert<T>(em: EntityManager, run: () => Promise<T>, upsert: lifecycle.Upsert): Promise<T> {
    return this.#run({ em, batch: new LoadBatch(true), upsert }, run);
  }

  /** Runs the load hooks of an entity again, and keeps what is unsaved in its tracked state. */
  reload(em: EntityManager, entity: object): Promise<void> {
    const batch = new LoadBatch(true);
    const hooks = this.#registry.hooksOf(entity);
    const unsaved = hooks && unsavedOf(entity, stateOf(entity), hooks);
    this.#add(entity, batch, unsaved ? { ...unsaved, untracked: [] } : undefined);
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
    this.#add(entity, query.batch, unsaved);
  }

  async listeners<T>(run: () => Promise<T>, isComplete: boolean): Promise<T> {
    const query = this.#queries.get();
    if (!query) return run();
    if (isComplete) await this.#runHooks(query);
    return this.outsideQuery(() => this.#waiting.with([...(this.#waiting.get() ?? []), query], run));
  }

  outsideQuery<T>(run: () => T): T {
    return this.#queries.without(run);
  }

  hasStrays(em: EntityManager): boolean {
    return this.#traffic.get(em)?.strays !== undefined;
  }

  hydrated(em: EntityManager, entity: object, refreshed: boolean): void {
    const hooks = this.#registry.hooksOf(entity);
    if (!hooks) return;
    const query = this.#queries.get();
    if (query?.spared?.has(entity)) return;
    const state = stateOf(entity);
    if (query?.copies && em !== query.em) query.copies.push(entity);
    else if (refreshed || !state.origin) {
      if (!query && (refreshed || !state.unsaved)) takeAsStored(entity, state, hooks);
      this.#add(entity, query?.batch ?? this.#straysOf(em), refreshed ? undefined : state.unsaved);
    }
  }

  written(em: EntityManager, entity: object): void {
    const query = this.#queries.get();
    const hooks = query?.upsert && this.#registry.hooksOf(entity);
    if (!query?.upsert || !hooks) return;
    const state = stateOf(entity);
    let { unsaved } = state;
    if (query.upsert.given.has(entity))
      unsaved = unsavedOfUpserted(entity, state, hooks, query.upsert.ignoresConflict);
    else if (state.origin) unsaved = unsavedOfLoaded(entity, state, hooks);
    this.#add(entity, query.batch, unsaved);
    if (hooks.tracked) noteUpsert(em, entity, hooks.tracked, this.#ledger);
  }

  takenAsStored(entity: object): void {
    const hooks = this.#registry.hooksOf(entity);
    if (hooks && (hooks.tracked || hooks.savesBlindly)) takeAsStored(entity, stateOf(entity), hooks);
  }

  initialised(entity: object): void {
    const state = this.#registry.hooksOf(entity) && knownStateOf(entity);
    if (state && !state.origin && !state.unsaved && (state.known || state.fields)) this.takenAsStored(entity);
  }

  recognised(entity: object): void {
    const hooks = this.#registry.hooksOf(entity);
    const state = hooks && knownStateOf(entity);
    if (!hooks || !state || state.batch) return;
    // This is the last moment at which a reference shows only what was set on it.
    if (!state.origin) state.unsaved = unsavedOf(entity, state, hooks);
    const query = this.#queries.get();
    if (!query || state.origin !== 'loaded') return;
    const unread = lifecycle.countUnreadColumns(entity);
    if (unread === 0 || query.partial?.has(entity) || query.spared?.has(entity)) return;
    query.partial ??= new Map();
    query.partial.set(entity, unread);
  }

  async #run<T>(query: Query, run: () => Promise<T>): Promise<T> {
    const traffic = this.#trafficOf(query.em);
    const wasAlone = traffic.running++ === 0;
    const ticket = ++traffic.started;
    let result: T;
    try {
      for (const entity of traffic.strays?.entities ?? []) stateOf(entity).unsaved = this.#unsavedOf(entity);
      result = await this.#queries.with(query, run);
      traffic.strays?.moveTo(query.batch);
      traffic.strays = undefined;
      this.#complete(query, result);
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

  #runHooks({ batch, em }: Query): Promise<void> {
    return this.outsideQuery(() => batch.runHooks(em, this.#runner, this.#openChanges(em)));
  }

  #openChanges(em: EntityManager): OpenChanges {
    return openChangesIn(this.#ledger.waitingIn(em.getTransactionContext()));
  }

  #unsavedOf(entity: object): Unsaved | undefined {
    const hooks = this.#registry.hooksOf(entity);
    return hooks ? unsavedOf(entity, stateOf(entity), hooks) : undefined;
  }

  /** Adds the entities that MikroORM has filled without registering them. */
  #complete({ batch, copies, em, partial }: Query, result: unknown): void {
    batch.dropReferences();
    const results = Array.isArray(result) ? result : [result];
    if (lifecycle.isVirtual(results[0])) for (const entity of results) this.#add(entity, batch);
    for (const [entity, unread] of partial ?? []) {
      if (lifecycle.countUnreadColumns(entity) < unread && stateOf(entity).batch !== batch)
        this.#add(entity, batch, this.#unsavedOf(entity));
    }
    if (!copies || !result) return;
    this.#add(result, batch);
    for (const copy of copies.filter(lifecycle.isInitialized)) {
      const original = lifecycle.heldInstance(em, copy);
      if (original) this.#add(original, batch);
    }
  }

  /** Concurrent queries share the identity map, so this one may have been handed another's entities. */
  async #awaitOthers(result: unknown): Promise<void> {
    for (const entity of lifecycle.entitiesWithin(result, this.#registry.reach)) {
      const state = knownStateOf(entity);
      const batch = state?.batch;
      const waiting = batch && this.#waiting.get()?.find((query) => query.batch === batch);
      if (waiting) await this.#runHooks(waiting);
      else if (batch?.isDue) await batch.ended();
      if (state?.loadError && (batch || [result].flat().includes(entity))) throw state.loadError;
    }
  }

  #add(entity: object, batch: LoadBatch, unsaved?: Unsaved): void {
    const hooks = this.#registry.hooksOf(entity);
    if (!hooks) return;
    const state = stateOf(entity);
    state.row = 'current';
    // A refresh from within its own hook must not start that hook again.
    if (state.batch && (!state.batch.hasStarted || this.#runner.current())) return;
    state.unsaved = unsaved;
    batch.add(entity, state, hooks);
  }

  #straysOf(em: EntityManager): LoadBatch {
    const traffic = this.#trafficOf(em);
    traffic.strays ??= new LoadBatch(false);
    return traffic.strays;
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
