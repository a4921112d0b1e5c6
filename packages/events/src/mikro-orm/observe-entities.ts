import {
  extendManagers,
  mikroFactoryOf,
  opened,
  recordOf,
  requireInternals,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type MikroORM, type UpsertOptions, Utils } from '@mikro-orm/core';
import { raisingInternals } from './raising-internals.ts';

/** Hears of the calls, other than a flush, that write an entity or overwrite its changes. */
export interface EntityObserver {
  /** Surrounds each call that is asked to read rows over entities that `em` holds. */
  refresh<T>(em: EntityManager, run: () => Promise<T>): Promise<T>;
  /**
   * Stored values are about to be put into the entity. What this returns is called afterwards. `row` is given if
   * they come from a query builder, whose results replace what the entity holds.
   */
  overwriting(entity: object, row: object | undefined): (() => void) | undefined;
  /** Surrounds `em.transactional`, whose fork is merged into `em` if it succeeds. */
  transactional<T>(em: EntityManager, run: () => Promise<T>): Promise<T>;
  inserting(entities: readonly object[]): void;
  upsert<T extends object>(em: EntityManager, upsert: Upsert, run: () => Promise<T>): Promise<T>;
}

export interface Upsert {
  /** Those of its rows that are entities. */
  readonly entities: readonly object[];
  readonly options: UpsertOptions<object>;
}

interface Refreshing {
  readonly refresh?: boolean;
}

/** The methods that are overridden, without the overloads and type parameters that a subclass would have to repeat. */
interface Observed {
  getContext(validate: boolean): EntityManager;
  refresh(...args: unknown[]): Promise<unknown>;
  find(entityName: unknown, where: unknown, options?: Refreshing): Promise<unknown>;
  findOne(entityName: unknown, where: unknown, options?: Refreshing): Promise<unknown>;
  map(...args: unknown[]): unknown;
  transactional(...args: unknown[]): Promise<unknown>;
  insert(target: unknown, data: unknown, options: unknown): Promise<unknown>;
  insertMany(target: unknown, data: unknown, options: unknown): Promise<unknown>;
  upsert(target: unknown, data: unknown, options?: UpsertOptions<object>): Promise<object>;
  upsertMany(target: unknown, data: unknown, options?: UpsertOptions<object>): Promise<object[]>;
}

interface OpenHydrator {
  hydrate(entity: object, ...rest: [unknown, data: object, unknown, unknown, isNew?: boolean]): void;
}

let rowsBeingBuilt = 0;
let resultsBeingMapped = 0;

/** Whether the calling code is a constructor or a setter that runs for a stored row or a reference. */
export function isBuildingRow(): boolean {
  return rowsBeingBuilt > 0;
}

/** For an extension's `register`. */
export function observeEntities(orm: MikroORM, observer: EntityObserver): void {
  requireInternals(raisingInternals());
  extendManagers(orm, {
    start: (em) => observeHydrator(opened(em.getHydrator()), observer),
    adopt: (em) => void Object.assign(mikroFactoryOf(em), { create }),
    extend: (Base) => opened(observed(opened(Base), observer)),
  });
}

// Put on each factory itself, because injection replaces their prototype.
function create(this: object, name: unknown, data: unknown, options?: { newEntity?: boolean }): unknown {
  const step = options?.newEntity ? 0 : 1;
  rowsBeingBuilt += step;
  try {
    return Object.getPrototypeOf(this).create.call(this, name, data, options);
  } finally {
    rowsBeingBuilt -= step;
  }
}

/** An ORM has one hydrator, through which every stored value reaches an entity. */
function observeHydrator(hydrator: OpenHydrator, observer: EntityObserver): void {
  const { hydrate } = hydrator;
  hydrator.hydrate = (entity, ...rest) => {
    const [, data, , , isNew] = rest;
    if (isNew) return hydrate.call(hydrator, entity, ...rest);
    // MikroORM marks an entity in the same way while it builds it and while it flushes it.
    const isOwnFlush = rowsBeingBuilt === 0 && recordOf(entity)?.__processing;
    const afterwards = isOwnFlush
      ? undefined
      : observer.overwriting(entity, resultsBeingMapped > 0 ? data : undefined);
    rowsBeingBuilt++;
    try {
      hydrate.call(hydrator, entity, ...rest);
    } finally {
      rowsBeingBuilt--;
    }
    afterwards?.();
  };
}

function observed(Base: new () => Observed, observer: EntityObserver): new () => Observed {
  return class extends Base {
    override refresh(...args: unknown[]) {
      return observer.refresh(this.getContext(false), () => super.refresh(...args));
    }

    override find(entityName: unknown, where: unknown, options?: Refreshing) {
      if (!options?.refresh) return super.find(entityName, where, options);
      return observer.refresh(this.getContext(false), () => super.find(entityName, where, options));
    }

    override findOne(entityName: unknown, where: unknown, options?: Refreshing) {
      if (!options?.refresh) return super.findOne(entityName, where, options);
      return observer.refresh(this.getContext(false), () => super.findOne(entityName, where, options));
    }

    override map(...args: unknown[]) {
      resultsBeingMapped++;
      try {
        return super.map(...args);
      } finally {
        resultsBeingMapped--;
      }
    }

    override transactional(...args: unknown[]) {
      return observer.transactional(this.getContext(false), () => super.transactional(...args));
    }

    override async insert(target: unknown, data: unknown, options: unknown) {
      observer.inserting(entitiesAmong(data ?? target));
      return super.insert(target, data, options);
    }

    override async insertMany(target: unknown, data: unknown, options: unknown) {
      observer.inserting(entitiesAmong(data ?? target));
      return super.insertMany(target, data, options);
    }

    override upsert(target: unknown, data: unknown, options: UpsertOptions<object> = {}) {
      const upsert = { entities: entitiesAmong(data ?? target), options };
      return observer.upsert(this.getContext(false), upsert, () => super.upsert(target, data, options));
    }

    override upsertMany(target: unknown, data: unknown, options: UpsertOptions<object> = {}) {
      const upsert = { entities: entitiesAmong(data ?? target), options };
      return observer.upsert(this.getContext(false), upsert, () => super.upsertMany(target, data, options));
    }
  };
}

function entitiesAmong(rows: unknown): object[] {
  return [rows].flat().filter((row) => Utils.isEntity<object>(row));
}
