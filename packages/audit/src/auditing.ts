import type { MikroORM } from '@mikro-orm/core';
import { type AuditOptions, checkOptions } from './audit-options.ts';
import { AuditedClasses } from './audited-classes.ts';
import { flushSubscriber } from './flush-subscriber.ts';
import { installStamping } from './mikro-orm/install-stamping.ts';
import { rowStamper } from './row-stamper.ts';

/**
 * A MikroORM extension that fills `createdAt`, `updatedAt`, `createdBy` and `updatedBy`.
 *
 * ```ts
 * extensions: [auditing({ entities: [Expense], actor: (em) => scopeOf(em).cradle.currentUser })]
 * ```
 *
 * Flushes, upserts and clones are audited. `insert`, `nativeUpdate` and the query builder are not.
 */
export function auditing<Time extends object = Date>(
  options: AuditOptions<Time>,
): { register(orm: MikroORM): void } {
  checkOptions(options);
  const classes = new AuditedClasses(options);
  return {
    register(orm) {
      installStamping(orm, {
        verify: (metadata) => classes.verify(metadata),
        subscriber: (pivots) => flushSubscriber(classes, options, pivots),
        rows: rowStamper(classes, options),
      });
    },
  };
}
