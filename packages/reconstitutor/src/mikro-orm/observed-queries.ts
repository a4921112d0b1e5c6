import { subclassInPlace } from '@mikro-inject/orm/internals';
import { type EntityManager, Utils } from '@mikro-orm/core';
import type { IdentityObserver } from './identity-observer.ts';

/** Extends an entity manager class so that each way of loading entities goes through `queries.query`. */
export function withObservedQueries(Base: any, { queries, arrivals }: IdentityObserver): any {
  const query = (em: any, run: () => Promise<unknown>) => queries.query(em.getContext(false), run);

  function find(em: any, options: any, run: () => Promise<unknown>) {
    return queries.query(
      em.getContext(false),
      run,
      options?.fields || options?.exclude ? undefined : 'whole',
    );
  }

  function upsert(em: any, [first, second, options]: any[], run: () => Promise<unknown>) {
    const given = new Set<object>([second ?? first].flat().filter((item) => Utils.isEntity(item)));
    return queries.upsert(em.getContext(false), run, {
      given,
      ignoresConflict: options?.onConflictAction === 'ignore',
    });
  }

  async function* observedStream(em: EntityManager, stream: AsyncGenerator) {
    try {
      while (true) {
        let done: boolean | undefined;
        const value = await query(em, async () => {
          const step = await stream.next();
          done = step.done;
          // `em.stream` does not register the entities that it yields.
          if (Utils.isEntity(step.value)) arrivals.hydrated(em, step.value, false);
          return step.value;
        });
        if (done) return;
        yield value;
      }
    } finally {
      await stream.return(undefined);
    }
  }

  const observeQueryBuilder = subclassInPlace(
    (QueryBuilder) =>
      class extends QueryBuilder {
        getResultList(...args: unknown[]) {
          return query(this.em, () => super.getResultList(...args));
        }
        stream(...args: unknown[]) {
          return observedStream(this.em, super.stream(...args));
        }
        clone(...args: unknown[]): unknown {
          return observeQueryBuilder(super.clone(...args));
        }
      },
  );

  // The data loader for many-to-many collections goes past the entity manager.
  const managerOfLoader = new WeakMap<object, unknown>();
  const observeLoader = subclassInPlace(
    (EntityLoader) =>
      class extends EntityLoader {
        findChildrenFromPivotTable(...args: unknown[]) {
          return query(managerOfLoader.get(this), () => super.findChildrenFromPivotTable(...args));
        }
      },
  );

  class Observed extends Base {
    find(entityName: unknown, ...rest: unknown[]) {
      if (!queries.concerns(entityName)) return super.find(entityName, ...rest);
      return find(this, rest[1], () => super.find(entityName, ...rest));
    }
    findOne(entityName: unknown, ...rest: unknown[]) {
      if (!queries.concerns(entityName)) return super.findOne(entityName, ...rest);
      return find(this, rest[1], () => super.findOne(entityName, ...rest));
    }
    populate(...args: unknown[]) {
      return query(this, () => super.populate(...args));
    }
    upsert(...args: unknown[]) {
      return upsert(this, args, () => super.upsert(...args));
    }
    upsertMany(...args: unknown[]) {
      return upsert(this, args, () => super.upsertMany(...args));
    }
    // A filter's condition is the user's code, and may make queries of its own.
    applyFilters(...args: unknown[]) {
      return queries.outsideQuery(() => super.applyFilters(...args));
    }
    refresh(...args: unknown[]) {
      return queries.refresh(this.getContext(false), () => super.refresh(...args));
    }
    stream(...args: unknown[]) {
      return observedStream(this as any, super.stream(...args));
    }
    createQueryBuilder(...args: unknown[]) {
      return observeQueryBuilder(super.createQueryBuilder(...args));
    }
    getEntityLoader() {
      const loader = observeLoader(super.getEntityLoader());
      managerOfLoader.set(loader, this.getContext());
      return loader;
    }
  }
  // Neither MikroORM 6 nor a driver without SQL may seem to have gained a method.
  for (const name of ['stream', 'createQueryBuilder']) {
    if (!Base.prototype[name]) delete Observed.prototype[name];
  }
  return Observed;
}
