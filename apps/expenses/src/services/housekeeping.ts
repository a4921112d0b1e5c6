import type { AwilixContainer } from 'awilix';
import type { Cradle } from '../container.ts';
import { attemptSchema } from '../database/attempt-store.ts';
import { sessionSchema } from '../database/session-store.ts';
import { sendPayouts } from './send-payouts.ts';

/** Runs now and then every minute. Resolves to the function that stops it. */
export async function startHousekeeping(container: AwilixContainer<Cradle>): Promise<() => Promise<void>> {
  async function run(): Promise<void> {
    // A job has a scope of its own, as a request has.
    const scope = container.createScope();
    const { em, log } = scope.cradle;
    try {
      await sendPayouts(scope.cradle);
      await em.nativeDelete(sessionSchema, { expiresAt: { $lt: new Date() } });
      await em.nativeDelete(attemptSchema, { expiresAt: { $lt: new Date() } });
    } catch (error) {
      log.error(error, 'Housekeeping failed');
    }
    await scope.dispose();
  }

  let running = run();
  await running;
  const timer = setInterval(() => {
    running = running.then(run);
  }, 60_000).unref();
  return () => {
    clearInterval(timer);
    return running;
  };
}
