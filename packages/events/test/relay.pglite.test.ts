import { vi } from 'vitest';

// The outbox's tests once more, with PGlite as their only database. They share one, which takes seconds to start.
vi.mock('@mikro-inject/testing', async (original) => {
  const testing = await original();
  const { afterAll } = await import('vitest');
  const owner = await testing.startOrm(
    { entities: [], discovery: { warnWhenNoEntities: false } },
    testing.pglite,
  );
  afterAll(owner.close);
  const pglite = await owner.orm.em.getConnection().getNativeClient();
  async function openOrm(options, database) {
    if (database !== testing.pglite) return testing.openOrm(options, database);
    await pglite.exec('drop schema public cascade; create schema public');
    return testing.openOrm({ ...options, driverOptions: { pglite } }, database);
  }
  return { ...testing, databases: [testing.pglite], openOrm };
});

await import('./relay.test.ts');
await import('./relay-faults.test.ts');
await import('./stored-rows.test.ts');
