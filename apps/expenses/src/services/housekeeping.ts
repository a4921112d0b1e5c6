import type { AwilixContainer } from 'awilix';
import type { Disk } from 'flydrive';
import type { Cradle } from '../container.ts';
import { attemptSchema } from '../database/attempt-store.ts';
import { sessionSchema } from '../database/session-store.ts';
import { temporaryFolder } from './whole-file-driver.ts';

/** Runs now and then every ten seconds. Resolves to the function that stops it. */
export async function startHousekeeping(container: AwilixContainer<Cradle>): Promise<() => Promise<void>> {
  async function run(): Promise<void> {
    // A job has a scope of its own, as a request has.
    const scope = container.createScope();
    const { em, disk, events, log } = scope.cradle;
    const expired = { expiresAt: { $lt: new Date() } };
    const chores = [
      // First, since on a full disk the payouts need the room.
      () => deleteOldTemporaries(disk),
      () => events.deliver(),
      () => em.nativeDelete(sessionSchema, expired),
      () => em.nativeDelete(attemptSchema, expired),
    ];
    for (const chore of chores) await chore().catch((error) => log.error(error, 'Housekeeping failed'));
    await scope.dispose();
  }

  let running = run();
  await running;
  const timer = setInterval(() => {
    running = running.then(run);
  }, 10_000).unref();
  return () => {
    clearInterval(timer);
    return running;
  };
}

/** The files of refused forms, and those that a killed process did not finish. */
async function deleteOldTemporaries(disk: Disk): Promise<void> {
  for (const file of (await disk.listAll(temporaryFolder)).objects) {
    if (!file.isFile) continue;
    // A file that was being written may be gone by now.
    const about = await file.getMetaData().catch(() => undefined);
    if (about && Date.now() - about.lastModified.getTime() > 3_600_000) await disk.delete(file.key);
  }
}
