import { extendManagers, requireInternals } from '@mikro-inject/orm/internals';
import type { MetadataStorage, MikroORM } from '@mikro-orm/core';
import type { IdentityObserver } from './identity-observer.ts';
import { identityMapObserver } from './observe-identity-map.ts';
import { withObservedQueries } from './observed-queries.ts';
import { reconstitutorInternals } from './reconstitutor-internals.ts';

/**
 * After `joinTransactions`: reports what the ORM's entity managers load and let go of. Calls `start` once, as soon
 * as the entities are discovered.
 */
export function observeIdentities(
  orm: MikroORM,
  observer: IdentityObserver,
  start: (metadata: MetadataStorage) => void,
): void {
  requireInternals(reconstitutorInternals());
  extendManagers(orm, {
    extend: (Base) => withObservedQueries(Base, observer),
    start: (em) => start(em.getMetadata()),
    adopt: identityMapObserver(observer),
  });
}
