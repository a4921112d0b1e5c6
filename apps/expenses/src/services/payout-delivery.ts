import { DomainEvents, type PublishingOptions } from '@mikro-inject/events';
import type { FastifyBaseLogger } from 'fastify';
import type { Database } from '../database/database.ts';
import { settingSchema } from '../database/settings.ts';
import { Payout, type PayoutEvents } from '../model/payout.ts';

/** The handler runs only for a payout that is committed, and what it changes commits with the event's removal. */
export function payoutEvents({ clock }: { clock: { now(): Date } }): DomainEvents<PayoutEvents> {
  return new DomainEvents<PayoutEvents>().on('payout-ordered', 'send-payout', async ({ payload }, { em }) => {
    const payout = await em.findOneOrFail(Payout, payload.id);
    if (payout.sentAt) return;
    await payout.send();
    payout.sentAt = clock.now();
  });
}

/** Money that is owed is never given up on: each `events.deliver()` tries it again. */
export function deliveryOptions(log: FastifyBaseLogger): PublishingOptions {
  return {
    attempts: Number.POSITIVE_INFINITY,
    backoff: () => 0,
    lease: 10_000,
    onError: (error, failed) =>
      log.error({ err: error, payout: failed?.event.key }, 'Could not send a payout yet'),
  };
}

/** Release 0.1 had no outbox. The first instance to start after it raises the events that its payouts lack. */
export async function adoptUnsentPayouts(orm: Database, events: DomainEvents<PayoutEvents>): Promise<void> {
  await orm.em.fork().transactional(async (em) => {
    // Left by the migration that made the outbox.
    if ((await em.nativeDelete(settingSchema, { name: 'adopt-unsent-payouts' })) === 0) return;
    for (const payout of await em.find(Payout, { sentAt: null }))
      events.raise(payout, 'payout-ordered', { id: payout.id });
  });
}
