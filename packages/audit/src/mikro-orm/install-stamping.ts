import { extendManagers, requireInternals } from '@mikro-inject/orm/internals';
import type { EventSubscriber, MetadataStorage, MikroORM } from '@mikro-orm/core';
import { auditInternals } from './audit-internals.ts';
import type { RowStamper } from './row-stamper.ts';
import { withStampedClones } from './stamped-clones.ts';
import { withStampedUpserts } from './stamped-upserts.ts';

export interface Stamping {
  /** Called once, during start-up, when the entities are known. */
  verify(metadata: MetadataStorage): void;
  readonly subscriber: EventSubscriber;
  readonly rows: RowStamper;
}

/** For an extension's `register`. */
export function installStamping(orm: MikroORM, { verify, subscriber, rows }: Stamping): void {
  requireInternals(auditInternals());
  orm.config.set('subscribers', [...orm.config.get('subscribers'), subscriber]);
  // MikroORM 6 has made this one already.
  orm.em?.getEventManager().registerSubscriber(subscriber);
  extendManagers(orm, {
    extend: (Base) => withStampedClones(withStampedUpserts(Base, rows), rows),
    start: (em) => verify(em.getMetadata()),
  });
}
