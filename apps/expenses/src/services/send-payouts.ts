import { LockMode } from '@mikro-orm/core';
import type { Cradle } from '../container.ts';
import { Payout } from '../model/payout.ts';

/**
 * Sends every payout that is committed but not yet sent, including those that a crash or a full disk left
 * over. The lock keeps two instances from sending the same one.
 */
export async function sendPayouts({ em, clock, log }: Pick<Cradle, 'em' | 'clock' | 'log'>): Promise<void> {
  await em.fork().transactional(async (em) => {
    const options = { lockMode: LockMode.PESSIMISTIC_WRITE, orderBy: { id: 'asc' } } as const;
    for (const payout of await em.find(Payout, { sentAt: null }, options)) {
      try {
        await payout.send();
        payout.sentAt = clock.now();
      } catch (error) {
        log.error(error, `Could not send payout ${payout.id}; it will be tried again`);
      }
    }
  });
}
