import { type AuditFields, auditing, type Clock } from '@mikro-inject/audit';
import { defineConfig, defineEntity, type EntityManager, p } from '@mikro-orm/sqlite';
import { expectTypeOf } from 'vitest';

declare abstract class Tracked {
  constructor(services: { id: string });
  createdAt: Date;
}
const Note = defineEntity({ name: 'Note', properties: { id: p.integer().primary() } });

defineConfig({
  extensions: [
    auditing({
      entities: [Tracked, Note],
      clock: () => ({ now: () => new Date() }),
      actor: async (em) => {
        expectTypeOf(em).not.toBeAny();
        expectTypeOf<EntityManager>().toExtend<typeof em>();
        return 5;
      },
      fields: { createdAt: 'submittedAt' },
    }),
  ],
});

declare class Sealed {
  private constructor();
}
declare class Instant {
  epochMilliseconds: number;
}
auditing({
  entities: [Sealed],
  clock: { now: () => new Instant() },
  ignore: ['views'],
  softDelete: 'deletedAt',
  fields: { deletedBy: 'removedBy' },
});
expectTypeOf<ReturnType<Clock['now']>>().toEqualTypeOf<Date>();
expectTypeOf({ createdAt: 'a', updatedAt: 'b', createdBy: 'c', updatedBy: 'd' }).toExtend<AuditFields>();

// @ts-expect-error entities is required
auditing({});
// @ts-expect-error a clock gives a Date
auditing({ entities: [Tracked], clock: { now: Date.now } });
// @ts-expect-error there is no such field
auditing({ entities: [Tracked], fields: { deletedAt: 'gone' } });
