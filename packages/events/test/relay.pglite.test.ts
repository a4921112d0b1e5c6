import { vi } from 'vitest';

// The outbox's tests once more, with PGlite as their only database.
vi.mock('@mikro-inject/testing', async (original) => {
  const testing = await original();
  return { ...testing, databases: [testing.pglite] };
});

await import('./relay.test.ts');
await import('./relay-faults.test.ts');
await import('./stored-rows.test.ts');
