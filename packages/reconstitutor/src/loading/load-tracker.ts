import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { AsyncSlot } from '../async-slot.ts';
import { knownStateOf, stateOf } from '../entity-state.ts';
import type { HookRunner } from '../hooks/hook-runner.ts';
import type { Registry } from '../matching/registry.ts';
import { LoadBatch } from './load-batch.ts';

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
  readonly #traffic = new WeakMap<EntityManager, Traffic>();

  constructor(registry: Registry, runner: HookRunner) {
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

  outsideQuery<T>(run: () => T): T {
    return this.#queries.without(run);
  }

  hasStrays(em: EntityManager): boolean {
    return this.#traffic.get(em)?.strays !== undefined;
  }

  hydrated(em: EntityManager, entity: object, refreshed: boolean): void {
    if (!this.#registry.hooksOf(entity)) return;
    const query = this.#queries.get();
    if (query?.spared?.has(entity)) return;
    if (query?.copies && em !== query.em) query.copies.push(entity);
    else if (refreshed || !stateOf(entity).origin) this.#add(entity, query?.batch ?? this.#straysOf(em));
  }

  written(em: EntityManager, entity: object): void {
    // A flush is never part of a query, so this is an upsert.
    if (this.#queries.get()) this.hydrated(em, entity, true);
  }

  recognised(entity: object): void {
    const query = this.#queries.get();
    if (!query || !this.#registry.hooksOf(entity) || knownStateOf(entity)?.origin !== 'loaded') return;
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
      result = await this.#queries.with(query, run);
      traffic.strays?.moveTo(query.batch);
      traffic.strays = undefined;
      this.#complete(query, result);
      if (!query.batch.isEmpty) await this.outsideQuery(() => query.batch.runHooks(query.em, this.#runner));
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

  /** Adds the entities that MikroORM has filled without registering them. */
  #complete({ batch, copies, em, partial }: Query, result: unknown): void {
    batch.dropReferences();
    const results = Array.isArray(result) ? result : [result];
    if (lifecycle.isVirtual(results[0])) for (const entity of results) this.#add(entity, batch);
    for (const [entity, unread] of partial ?? []) {
      if (lifecycle.countUnreadColumns(entity) < unread) this.#add(entity, batch);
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
      if (batch?.isDue) await batch.ended();
      if (state?.loadError && (batch || [result].flat().includes(entity))) throw state.loadError;
    }
  }

  #add(entity: object, batch: LoadBatch): void {
    const hooks = this.#registry.hooksOf(entity);
    if (!hooks) return;
    const state = stateOf(entity);
    state.row = 'current';
    // A refresh from within its own hook must not start that hook again.
    if (state.batch && (!state.batch.hasStarted || this.#runner.current())) return;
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
