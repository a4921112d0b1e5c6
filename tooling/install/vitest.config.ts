import { defineConfig } from 'vitest/config';

// These need the registry and minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['checks/*.test.ts'],
    reporters: 'verbose',
    // One for each file. Vitest would leave a core free, and on two cores run them in turn.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
