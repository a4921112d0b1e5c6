import { extendManagers, opened, requireInternals } from '@mikro-inject/orm/internals';
import type { EventSubscriber, MetadataStorage, MikroORM } from '@mikro-orm/core';
import { auditInternals } from './audit-internals.ts';
import type { RowStamper } from './row-stamper.ts';
import { withStampedClones } from './stamped-clones.ts';
import { StampedPivots } from './stamped-pivots.ts';
import { withStampedUpserts } from './stamped-upserts.ts';
import { hydrateSubclassStamps } from './subclass-stamps.ts';
import { convertUpserts } from './unconverted-data.ts';

export interface Stamping {
  /** Called once, during start-up, when the entities are known. */
  verify(metadata: MetadataStorage): void;
  subscriber(pivots: StampedPivots): EventSubscriber;
  readonly rows: RowStamper;
}

/** For an extension's `register`. */
export function installStamping(orm: MikroORM, stamping: Stamping): void {
  requireInternals(auditInternals());
  const { verify, rows } = stamping;
  const pivots = new StampedPivots();
  const stamped = Symbol('the names of the stamped fields');
  const subscriber = stamping.subscriber(pivots);
  orm.config.set('subscribers', [...orm.config.get('subscribers'), subscriber]);
  // MikroORM 6 has made this one already.
  orm.em?.getEventManager().registerSubscriber(subscriber);
  extendManagers(orm, {
    extend: (Base) =>
      opened(withStampedClones(opened(withStampedUpserts(opened(Base), rows, pivots, stamped)), rows)),
    start(em) {
      verify(em.getMetadata());
      convertUpserts(em, opened(em.getDriver()), stamped);
      hydrateSubclassStamps(em, rows);
      pivots.start(em, (meta) => rows.fieldsOf(meta) !== undefined);
    },
  });
}
