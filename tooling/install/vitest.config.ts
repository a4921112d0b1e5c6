import { defineConfig } from 'vitest/config';

// These need the registry and minutes, so `npm test` leaves them out.
export default defineConfig({
  test: { include: ['checks/*.test.ts'], reporters: 'verbose', testTimeout: 600_000, hookTimeout: 600_000 },
});
