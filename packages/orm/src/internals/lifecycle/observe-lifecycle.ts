import type { EntityManager, MetadataStorage, MikroORM } from '@mikro-orm/core';
import { extendEntityManager } from '../extend-entity-manager.ts';
import { requireInternals } from '../require-internals.ts';
import { lifecycleInternals } from './lifecycle-internals.ts';
import type { IdentityObserver, WriteObserver } from './lifecycle-observer.ts';
import { observeConnection } from './observe-connection.ts';
import { flushObserver } from './observe-flushes.ts';
import { identityMapObserver } from './observe-identity-map.ts';
import { withObservedQueries } from './observed-queries.ts';
import { withObservedTransactions } from './observed-transactions.ts';

/** For an extension's `register`, once for an ORM: reports its flushes and transactions. */
export function observeWrites(orm: MikroORM, observer: WriteObserver): void {
  requireInternals(lifecycleInternals());
  observeConnection(orm.config.getDriver().getConnection('write'), observer.transactions);
  extendManagers(orm, (Base) => withObservedTransactions(Base, observer), flushObserver(observer));
}

/**
 * After `observeWrites`: reports what the ORM's entity managers load and let go of. Calls `start` once, as soon
 * as the entities are discovered.
 */
export function observeIdentities(
  orm: MikroORM,
  observer: IdentityObserver,
  start: (metadata: MetadataStorage) => void,
): void {
  const observeIdentityMap = identityMapObserver(observer);
  let started = false;
  extendManagers(
    orm,
    (Base) => withObservedQueries(Base, observer),
    (em) => {
      if (!started) start(em.getMetadata());
      started = true;
      observeIdentityMap(em);
    },
  );
}

function extendManagers(orm: MikroORM, extend: (base: any) => any, adopt: (em: EntityManager) => void): void {
  extendEntityManager(
    orm.config,
    (Base): any =>
      class extends extend(Base) {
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
