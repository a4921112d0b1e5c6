import type { EntityManager, MetadataStorage, MikroORM } from '@mikro-orm/core';
import { extendEntityManager } from '../extend-entity-manager.ts';
import { requireInternals } from '../require-internals.ts';
import { lifecycleInternals } from './lifecycle-internals.ts';
import type { LifecycleObserver } from './lifecycle-observer.ts';
import { observeConnection } from './observe-connection.ts';
import { unitOfWorkObserver } from './observe-unit-of-work.ts';
import { withObservedQueries } from './observed-queries.ts';
import { withObservedTransactions } from './observed-transactions.ts';

/** For an extension's `register`. Calls `start` once, as soon as the entities are discovered. */
export function observeLifecycle(
  orm: MikroORM,
  observer: LifecycleObserver,
  start: (metadata: MetadataStorage) => void,
): void {
  requireInternals(lifecycleInternals());
  const observeUnitOfWork = unitOfWorkObserver(observer);
  let started = false;
  const adopt = (em: EntityManager) => {
    if (!started) start(em.getMetadata());
    started = true;
    observeUnitOfWork(em);
  };

  observeConnection(orm.config.getDriver().getConnection('write'), observer.transactions);
  extendEntityManager(
    orm.config,
    (Base): any =>
      class extends withObservedTransactions(withObservedQueries(Base, observer.loads), observer) {
        constructor(...args: unknown[]) {
          super(...args);
          adopt(this as any);
        }
      },
    orm.em,
  );
  // MikroORM 6 has made this one already.
  if (orm.em) adopt(orm.em);
}
