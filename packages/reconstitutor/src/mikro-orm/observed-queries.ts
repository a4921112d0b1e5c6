import { type Subclassable, subclassInPlace } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityName, Utils } from '@mikro-orm/core';
import type { IdentityObserver } from './identity-observer.ts';
import {
  type FindOptions,
  type OpenLoader,
  type OpenManager,
  type OpenQueryBuilder,
  withoutNewMethods,
} from './open-manager.ts';
import type { Streams } from './streams.ts';

/** Extends an entity manager class so that each way of loading entities goes through `queries.query`. */
export function withObservedQueries(
  Base: Subclassable<OpenManager>,
  { queries, arrivals }: IdentityObserver,
  streams: Streams,
): Subclassable<OpenManager> {
  type Manager = Pick<OpenManager, 'getContext'>;
  const query = <T>(em: Manager, run: () => Promise<T>) => queries.query(em.getContext(false), run);

  function find(em: Manager, options: FindOptions | undefined, run: () => Promise<unknown>) {
    return queries.query(
      em.getContext(false),
      run,
      options?.fields || options?.exclude ? undefined : 'whole',
    );
  }

  async function* observedStream(em: Manager, stream: AsyncGenerator) {
    const inStream = streams.open();
    let done: boolean | undefined;
    const next = async () => {
      const step = await stream.next();
      done = step.done;
      // `em.stream` does not register the entities that it yields.
      if (Utils.isEntity<object>(step.value)) arrivals.hydrated(em.getContext(false), step.value, false);
      return step.value;
    };
    try {
      while (true) {
        const value = await inStream(() => query(em, next));
        if (done) return;
        yield value;
      }
    } finally {
      await stream.return(undefined);
    }
  }

  const observeQueryBuilder = subclassInPlace<OpenQueryBuilder>((QueryBuilder) =>
    withoutNewMethods(
      class extends QueryBuilder {
        override getResultList(...args: unknown[]) {
          return query(this.em, () => super.getResultList(...args));
        }
        override stream(...args: unknown[]) {
          return observedStream(this.em, super.stream(...args));
        }
        override clone(...args: unknown[]): OpenQueryBuilder {
          return observeQueryBuilder(super.clone(...args));
        }
      },
    ),
  );

  // The data loader for many-to-many collections goes past the entity manager.
  const managerOfLoader = new WeakMap<OpenLoader, EntityManager>();
  const observeLoader = subclassInPlace<OpenLoader>(
    (EntityLoader) =>
      class extends EntityLoader {
        override findChildrenFromPivotTable(...args: unknown[]) {
          return query(managerOfLoader.get(this) as EntityManager, () =>
            super.findChildrenFromPivotTable(...args),
          );
        }
      },
  );

  return withoutNewMethods(
    class extends Base {
      override find(entityName: EntityName, where?: unknown, options?: FindOptions) {
        if (!queries.concerns(entityName)) return super.find(entityName, where, options);
        return find(this, options, () => super.find(entityName, where, options));
      }
      override findOne(entityName: EntityName, where?: unknown, options?: FindOptions) {
        if (!queries.concerns(entityName)) return super.findOne(entityName, where, options);
        return find(this, options, () => super.findOne(entityName, where, options));
      }
      override populate(...args: unknown[]) {
        return query(this, () => super.populate(...args));
      }
      // A filter's condition is the user's code, and may make queries of its own.
      override applyFilters(...args: unknown[]) {
        return queries.outsideQuery(() => super.applyFilters(...args));
      }
      override refresh(...args: unknown[]) {
        return queries.refresh(this.getContext(false), () => super.refresh(...args));
      }
      override stream(...args: unknown[]) {
        return observedStream(this, super.stream(...args));
      }
      override createQueryBuilder(...args: unknown[]) {
        return observeQueryBuilder(super.createQueryBuilder(...args));
      }
      // Kysely's statements go past MikroORM's connection.
      override getKysely(...args: unknown[]) {
        streams.makeWayFor(this.getContext(false).getTransactionContext());
        return super.getKysely(...args);
      }
      override getEntityLoader() {
        const loader = observeLoader(super.getEntityLoader());
        managerOfLoader.set(loader, this.getContext());
        return loader;
      }
    },
  );
}
