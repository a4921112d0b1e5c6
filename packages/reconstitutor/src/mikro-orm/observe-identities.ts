import {
  type EntityManagerClass,
  extendManagers,
  opened,
  requireInternals,
  type Subclassable,
} from '@mikro-inject/orm/internals';
import type { MetadataStorage, MikroORM } from '@mikro-orm/core';
import type { IdentityObserver } from './identity-observer.ts';
import { observeClones } from './observe-clones.ts';
import { identityMapObserver } from './observe-identity-map.ts';
import { observeUpserts } from './observe-upserts.ts';
import { withObservedDirectWrites } from './observed-direct-writes.ts';
import { withObservedQueries } from './observed-queries.ts';
import type { OpenManager } from './open-manager.ts';
import { reconstitutorInternals } from './reconstitutor-internals.ts';
import { Streams } from './streams.ts';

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
  const streams = new Streams(orm.config);
  observeUpserts(orm.config, observer.queries);
  observeClones(orm.config, observer.directWrites);
  extendManagers(orm, {
    extend(Base) {
      const Querying = withObservedQueries(opened<Subclassable<OpenManager>>(Base), observer, streams);
      return opened<EntityManagerClass>(withObservedDirectWrites(Querying, observer));
    },
    start: (em) => start(em.getMetadata()),
    adopt: identityMapObserver(observer),
  });
}
