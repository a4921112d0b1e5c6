import { runInScope } from '@mikro-inject/awilix';
import { DomainEvents, defineOutbox, publishing } from '@mikro-inject/events';
import { defineConfig, type MikroORM } from '@mikro-orm/sqlite';
import type { AwilixContainer } from 'awilix';
import { expectTypeOf } from 'vitest';

interface Shop {
  paid: { cents: bigint };
  shipped: undefined;
}
declare const order: object;
declare const orm: MikroORM;
declare const container: AwilixContainer;
const events = new DomainEvents<Shop, AwilixContainer>();

events.raise(order, 'paid', { cents: 1n });
events.raise(order, 'shipped');
// @ts-expect-error: no such type
events.raise(order, 'lost');
// @ts-expect-error: the payload is missing
events.raise(order, 'paid');
// @ts-expect-error: the payload is of another type
events.raise(order, 'paid', { cents: 1 });

events.on('paid', 'mail', ({ type, payload }, { scope }) => {
  expectTypeOf(type).toEqualTypeOf<'paid'>();
  expectTypeOf(payload).toEqualTypeOf<{ cents: bigint }>();
  expectTypeOf(scope).toEqualTypeOf<AwilixContainer>();
});

for (const event of events.pending(order)) {
  if (event.type === 'paid') expectTypeOf(event.payload.cents).toEqualTypeOf<bigint>();
}

const outbox = defineOutbox();
defineConfig({
  entities: [outbox],
  extensions: [
    publishing(events, { outbox, scope: (run, { orm }) => runInScope(orm, container, () => run(container)) }),
    // @ts-expect-error: not the scope that the handlers expect
    publishing(events, { scope: (run) => run('request') }),
  ],
});
events.startRelay({ orm, concurrency: 2 });

const remove: () => void = events.on('shipped', 'mail', () => {});
remove();
publishing(
  events.on('paid', 'one', () => {}).on('paid', 'two', () => {}),
  { scope: (run) => run(container) },
);

const carrying = new DomainEvents<Shop, unknown, { user: number }>();
carrying.on('paid', 'mail', (_event, { carried }) =>
  expectTypeOf(carried?.user).toEqualTypeOf<number | undefined>(),
);
publishing(carrying, { carry: () => ({ user: 1 }), scope: (run, { carried }) => run(carried?.user) });
// @ts-expect-error: not what the handlers expect
publishing(carrying, { carry: () => ({ user: 'ada' }) });
