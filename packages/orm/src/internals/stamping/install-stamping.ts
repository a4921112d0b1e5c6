import type { EntityManager, EventSubscriber, MetadataStorage, MikroORM } from '@mikro-orm/core';
import { extendEntityManager } from '../extend-entity-manager.ts';
import { requireInternals } from '../require-internals.ts';
import type { RowStamper } from './row-stamper.ts';
import { withStampedClones } from './stamped-clones.ts';
import { withStampedUpserts } from './stamped-upserts.ts';
import { stampingInternals } from './stamping-internals.ts';

export interface Stamping {
  /** Called once, during start-up, when the entities are known. */
  verify(metadata: MetadataStorage): void;
  readonly subscriber: EventSubscriber;
  readonly rows: RowStamper;
}

/** For an extension's `register`, which MikroORM 6 calls after discovery and MikroORM 7 before. */
export function installStamping(orm: MikroORM, { verify, subscriber, rows }: Stamping): void {
  requireInternals(stampingInternals());
  const existing: EntityManager | undefined = orm.em;
  orm.config.set('subscribers', [...orm.config.get('subscribers'), subscriber]);
  extendEntityManager(
    orm.config,
    (base) => withStampedClones(withStampedUpserts(base, rows), rows),
    existing,
  );
  if (existing) {
    existing.getEventManager().registerSubscriber(subscriber);
    verify(orm.getMetadata());
    return;
  }
  let verified = false;
  extendEntityManager(
    orm.config,
    (base) =>
      class extends base {
        constructor(...args: any[]) {
          super(...args);
          if (!verified) verify(this.getMetadata());
          verified = true;
        }
      },
  );
}
