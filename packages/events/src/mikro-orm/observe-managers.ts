import {
  extendManagers,
  mikroFactoryOf,
  requireInternals,
  requireOneCopy,
} from '@mikro-inject/orm/internals';
import { type EntityManager, type MikroORM, Utils } from '@mikro-orm/core';
import { eventsInternals } from './events-internals.ts';
import { create } from './observe-entities.ts';
import { routeReads, withLazyTransactions } from './open-in-time.ts';
import { withListedFilters } from './request-settings.ts';

export interface ManagerObserver {
  /** Called once, with the global entity manager, as soon as the entities are discovered. */
  start(em: EntityManager): void;
  /** Surrounds each call that can read rows over entities that `em` holds. */
  refresh<T>(em: EntityManager, run: () => Promise<T>): Promise<T>;
  /** A query builder's row is about to be read over the entity. What this returns is called afterwards. */
  overwriting(em: EntityManager, entity: object): (() => void) | undefined;
  /** Surrounds `em.transactional`, whose fork is merged into `em` if it succeeds. */
  transactional<T>(em: EntityManager, run: () => Promise<T>): Promise<T>;
  /** The entity is about to be inserted without a flush. */
  inserting(entity: object): void;
}

/** Set while `em.map` runs. */
let beforeHydrate: ((entity: object) => void) | undefined;

function hydrate(this: object, entity: object, meta: unknown, data: unknown, options: unknown): void {
  beforeHydrate?.(entity);
  Object.getPrototypeOf(this).hydrate.call(this, entity, meta, data, options);
}

/** For an extension's `register`. Also equips the entity managers for the rest of this folder. */
export function observeManagers(orm: MikroORM, observer: ManagerObserver): void {
  requireOneCopy(orm.config);
  requireInternals(eventsInternals());
  const inserting = (given: unknown) => {
    for (const item of Utils.asArray(given)) if (Utils.isEntity<object>(item)) observer.inserting(item);
  };

  extendManagers(orm, {
    start(em) {
      routeReads(em);
      observer.start(em);
    },
    adopt: (em) => void Object.assign(mikroFactoryOf(em), { create, hydrate }),
    extend: (Base): any =>
      class extends withLazyTransactions(withListedFilters(Base)) {
        refresh(...args: unknown[]) {
          return observer.refresh(this.getContext(false), () => super.refresh(...args));
        }

        find(entityName: unknown, where: unknown, options?: { refresh?: boolean }) {
          if (!options?.refresh) return super.find(entityName, where, options);
          return observer.refresh(this.getContext(false), () => super.find(entityName, where, options));
        }

        findOne(entityName: unknown, where: unknown, options?: { refresh?: boolean }) {
          if (!options?.refresh) return super.findOne(entityName, where, options);
          return observer.refresh(this.getContext(false), () => super.findOne(entityName, where, options));
        }

        map(...args: unknown[]) {
          const em = this.getContext(false);
          const outer = beforeHydrate;
          const checks: ((() => void) | undefined)[] = [];
          beforeHydrate = (entity) => {
            outer?.(entity);
            checks.push(observer.overwriting(em, entity));
          };
          try {
            return super.map(...args);
          } finally {
            beforeHydrate = outer;
            for (const check of checks) check?.();
          }
        }

        transactional(...args: unknown[]) {
          return observer.transactional(this.getContext(false), () => super.transactional(...args));
        }

        async insert(first: unknown, data: unknown, options: unknown) {
          inserting(data ?? first);
          return super.insert(first, data, options);
        }

        async insertMany(first: unknown, data: unknown, options: unknown) {
          inserting(data ?? first);
          return super.insertMany(first, data, options);
        }
      },
  });
}
